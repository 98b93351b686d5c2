#include "trellis/search/regex_subsequence.hpp"

#include "trellis/regex/glushkov.hpp"

namespace trellis {

Word waiting_symbols(const Nfa& positions, State state) {
  const auto& ways_out = positions.next[state];
  if (state == positions.start || ways_out.size() > 1) return positions.alphabet;
  return ways_out.empty() ? Word() : all_but(positions.alphabet, ways_out.begin()->first);
}

Nfa regex_subsequence_nfa(const Regex& regex, const Word& alphabet) {
  const Nfa positions = position_automaton(positions_of(regex), alphabet);
  Nfa nfa = positions;
  for (State state = 0; state < nfa.size(); ++state)
    nfa.add_edges(state, waiting_symbols(positions, state), state);
  return nfa;
}

}  // namespace trellis
