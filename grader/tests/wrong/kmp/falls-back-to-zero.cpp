// Drops a border that cannot be extended to 0 at once, and tries no shorter border.
#include "kmp.hpp"

std::vector<int> borders(const std::string& p) {
  int m = p.size(), k = 0;
  std::vector<int> b(m);
  for (int i = 1; i < m; i++) {
    if (p[i] != p[k]) k = 0;
    if (p[i] == p[k]) k++;
    b[i] = k;
  }
  return b;
}

std::vector<int> kmp_ends(const std::string& p, const std::string& t) {
  int m = p.size(), n = t.size(), q = 0;
  std::vector<int> b = borders(p), ends;
  for (int i = 0; i < n; i++) {
    while (q > 0 && t[i] != p[q]) q = b[q - 1];
    if (t[i] == p[q]) q++;
    if (q == m) {
      ends.push_back(i + 1);
      q = b[m - 1];
    }
  }
  return ends;
}
