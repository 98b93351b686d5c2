#include "catalogue/regex/regex_steps.hpp"
#include "catalogue/regex/thompson/entry.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader::thompson_entry {
namespace {

int states(const Input& input) {
  const bool has_empty_set = numbered_regex({input.regex()}).find("∅") != std::string::npos;
  return has_empty_set ? 0 : automaton_for(input).nfa.size();
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Build Thompson's ε-NFA of this regex: at most 2·d(E) states, at most two edges out of each, "
      "and one final state, with none. ";
  return {.instructions = saying(task + how_to_write_an_nfa),
          .questions = {automaton_question(nfa_part, 1, {.rule = broken_bound})},
          .size = states,
          .size_unit = "states",
          .usual_size = {9, 12}};
}

}  // namespace trellis::grader::thompson_entry
