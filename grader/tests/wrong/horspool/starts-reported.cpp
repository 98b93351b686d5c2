// Reports the 0-based start of each match in place of its end.
#include "horspool.hpp"

using namespace std;

map<char, int> horspool_shifts(const string &p) {
  map<char, int> table;
  for (size_t i = 1; i < p.size(); ++i) table[p[i - 1]] = p.size() - i;
  return table;
}

kit::SearchRun horspool_search(const string &p, const string &t) {
  const map<char, int> table = horspool_shifts(p);
  const size_t len = p.size();
  kit::SearchRun res;
  for (size_t pos = 0; pos + len <= t.size();) {
    res.windows.push_back(pos + len);
    if (t.compare(pos, len, p) == 0) {
      res.ends.push_back(pos);
    }
    auto it = table.find(t[pos + len - 1]);
    pos += it != table.end() ? it->second : len;
  }
  return res;
}
