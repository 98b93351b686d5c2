#include "minimize.hpp"

std::vector<kit::Partition> refinement_rounds([[maybe_unused]] const kit::Dfa& dfa) {
  // TODO: Return the partition of each round. Find the reachable states first, with kit::dead_state
  // as the target of a missing transition.
  kit::not_written_yet();
}

kit::Dfa minimize([[maybe_unused]] const kit::Dfa& dfa) {
  // TODO: Build the minimal DFA, with one state for each class of the last round. Remember to set
  // the result's alphabet.
  kit::not_written_yet();
}
