#include "kmp.hpp"

std::vector<int> borders([[maybe_unused]] const std::string& pattern) {
  // TODO: Return the border table. A border that cannot be extended gives way to its own longest
  // border, as often as it takes.
  kit::not_written_yet();
}

std::vector<int> kmp_ends([[maybe_unused]] const std::string& pattern,
                          [[maybe_unused]] const std::string& text) {
  // TODO: Return the ends of the matches. Keep the number of pattern symbols matched so far, and
  // never go back in the text.
  kit::not_written_yet();
}
