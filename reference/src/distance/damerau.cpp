#include "trellis/distance/damerau.hpp"

#include <algorithm>
#include <map>

namespace trellis {
namespace {

// `swaps(k, i, l, j)` says whether a[k] and a[i] may become b[j] and b[l], all counted from 1.
DistanceTable table_with(WordView a, WordView b, const auto& swaps) {
  DistanceTable d(a.size() + 1, std::vector<int>(b.size() + 1));
  for (int j = 0; j <= length(b); ++j) d[0][j] = j;
  std::map<Symbol, int> last_in_a;  // before row i; 0 for nowhere
  for (int i = 1; i <= length(a); ++i) {
    d[i][0] = i;
    int l = 0;  // the last column before j whose symbol is that of row i
    for (int j = 1; j <= length(b); ++j) {
      const bool equal = a[i - 1] == b[j - 1];
      d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (equal ? 0 : 1)});
      const int k = last_in_a[b[j - 1]];
      if (k > 0 && l > 0 && swaps(k, i, l, j)) {
        d[i][j] = std::min(d[i][j], d[k - 1][l - 1] + (i - k - 1) + 1 + (j - l - 1));
      }
      if (equal) l = j;
    }
    last_in_a[a[i - 1]] = i;
  }
  return d;
}

}  // namespace

DistanceTable restricted_table(WordView a, WordView b) {
  return table_with(a, b, [](int k, int i, int l, int j) { return k == i - 1 && l == j - 1; });
}

DistanceTable damerau_table(WordView a, WordView b) {
  return table_with(a, b, [](int, int, int, int) { return true; });
}

}  // namespace trellis
