// The distance of two words follows from those of their prefixes. The table has a row for each
// prefix of a and a column for each prefix of b, and a cell needs only three of its neighbours.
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

// A cheapest script for two prefixes ends by deleting the last symbol of a, by inserting the last
// of b, or by pairing the two. What comes before is a cheapest script for shorter prefixes, whose
// cell is already filled in.
DistanceRow next_row(const DistanceRow& above, Symbol symbol_of_a, WordView b) {
  DistanceRow row(above.size());
  row[0] = above[0] + 1;  // the only way to the empty word is to delete everything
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

// Walks back from the last cell, each time to a neighbour from which the cell could have got its
// value. One of the three always fits, and each step lowers i + j, so the walk ends in cell (0, 0).
EditScript edit_script(WordView a, WordView b) {
  const DistanceTable table = levenshtein_table(a, b);
  EditScript backwards;
  std::size_t i = a.size();
  std::size_t j = b.size();
  while (i > 0 || j > 0) {
    const bool can_pair = i > 0 && j > 0;
    const bool equal = can_pair && a[i - 1] == b[j - 1];
    if (can_pair && table[i][j] == table[i - 1][j - 1] + (equal ? 0 : 1)) {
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
