// The hybrid of an NFA and its DFA (Aho, in egrep). A subset is built when the text first reaches
// it, and is kept with the transitions found from it. A full cache is simply emptied. So a symbol
// costs one lookup as a rule, and one step of the NFA at worst, in bounded memory.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

struct LazyRun {
  std::vector<int> ends;        // each position ≥ 1 after which a final state is active
  std::vector<StateSet> built;  // in order, the start first; one that was dropped may come again
};

// The cache holds `capacity` subsets. Throws std::invalid_argument if that is less than 1.
LazyRun lazy_run(const Nfa& nfa, WordView text, int capacity);

}  // namespace trellis
