#include "nfa-run.hpp"

std::vector<std::set<int>> active_sets([[maybe_unused]] const kit::Nfa& nfa,
                                       [[maybe_unused]] const std::string& word) {
  // TODO: Return the ε-closed set of active states at the start and after each symbol:
  // word.size() + 1 sets.
  kit::not_written_yet();
}

bool accepts([[maybe_unused]] const kit::Nfa& nfa, [[maybe_unused]] const std::string& word) {
  // TODO: Return whether a final state is active after the whole word.
  kit::not_written_yet();
}
