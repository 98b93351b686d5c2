#include "course/written_task.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "questions/design_questions.hpp"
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

}  // namespace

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
    return written;
  }
  if (size != nullptr) size->fail("a size is for 'input: personal'; leave it out");
  written.input = construction.signature.read(input);
  require_answerable(input, written, construction);
  return written;
}

}  // namespace trellis::grader
