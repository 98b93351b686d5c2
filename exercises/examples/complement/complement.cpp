#include "complement.hpp"

kit::Dfa complement([[maybe_unused]] const kit::Dfa& dfa) {
  // TODO: Return a DFA that accepts just the words that this one rejects.
  kit::not_written_yet();
}
