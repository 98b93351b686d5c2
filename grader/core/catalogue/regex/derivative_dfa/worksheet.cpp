#include "catalogue/regex/derivative_dfa/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/dfa_questions.hpp"

namespace trellis::grader::derivative_dfa_entry {
namespace {

int states(const Input& input) {
  return derivative_dfa(input.regex(), input.expression().alphabet).dfa.size();
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Build the DFA whose states are the derivatives of this regex. Name the states as you like, "
      "and write each one's regex in the last column. The state ∅ may be left out. ";
  return {.instructions = saying(task + how_to_write_a_dfa + " " + notation),
          .questions = {derivative_dfa_question(dfa_part)},
          .size = states,
          .size_unit = "states",
          .usual_size = {4, 6}};
}

}  // namespace trellis::grader::derivative_dfa_entry
