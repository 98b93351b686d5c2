#include "catalogue/regex/automaton_to_regex/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/automaton_questions.hpp"
#include "trellis/automata/reachability.hpp"
#include "trellis/tuned/minimal_dfa.hpp"

namespace trellis::grader::automaton_to_regex_entry {
namespace {

// Each state is needed, and the regex is neither read off at a glance nor too long to write.
int states_to_take_out(const Input& input) {
  const Nfa& nfa = input.automaton().nfa;
  const auto states = static_cast<std::size_t>(nfa.size());
  if (useful_states(nfa).size() < states ||
      useful_part(tuned::minimal_dfa(nfa)).size() < nfa.size())
    return 0;
  const std::size_t nodes = std::get<Regex>(regex_part.expected(input)).size();
  return nodes >= 4 * states && nodes <= 7 * states ? nfa.size() : 0;
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Write a regex for the language of this automaton. You may take its states out in any "
      "order. ";
  return {.instructions = saying(task + notation),
          .questions = {regex_question(regex_part, 1)},
          .size = states_to_take_out,
          .size_unit = "states",
          .usual_size = {3, 3}};
}

}  // namespace trellis::grader::automaton_to_regex_entry
