// Fills each row by the position in the pattern, but reads it by J, so rows are reversed.
#include "bmh.hpp"

using namespace std;

map<char, vector<int>> bmh_shifts(const string& p) {
  int m = p.size();
  map<char, vector<int>> table;
  for (char c : set<char>(p.begin(), p.end())) {
    for (int k = 0; k < m; k++) {
      size_t at = p.rfind(c, k);
      table[c].push_back(at == string::npos ? k + 1 : k - at);
    }
  }
  return table;
}

kit::SearchRun bmh_search(const string& p, const string& t) {
  const auto table = bmh_shifts(p);
  int m = p.size(), n = t.size();
  kit::SearchRun res;
  for (int s = 0; s + m <= n;) {
    res.windows.push_back(s + m);
    int k = m - 1;
    while (k >= 0 && p[k] == t[s + k]) k--;
    if (k < 0) {
      res.ends.push_back(s + m);
      s++;
      continue;
    }
    auto row = table.find(t[s + k]);
    s += row == table.end() ? k + 1 : max(1, row->second[m - 1 - k]);
  }
  return res;
}
