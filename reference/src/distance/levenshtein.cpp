#include "trellis/distance/levenshtein.hpp"

#include <algorithm>
#include <numeric>

namespace trellis {
namespace {

using DistanceRow = std::vector<int>;

// From the empty word, j symbols take j insertions.
DistanceRow first_row(WordView b) {
  DistanceRow row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  return row;
}

DistanceRow next_row(const DistanceRow& above, Symbol symbol_of_a, WordView b) {
  DistanceRow row(above.size());
  row[0] = above[0] + 1;
  for (std::size_t j = 1; j < row.size(); ++j) {
    const int by_deleting = above[j] + 1;
    const int by_inserting = row[j - 1] + 1;
    const int by_pairing = above[j - 1] + (symbol_of_a == b[j - 1] ? 0 : 1);
    row[j] = std::min({by_deleting, by_inserting, by_pairing});
  }
  return row;
}

}  // namespace

DistanceTable levenshtein_table(WordView a, WordView b) {
  DistanceTable table{first_row(b)};
  for (const Symbol symbol : a) table.push_back(next_row(table.back(), symbol, b));
  return table;
}

int levenshtein_distance(WordView a, WordView b) {
  DistanceRow row = first_row(b);
  for (const Symbol symbol : a) row = next_row(row, symbol, b);
  return row.back();
}

EditScript edit_script(WordView a, WordView b) {
  const DistanceTable table = levenshtein_table(a, b);
  EditScript backwards;
  for (std::size_t i = a.size(), j = b.size(); i > 0 || j > 0;) {
    const bool equal = i > 0 && j > 0 && a[i - 1] == b[j - 1];
    if (i > 0 && j > 0 && table[i][j] == table[i - 1][j - 1] + (equal ? 0 : 1)) {
      backwards.push_back(equal ? Edit::Keep : Edit::Replace);
      --i;
      --j;
    } else if (i > 0 && table[i][j] == table[i - 1][j] + 1) {
      backwards.push_back(Edit::Delete);
      --i;
    } else {
      backwards.push_back(Edit::Insert);
      --j;
    }
  }
  return {backwards.rbegin(), backwards.rend()};
}

}  // namespace trellis
