#include "hamming-nfa.hpp"

kit::LevelledNfa hamming_nfa([[maybe_unused]] const std::string& pattern, [[maybe_unused]] int k,
                             [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the plain trellis: one state for each level l and position j with l <= j, and a
  // loop on the start state.
  kit::not_written_yet();
}

kit::LevelledNfa improved_hamming_nfa([[maybe_unused]] const std::string& pattern,
                                      [[maybe_unused]] int k,
                                      [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the improved trellis. It has the same states, but a symbol that matches may not be
  // counted as an error.
  kit::not_written_yet();
}

std::map<int, int> hamming_matches([[maybe_unused]] const std::string& pattern,
                                   [[maybe_unused]] int k,
                                   [[maybe_unused]] const std::string& text) {
  // TODO: Return the end and the distance of each match. Run a trellis whose alphabet holds the
  // symbols of the text as well as the pattern's.
  kit::not_written_yet();
}
