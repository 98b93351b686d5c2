#include "shift-or.hpp"

std::map<char, unsigned long long> shift_or_masks([[maybe_unused]] const std::string& pattern) {
  // TODO: Return the masks. Write 1ULL << i for bit i, since an int has too few bits.
  kit::not_written_yet();
}

std::vector<int> shift_or_search([[maybe_unused]] const std::string& pattern,
                                 [[maybe_unused]] const std::string& text) {
  // TODO: For each symbol of the text, shift the state and then join it with the symbol's mask.
  kit::not_written_yet();
}
