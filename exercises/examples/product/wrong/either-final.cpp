#include "product.hpp"

kit::Dfa intersect(const kit::Dfa& a, const kit::Dfa& b) {
  const int width = static_cast<int>(b.next.size());
  kit::Dfa both{a.alphabet, a.start * width + b.start, {}, {}};
  for (int p = 0; p < static_cast<int>(a.next.size()); ++p) {
    for (int q = 0; q < width; ++q) {
      if (a.finals.contains(p) || b.finals.contains(q)) both.finals.insert(p * width + q);
      std::map<char, int>& row = both.next.emplace_back();
      for (const auto& [symbol, to] : a.next[p]) {
        if (b.next[q].contains(symbol)) row[symbol] = to * width + b.next[q].at(symbol);
      }
    }
  }
  return both;
}
