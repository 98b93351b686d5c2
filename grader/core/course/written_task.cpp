#include "course/written_task.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "questions/design_questions.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/regex/length.hpp"

namespace trellis::grader {
namespace {

// A task that its own key cannot pass is the instructor's slip.
void require_answerable(const Data& data, const WrittenTask& written,
                        const Construction& construction) {
  if (construction.is_design() && !written.input->design().language) return;
  try {
    sheet_text(written, construction, *written.input, true);
    if (!construction.is_design()) return;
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

std::vector<Word> read_examples(const Data& task, const char* key, const WrittenTask& written,
                                const Construction& construction) {
  const Data* examples = task.find(key);
  if (examples == nullptr) return {};
  if (!construction.is_design() || !written.input)
    examples->fail("these words are for a design task with one language for all; leave them out");
  const Design& design = written.input->design();
  const bool belong = std::string_view(key) == "accepts";
  std::vector<Word> words;
  for (const Data& example : examples->one_or_more()) {
    const bool is_spelt = example.word().find_first_not_of(design.alphabet) == Word::npos;
    const Word& word =
        words.emplace_back(!is_spelt && means_epsilon(example.text()) ? Word() : example.word());
    if (design.language && accepts(design.target(), word) != belong) {
      example.fail(fmt::format("{} is under '{}', but is {}in the language; mend one of the two",
                               word_phrase(word), key, belong ? "not " : ""));
    }
  }
  return words;
}

// Every student has to be left with something to answer.
void read_questions(const Data& listed, const Construction& construction, WrittenTask& written) {
  Strings names;
  for (const Question& each : construction.worksheet.questions) {
    if (std::ranges::count(names, each.name) == 0) names.push_back(each.name);
  }
  for (const Data& name : listed.one_or_more())
    written.questions.push_back(names[name.choice(names)]);
  if (written.questions.empty()) listed.fail("nothing would be asked; list some of " + join(names));
  const auto has_none = [&](const Input& input) {
    return written.questions_for(construction, input).empty();
  };
  if (written.input && has_none(*written.input))
    listed.fail("this input has no such question; list another");
  if (written.input) return;
  Random random{"questions"};
  int tried = 0;
  draw_inputs(construction, written.size, random, [&](const Input& input) {
    if (has_none(input))
      listed.fail("some personal inputs have no such question; list another too");
    return ++tried == 40;
  });
}
}  // namespace

std::string words_text(const std::vector<Word>& words) {
  Strings texts;
  for (const Word& word : words) texts.push_back(word.empty() ? "ε" : word_text(word));
  return join(texts);
}

bool WrittenTask::asks(const Question& each) const {
  return questions.empty() || std::ranges::count(questions, each.name) > 0;
}

std::vector<Question> WrittenTask::questions_for(const Construction& construction,
                                                 const Input& given) const {
  std::vector<Question> asked = construction.worksheet.questions_for(given);
  std::erase_if(asked, [&](const Question& each) { return !asks(each); });
  return asked;
}

std::string WrittenTask::wording() const {
  return trimmed(
      question + (accepts.empty() ? "" : "\nIn the language: " + words_text(accepts) + ".") +
      (rejects.empty() ? ""
                       : fmt::format("\nNot in {}: {}.", accepts.empty() ? "the language" : "it",
                                     words_text(rejects))));
}

void WrittenTask::write_wording(Data& task) const {
  if (!question.empty()) task.add("question", question);
  if (!questions.empty()) task.add("questions", questions);
  if (!accepts.empty()) task.add("accepts", accepts);
  if (!rejects.empty()) task.add("rejects", rejects);
}

WrittenTask read_written(const Data& task, const Construction& construction, int format) {
  WrittenTask written{.size = construction.worksheet.usual_size};
  if (const Data* question = task.find("question")) written.question = trimmed(question->text());
  if (const Data* self_check = task.find("self_check")) written.self_check = self_check->boolean();
  const Data& input = task.at("input");
  const Data* size = task.find("size");
  if (input.type() == Data::Type::Text) {
    static_cast<void>(input.choice({"personal"}));
    if (size != nullptr) written.size = read_size(*size, construction);
    if (construction.is_design() && !written.question.empty()) {
      task.at("question")
          .fail("each student has another language, so no one text describes it; leave this out");
    }
    if (format >= 2) written.standard = standard_for(construction, written.size);
  } else {
    if (size != nullptr) size->fail("a size is for 'input: personal'; leave it out");
    written.input = construction.signature.read(input);
    require_answerable(input, written, construction);
    // Its automaton would be the answer.
    if (construction.is_design() && written.question.empty() && written.input->design().formula) {
      written.question = *written.input->design().formula;
      if (written.question.empty())
        input.fail(
            "a language that is built from an automaton has to be put into words; add 'question'");
    }
  }
  if (const Data* listed = task.find("questions")) read_questions(*listed, construction, written);
  written.accepts = read_examples(task, "accepts", written, construction);
  written.rejects = read_examples(task, "rejects", written, construction);
  return written;
}

}  // namespace trellis::grader
