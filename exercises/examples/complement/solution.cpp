// Every missing transition leads to a new state, which is never left.
#include "complement.hpp"

kit::Dfa complement(const kit::Dfa& dfa) {
  kit::Dfa other{dfa.alphabet, dfa.start, {}, dfa.next};
  const int sink = static_cast<int>(other.next.size());
  other.next.emplace_back();
  for (int state = 0; state <= sink; ++state) {
    for (const char symbol : dfa.alphabet) other.next[state].try_emplace(symbol, sink);
    if (!dfa.finals.contains(state)) other.finals.insert(state);
  }
  return other;
}
