// Bit i of the state is 0 if the text so far ends in the first i + 1 symbols of the pattern.
#include "shift-or.hpp"

std::map<char, unsigned long long> shift_or_masks(const std::string& pattern) {
  const unsigned long long ones = (1ULL << pattern.size()) - 1;
  std::map<char, unsigned long long> masks;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    masks.try_emplace(pattern[i], ones).first->second &= ~(1ULL << i);
  }
  return masks;
}

std::vector<int> shift_or_search(const std::string& pattern, const std::string& text) {
  const auto masks = shift_or_masks(pattern);
  unsigned long long state = ~0ULL;
  std::vector<int> ends;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto mask = masks.find(text[i]);
    state = (state << 1) | (mask == masks.end() ? ~0ULL : mask->second);
    if ((state >> (pattern.size() - 1) & 1) != 0) continue;
    ends.push_back(static_cast<int>(i) + 1);
  }
  return ends;
}
