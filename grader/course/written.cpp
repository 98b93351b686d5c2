#include "course/written.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/yaml.hpp"
#include "paper/design_questions.hpp"
#include "report/text.hpp"
#include "trellis/regex/length.hpp"

namespace trellis::grader {
namespace {

constexpr int candidates = 8;

bool fits(const Paper& paper, const Input& input, Bounds bounds) {
  const int size = paper.size(input);
  return size >= bounds.least && size <= bounds.most;
}

int mistakes_shown(const Construction& construction, const Input& input) {
  const auto shows = [&](const Symptom& symptom) {
    const Part& part = construction.part(symptom.function);
    try {
      return part.takes(input) &&
             part.judge(input, part.expected(input), symptom.model(input)).has_value();
    } catch (const LimitExceeded&) {
      return false;
    }
  };
  return static_cast<int>(std::ranges::count_if(construction.mistakes, [&](const Mistake& mistake) {
    return std::ranges::any_of(mistake.symptoms, shows);
  }));
}

// So common that drawing for a student can never run dry.
Bounds read_size(const Data& data, const Construction& construction) {
  const std::vector<Data> ends = data.one_or_more();
  if (ends.empty() || ends.size() > 2) data.fail("write the size as [least, most]");
  const int least = ends.front().integer(1, 1000);
  const Bounds bounds{least, ends.back().integer(least, 1000)};
  Random random{"size"};
  int found = 0;
  for (int number = 0; number < 2000 && found < 10; ++number) {
    found += fits(construction.paper, construction.generate(random, Group::Small, number), bounds)
                 ? 1
                 : 0;
  }
  if (found < 10) {
    const Paper& paper = construction.paper;
    data.fail(
        fmt::format("inputs of this size are too rare to draw; it counts {}, and [{}, {}] is usual",
                    paper.size_unit, paper.usual_size.least, paper.usual_size.most));
  }
  return bounds;
}

// A task that its own key cannot pass is the instructor's slip.
void require_answerable(const Data& data, const Written& written,
                        const Construction& construction) {
  if (!construction.has_code() && !written.input->design().language) return;
  try {
    sheet_text(written, construction, *written.input, true);
    if (construction.has_code()) return;
    const Design& design = written.input->design();
    const auto* given = std::get_if<Expression>(&*design.language);
    if (given != nullptr && design.max_length > 0 &&
        regex_length(given->regex) > design.max_length) {
      data.at("max_length")
          .fail(fmt::format("your own regex has the length {}; allow that, or give a shorter one",
                            regex_length(given->regex)));
    }
    if (design.kind != AutomatonClass::Dfa || design.max_states == 0) return;
    const int least = model_automaton(design).nfa.size();
    if (least > design.max_states) {
      data.at("max_states")
          .fail(fmt::format("no DFA for this language is that small; allow at least {}", least));
    }
  } catch (const LimitExceeded& error) {
    data.fail(fmt::format("{}; use a smaller input", error.what()));
  }
}

// A language that is put into words is the answer, and is not shown.
bool is_secret(const Written& written, const Construction& construction, const Input& input) {
  return !construction.has_code() && (!written.question.empty() || !input.design().language);
}

Input as_shown(const Construction& construction, const Input& input) {
  return construction.paper.handed_out != nullptr ? construction.paper.handed_out(input) : input;
}

}  // namespace

Written read_written(const Data& task, const Construction& construction) {
  Written written{.size = construction.paper.usual_size};
  if (const Data* question = task.find("question")) written.question = trimmed(question->text());
  if (const Data* self_check = task.find("self_check")) written.self_check = self_check->boolean();
  const Data& input = task.at("input");
  const Data* size = task.find("size");
  if (input.type() == Data::Type::Text) {
    static_cast<void>(input.choice({"personal"}));
    if (size != nullptr) written.size = read_size(*size, construction);
    if (!construction.has_code() && !written.question.empty()) {
      task.at("question")
          .fail("each student has another language, so no one text describes it; leave this out");
    }
    return written;
  }
  if (size != nullptr) size->fail("a size is for 'input: personal'; leave it out");
  written.input = construction.signature.read(input);
  require_answerable(input, written, construction);
  return written;
}

Input input_for(const Written& written, const Construction& construction, std::string_view seed,
                std::string_view task_id, std::string_view student) {
  if (written.input) return *written.input;
  Random random{seed, task_id, "personal", student};
  Input best;
  int most_shown = -1;
  const bool has_kinds = construction.paper.has_kinds;
  for (int number = 0, found = 0; found < (has_kinds ? 1 : candidates); ++number) {
    if (number == 100'000) throw GraderError("no personal input of that size is found");
    const int drawn = has_kinds ? random.below(100'000) : number;
    const Input input = construction.generate(random, Group::Small, drawn);
    if (!fits(construction.paper, input, written.size)) continue;
    ++found;
    if (const int shown = mistakes_shown(construction, input); shown > most_shown) {
      most_shown = shown;
      best = input;
    }
  }
  return best;
}

Answer right_answer(const Construction& construction, const Question& question,
                    const Input& input) {
  return question.function.empty() ? Answer{}
                                   : construction.part(question.function).expected(input);
}

SideBySide shown_input(const Written& written, const Construction& construction,
                       const Input& input) {
  if (is_secret(written, construction, input)) return {};
  return construction.paper.given != nullptr ? construction.paper.given(input)
                                             : as_shown(construction, input).figures();
}

std::string sheet_text(const Written& written, const Construction& construction, const Input& input,
                       bool filled) {
  Document question{Paragraph{construction.paper.instructions(input)}};
  if (!written.question.empty()) question.emplace_back(Paragraph{written.question});
  for (const Figure& given : shown_input(written, construction, input))
    question.emplace_back(SideBySide{given});
  std::string text;
  for (const std::string& line : lines_of(document_text(question, {.width = 86})))
    text += line.empty() ? "#\n" : "# " + line + '\n';
  for (const Question& each : construction.questions(input)) {
    text += '\n' + each.form(input, right_answer(construction, each, input), filled);
  }
  return text;
}

std::string task_file_text(const Written& written, const Construction& construction,
                           const Input& input) {
  const bool secret = is_secret(written, construction, input);
  Input given = secret ? input : as_shown(construction, input);
  if (secret && !written.self_check) {
    Design design = input.design();
    design.language.reset();
    given = {{"design", design}};
  }
  Data data =
      Data::map({{"format", 1}, {"exercise", construction.id}, {"self_check", written.self_check}});
  if (!written.question.empty()) data.add("question", written.question);
  data.add("input", given.data());
  return "# This tells `trellis check` what is asked. Your answer goes into the sheet beside "
         "it.\n" +
         to_yaml(data);
}

}  // namespace trellis::grader
