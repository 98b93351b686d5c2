#include "subset-construction.hpp"

kit::SubsetDfa determinize([[maybe_unused]] const kit::Nfa& nfa) {
  // TODO: Return the DFA and, for each of its states, the set of NFA states that it stands for.
  kit::not_written_yet();
}
