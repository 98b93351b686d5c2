#include "levenshtein-nfa.hpp"

kit::LevelledNfa levenshtein_nfa([[maybe_unused]] const std::string& pattern,
                                 [[maybe_unused]] int k,
                                 [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the trellis. Each edit goes one level down: a replacement, an insertion, or a
  // deletion on ε.
  kit::not_written_yet();
}

std::map<int, int> levenshtein_matches([[maybe_unused]] const std::string& pattern,
                                       [[maybe_unused]] int k,
                                       [[maybe_unused]] const std::string& text) {
  // TODO: Return the end and the distance of each match. After each symbol, look for the lowest
  // level that has an active final state.
  kit::not_written_yet();
}
