// Swapping two neighbours counts as one edit here, where Levenshtein needs two. The two distances
// share one table, and differ only in which swaps they allow.
#include "trellis/distance/damerau.hpp"

#include <algorithm>
#include <map>

namespace trellis {
namespace {

// Levenshtein's table with a fourth way into cell (i, j): a[k] and a[i] change places to become
// b[j] and b[l], where k < i and l < j, all counted from 1. Lowrance and Wagner show that only the
// last k and l that fit need be tried. `may_swap(k, i, l, j)` says whether the swap is allowed.
DistanceTable table_with(WordView a, WordView b, const auto& may_swap) {
  DistanceTable d(a.size() + 1, std::vector<int>(b.size() + 1));
  for (int j = 0; j <= length(b); ++j) d[0][j] = j;
  std::map<Symbol, int> last_in_a;  // before row i; 0 for nowhere
  for (int i = 1; i <= length(a); ++i) {
    d[i][0] = i;
    int l = 0;  // the last column before j whose symbol is that of row i
    for (int j = 1; j <= length(b); ++j) {
      const bool equal = a[i - 1] == b[j - 1];
      const int by_deleting = d[i - 1][j] + 1;
      const int by_inserting = d[i][j - 1] + 1;
      const int by_pairing = d[i - 1][j - 1] + (equal ? 0 : 1);
      d[i][j] = std::min({by_deleting, by_inserting, by_pairing});

      const int k = last_in_a[b[j - 1]];  // the last row before i whose symbol is that of column j
      if (k > 0 && l > 0 && may_swap(k, i, l, j)) {
        // Only neighbours can be swapped. So what stands between the two in a is deleted first, and
        // what stands between them in b is inserted afterwards.
        const int deleted = i - k - 1;
        const int inserted = j - l - 1;
        const int by_swapping = d[k - 1][l - 1] + deleted + 1 + inserted;
        d[i][j] = std::min(d[i][j], by_swapping);
      }
      if (equal) l = j;
    }
    last_in_a[a[i - 1]] = i;
  }
  return d;
}

}  // namespace

// A swapped pair may not be edited further, so the two have to be neighbours in both words.
DistanceTable restricted_table(WordView a, WordView b) {
  return table_with(a, b, [](int k, int i, int l, int j) { return k == i - 1 && l == j - 1; });
}

DistanceTable damerau_table(WordView a, WordView b) {
  return table_with(a, b, [](int, int, int, int) { return true; });
}

}  // namespace trellis
