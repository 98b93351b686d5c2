#include <fmt/format.h>

#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/thompson/entry.hpp"
#include "judges/automata.hpp"
#include "trellis/regex/length.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader::thompson_entry {

const Part nfa_part{.function = "thompson",
                    .title = "the ε-NFA",
                    .call = call_with_alphabet,
                    .read = read_nfa,
                    .expected = automaton_for,
                    .judge = same_words_and<broken_bound>};

Automaton automaton_for(const Input& input) {
  return numbered(thompson(input.regex(), input.alphabet()));
}

std::string broken_bound(const Input& input, const Automaton& /*right*/, const Automaton& given) {
  const Nfa& nfa = given.nfa;
  if (nfa.finals.size() > 1)
    return fmt::format("Your automaton has {} final states, and should have one.",
                       nfa.finals.size());
  for (State state = 0; state < nfa.size(); ++state) {
    const std::size_t edges = edges_out_of(nfa, state);
    if (edges > 2)
      return fmt::format("Your state {} has {} edges out of it, and may have two.",
                         given.names[state], edges);
    if (edges > 0 && nfa.finals.contains(state))
      return fmt::format("Your final state {} has an edge out of it.", given.names[state]);
  }
  return excess_states(given, 2 * regex_length(input.regex()));
}

}  // namespace trellis::grader::thompson_entry
