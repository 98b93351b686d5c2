#include "complement.hpp"

kit::Dfa complement(const kit::Dfa& dfa) {
  kit::Dfa other{dfa.alphabet, dfa.start, {}, dfa.next};
  for (int state = 0; state < static_cast<int>(dfa.next.size()); ++state) {
    if (!dfa.finals.contains(state)) other.finals.insert(state);
  }
  return other;
}
