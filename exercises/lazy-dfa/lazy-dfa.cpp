#include "lazy-dfa.hpp"

std::vector<std::set<int>> subsets_built([[maybe_unused]] const kit::Nfa& nfa,
                                         [[maybe_unused]] const std::string& text,
                                         [[maybe_unused]] int capacity) {
  // TODO: List a subset each time it enters the cache. A full cache is emptied wholly to make room.
  kit::not_written_yet();
}

std::vector<int> lazy_ends([[maybe_unused]] const kit::Nfa& nfa,
                           [[maybe_unused]] const std::string& text,
                           [[maybe_unused]] int capacity) {
  // TODO: Return the ends. Look for a final state after each symbol, the last one too.
  kit::not_written_yet();
}
