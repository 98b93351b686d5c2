#include "catalogue/regex/regex_reverse/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader::regex_reverse_entry {
namespace {

int nodes(const Input& input) {
  return is_own_reversal(input.regex()) ? 0 : static_cast<int>(input.regex().size());
}

}  // namespace

Worksheet worksheet() {
  const std::string task = "Write a regex for the words of this one, each read backwards. ";
  return {.instructions = saying(task + notation),
          .questions = {regex_question(reversal_part, 1)},
          .size = nodes,
          .size_unit = "nodes in the regex",
          .usual_size = {11, 14}};
}

}  // namespace trellis::grader::regex_reverse_entry
