#include "catalogue/regex/derivative/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/line_questions.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader::derivative_entry {
namespace {

int nodes(const Input& input) {
  const Word& word = input.word("word");
  const bool is_dull = word.size() < 2 || derivative(input.regex(), word).size() < 3;
  return is_dull ? 0 : static_cast<int>(input.regex().size());
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Say whether the regex is nullable: yes or no. Then take its derivative by the word, one "
      "symbol at a time. Any regex for the right language will do. ";
  return {.instructions = saying(task + notation),
          .questions = {scalar_question("nullable", nullable_part, 1),
                        derivatives_question(by_word_part, 4)},
          .size = nodes,
          .size_unit = "nodes in the regex",
          .usual_size = {8, 11}};
}

}  // namespace trellis::grader::derivative_entry
