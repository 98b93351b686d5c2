// The position automaton has no ε-edge, so the edges out of a state show all that it may read next.
// That is enough to decide which symbols it should let go by, and a loop is added for those.
#include "trellis/search/regex_subsequence.hpp"

#include "trellis/regex/glushkov.hpp"

namespace trellis {

Word waiting_symbols(const Nfa& positions, State state) {
  const auto& ways_out = positions.next[state];
  if (state == positions.start) return positions.alphabet;  // a match may begin anywhere
  // Nothing more can be read, so to wait would only report the same match at later ends.
  if (ways_out.empty()) return {};
  // Taking the one wanted symbol at once leaves the most text for the rest.
  if (ways_out.size() == 1) return all_but(positions.alphabet, ways_out.begin()->first);
  // In a(bc+d), the text abd matches only if the b is let go by.
  return positions.alphabet;
}

Nfa regex_subsequence_nfa(const Regex& regex, const Word& alphabet) {
  const Nfa positions = position_automaton(positions_of(regex), alphabet);
  // The loops go into a copy, since waiting_symbols() would take one for a way out.
  Nfa nfa = positions;
  for (State state = 0; state < nfa.size(); ++state)
    nfa.add_edges(state, waiting_symbols(positions, state), state);
  return nfa;
}

}  // namespace trellis
