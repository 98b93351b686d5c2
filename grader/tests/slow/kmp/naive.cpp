// Right, but tries every border length and compares the pattern afresh in every window.
#include "kmp.hpp"

std::vector<int> borders(const std::string& p) {
  int m = p.size();
  std::vector<int> b(m);
  for (int i = 1; i < m; i++) {
    for (int k = 1; k <= i; k++) {
      if (p.compare(0, k, p, i + 1 - k, k) == 0) b[i] = k;
    }
  }
  return b;
}

std::vector<int> kmp_ends(const std::string& p, const std::string& t) {
  int m = p.size(), n = t.size();
  std::vector<int> ends;
  for (int i = 0; i + m <= n; i++) {
    if (t.compare(i, m, p) == 0) ends.push_back(i + m);
  }
  return ends;
}
