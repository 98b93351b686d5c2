#include "equivalence.hpp"

kit::Comparison compare_languages([[maybe_unused]] const kit::Dfa& a,
                                  [[maybe_unused]] const kit::Dfa& b) {
  // TODO: Return whether the two are equivalent, and if not, a shortest witness. Search the pairs
  // of states breadth-first, and go on where only one DFA has a transition.
  kit::not_written_yet();
}

bool isomorphic([[maybe_unused]] const kit::Dfa& a, [[maybe_unused]] const kit::Dfa& b) {
  // TODO: Return whether the two are isomorphic. The start must be renamed into the start, and the
  // transitions then decide all other names.
  kit::not_written_yet();
}
