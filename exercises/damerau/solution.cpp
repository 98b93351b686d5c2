// Both distances fill Levenshtein's table, with one more candidate for each cell: that the last
// edit is a transposition. They differ in how far apart its two symbols may lie.
#include "damerau.hpp"

namespace {

using Table = std::vector<std::vector<int>>;

// Row 0 and column 0 are filled in: one of the two prefixes is empty there.
Table table_with_margins(int last_row, int last_column) {
  Table table(last_row + 1, std::vector<int>(last_column + 1, 0));
  for (int i = 0; i <= last_row; ++i) table[i][0] = i;
  for (int j = 0; j <= last_column; ++j) table[0][j] = j;
  return table;
}

// The cheapest way to cell (i, j) that ends by deleting, inserting, or keeping or replacing.
int without_transposition(const Table& table, int i, int j, bool same_symbol) {
  return std::min(
      {table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + (same_symbol ? 0 : 1)});
}

}  // namespace

std::vector<std::vector<int>> restricted_table(const std::string& a, const std::string& b) {
  const int last_row = static_cast<int>(a.size());
  const int last_column = static_cast<int>(b.size());
  Table table = table_with_margins(last_row, last_column);
  for (int i = 1; i <= last_row; ++i) {
    for (int j = 1; j <= last_column; ++j) {
      table[i][j] = without_transposition(table, i, j, a[i - 1] == b[j - 1]);
      const bool crossed = i >= 2 && j >= 2 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (crossed) table[i][j] = std::min(table[i][j], table[i - 2][j - 2] + 1);
    }
  }
  return table;
}

// The recurrence of Lowrance and Wagner. Positions count from 1, so 0 can stand for "nowhere".
int damerau_distance(const std::string& a, const std::string& b) {
  const int last_row = static_cast<int>(a.size());
  const int last_column = static_cast<int>(b.size());
  Table table = table_with_margins(last_row, last_column);
  std::map<char, int> latest_in_a;  // the last position of each symbol before i
  for (int i = 1; i <= last_row; ++i) {
    int l = 0;  // the last position before j at which b has the i-th symbol of a
    for (int j = 1; j <= last_column; ++j) {
      const bool same_symbol = a[i - 1] == b[j - 1];
      table[i][j] = without_transposition(table, i, j, same_symbol);
      const int k = latest_in_a[b[j - 1]];
      if (k > 0 && l > 0) {
        const int deleted = i - k - 1;
        const int inserted = j - l - 1;
        table[i][j] = std::min(table[i][j], table[k - 1][l - 1] + deleted + 1 + inserted);
      }
      if (same_symbol) l = j;
    }
    latest_in_a[a[i - 1]] = i;
  }
  return table[last_row][last_column];
}
