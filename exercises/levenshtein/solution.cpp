// Dynamic programming over the prefixes of both words, in O(|a| |b|). The script is read off the
// table from its last cell back to its first.
#include "levenshtein.hpp"

std::vector<std::vector<int>> levenshtein_table(const std::string& a, const std::string& b) {
  std::vector<std::vector<int>> table(a.size() + 1, std::vector<int>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) table[i][0] = static_cast<int>(i);
  for (std::size_t j = 0; j <= b.size(); ++j) table[0][j] = static_cast<int>(j);

  for (std::size_t i = 1; i <= a.size(); ++i) {
    for (std::size_t j = 1; j <= b.size(); ++j) {
      if (a[i - 1] == b[j - 1]) {
        table[i][j] = table[i - 1][j - 1];
      } else {
        table[i][j] = 1 + std::min({table[i - 1][j - 1], table[i - 1][j], table[i][j - 1]});
      }
    }
  }
  return table;
}

int levenshtein_distance(const std::string& a, const std::string& b) {
  return levenshtein_table(a, b)[a.size()][b.size()];
}

std::vector<kit::Edit> edit_script(const std::string& a, const std::string& b) {
  const std::vector<std::vector<int>> table = levenshtein_table(a, b);

  // The last step of a cheapest way to turn the first i symbols of a into the first j of b.
  const auto last_edit = [&](std::size_t i, std::size_t j) {
    if (i == 0) return kit::Edit::Insert;
    if (j == 0) return kit::Edit::Delete;
    if (a[i - 1] == b[j - 1]) return kit::Edit::Keep;
    if (table[i][j] == table[i - 1][j - 1] + 1) return kit::Edit::Replace;
    return table[i][j] == table[i - 1][j] + 1 ? kit::Edit::Delete : kit::Edit::Insert;
  };

  std::vector<kit::Edit> script;
  std::size_t i = a.size();
  std::size_t j = b.size();
  while (i > 0 || j > 0) {
    const kit::Edit edit = last_edit(i, j);
    script.push_back(edit);
    if (edit != kit::Edit::Insert) --i;
    if (edit != kit::Edit::Delete) --j;
  }
  std::ranges::reverse(script);
  return script;
}
