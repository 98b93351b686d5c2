#include "shift-or.hpp"

std::map<char, unsigned long long> shift_or_masks(const std::string& pattern) {
  std::map<char, unsigned long long> masks;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    masks[pattern[i]] |= 1ULL << i;
  }
  return masks;
}

std::vector<int> shift_or_search(const std::string& pattern, const std::string& text) {
  const auto masks = shift_or_masks(pattern);
  unsigned long long state = ~0ULL;
  std::vector<int> ends;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto mask = masks.find(text[i]);
    state = (state << 1) | (mask == masks.end() ? ~0ULL : ~mask->second);
    if ((state >> (pattern.size() - 1) & 1) != 0) continue;
    ends.push_back(static_cast<int>(i) + 1);
  }
  return ends;
}
