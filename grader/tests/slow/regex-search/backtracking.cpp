// Right, but backtracks over the rounds of each star, from every position of the text.
#include "regex-search.hpp"

using K = kit::Regex::Kind;

// The ends of the matches of `r` that begin after i symbols. Ways of matching one operand that end
// at the same place count as one, or (a+a+a+a+a)* would be too slow even on a dozen symbols.
static std::set<int> ends_from(const kit::Regex& r, const std::string& text, int i) {
  std::set<int> ends;
  if (r.kind == K::Epsilon) {
    ends.insert(i);
  } else if (r.kind == K::Symbol) {
    if (i < static_cast<int>(text.size()) && text[i] == r.symbol) ends.insert(i + 1);
  } else if (r.kind == K::Union) {
    for (const kit::Regex& operand : r.operands) ends.merge(ends_from(operand, text, i));
  } else if (r.kind == K::Concat) {
    for (int j : ends_from(r.operands[0], text, i)) ends.merge(ends_from(r.operands[1], text, j));
  } else if (r.kind == K::Star) {
    if (r.operands[0].kind == K::Star) return ends_from(r.operands[0], text, i);
    // Backtracks over every way of cutting the text into rounds, each of which consumes a symbol.
    std::vector<int> choices{i};
    while (!choices.empty()) {
      const int j = choices.back();
      choices.pop_back();
      ends.insert(j);
      for (int k : ends_from(r.operands[0], text, j))
        if (k > j) choices.push_back(k);
    }
  }
  return ends;
}

std::vector<int> regex_ends(const kit::Regex& regex, const std::string& text) {
  std::set<int> ends;
  for (int from = 0; from < static_cast<int>(text.size()); ++from)
    for (int end : ends_from(regex, text, from))
      if (end > from) ends.insert(end);
  return {ends.begin(), ends.end()};
}
