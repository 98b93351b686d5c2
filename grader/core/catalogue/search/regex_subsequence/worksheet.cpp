#include "catalogue/regex/regex_steps.hpp"
#include "catalogue/search/regex_subsequence/entry.hpp"
#include "questions/automaton_questions.hpp"
#include "trellis/regex/glushkov.hpp"

namespace trellis::grader::regex_subsequence_entry {
namespace {

int positions_in(const Input& input) { return length(positions_of(input.regex()).symbols); }

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Build the NFA that searches for this regex as a subsequence: its position automaton, with "
      "the loops on which its states wait. Put * before each final state. Write several states as "
      "{1,2}, and - for none.";
  return {.instructions = saying(task),
          .questions = {cells_question(nfa_part, 1)},
          .size = positions_in,
          .size_unit = "positions",
          .usual_size = {4, 5},
          .given = with_positions};
}

}  // namespace trellis::grader::regex_subsequence_entry
