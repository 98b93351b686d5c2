#include "epsilon-removal.hpp"

kit::Nfa remove_epsilon([[maybe_unused]] const kit::Nfa& nfa) {
  // TODO: Return the NFA without ε-edges. A state gets the symbol edges of its whole ε-closure, and
  // is final if that holds a final state.
  kit::not_written_yet();
}
