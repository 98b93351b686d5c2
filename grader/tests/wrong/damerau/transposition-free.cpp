// Charges nothing for a transposition in the restricted table.
#include "damerau.hpp"

std::vector<std::vector<int>> restricted_table(const std::string& a, const std::string& b) {
  int m = a.size(), n = b.size();
  std::vector<std::vector<int>> d(m + 1, std::vector<int>(n + 1));
  for (int i = 0; i <= m; i++) {
    for (int j = 0; j <= n; j++) {
      d[i][j] = i + j;
      if (i == 0 || j == 0) continue;
      int cost = a[i - 1] == b[j - 1] ? 0 : 1;
      d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost});
      if (i >= 2 && j >= 2 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2]);
      }
    }
  }
  return d;
}

int damerau_distance(const std::string& a, const std::string& b) {
  int m = a.size(), n = b.size();
  std::vector<std::vector<int>> t(m + 1, std::vector<int>(n + 1));
  for (int i = 0; i <= m; i++) {
    for (int j = 0; j <= n; j++) {
      t[i][j] = i + j;
      if (i == 0 || j == 0) continue;
      int change = a[i - 1] != b[j - 1];
      t[i][j] = std::min({t[i - 1][j] + 1, t[i][j - 1] + 1, t[i - 1][j - 1] + change});
      int k = i - 1, l = j - 1;
      while (k > 0 && a[k - 1] != b[j - 1]) k--;
      while (l > 0 && b[l - 1] != a[i - 1]) l--;
      if (k > 0 && l > 0) t[i][j] = std::min(t[i][j], t[k - 1][l - 1] + i - k + j - l - 1);
    }
  }
  return t[m][n];
}
