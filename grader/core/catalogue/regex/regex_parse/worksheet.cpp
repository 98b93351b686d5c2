#include "catalogue/regex/regex_parse/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/line_questions.hpp"
#include "questions/list_questions.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader::regex_parse_entry {
namespace {

int nodes(const Input& input) {
  const bool has_few_words = first_words(input.regex(), 7).size() < 7;
  return has_few_words ? 0 : static_cast<int>(input.regex().size());
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Say whether this regex is nullable: yes or no. Write its length d(E), with the brackets as "
      "they stand. Then list so many words of its language, or all if there are fewer: the shorter "
      "first, and those of one length in alphabetical order. ";
  return {.instructions = saying(task + notation),
          .questions = {scalar_question("nullable", nullable_part, 1),
                        scalar_question("length", length_part, 1),
                        list_question("words", words_part, 3, ListOf::Words)},
          .size = nodes,
          .size_unit = "nodes in the regex",
          .usual_size = {8, 11}};
}

}  // namespace trellis::grader::regex_parse_entry
