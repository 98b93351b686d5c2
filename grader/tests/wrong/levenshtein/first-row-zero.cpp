// Leaves the table's first row at 0.
#include "levenshtein.hpp"

std::vector<std::vector<int>> levenshtein_table(const std::string& a, const std::string& b) {
  int n = a.size(), m = b.size();
  std::vector<std::vector<int>> D(n + 1, std::vector<int>(m + 1, 0));
  for (int i = 0; i <= n; i++) D[i][0] = i;
  for (int i = 1; i <= n; i++) {
    for (int j = 1; j <= m; j++) {
      if (a[i - 1] == b[j - 1])
        D[i][j] = D[i - 1][j - 1];
      else
        D[i][j] = 1 + std::min({D[i - 1][j - 1], D[i - 1][j], D[i][j - 1]});
    }
  }
  return D;
}

int levenshtein_distance(const std::string& a, const std::string& b) {
  return levenshtein_table(a, b).back().back();
}

std::vector<kit::Edit> edit_script(const std::string& a, const std::string& b) {
  auto D = levenshtein_table(a, b);
  std::vector<kit::Edit> script;
  int i = a.size(), j = b.size();
  while (i > 0 || j > 0) {
    if (i > 0 && j > 0 && a[i - 1] == b[j - 1]) {
      script.push_back(kit::Edit::Keep);
      i--, j--;
    } else if (i > 0 && j > 0 && D[i][j] == D[i - 1][j - 1] + 1) {
      script.push_back(kit::Edit::Replace);
      i--, j--;
    } else if (j == 0 || (i > 0 && D[i][j] == D[i - 1][j] + 1)) {
      script.push_back(kit::Edit::Delete);
      i--;
    } else {
      script.push_back(kit::Edit::Insert);
      j--;
    }
  }
  std::reverse(script.begin(), script.end());
  return script;
}
