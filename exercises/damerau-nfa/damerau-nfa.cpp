#include "damerau-nfa.hpp"

kit::LevelledNfa damerau_nfa([[maybe_unused]] const std::string& pattern, [[maybe_unused]] int k,
                             [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build Levenshtein's trellis, and one more state in the middle of each transposition.
  kit::not_written_yet();
}

std::map<int, int> damerau_matches([[maybe_unused]] const std::string& pattern,
                                   [[maybe_unused]] int k,
                                   [[maybe_unused]] const std::string& text) {
  // TODO: Return the end and the distance of each match. After each symbol, look for the lowest
  // level that has an active final state.
  kit::not_written_yet();
}
