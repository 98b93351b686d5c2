// Counts the ends from 0, so each is one too small.
#include "boyer-moore.hpp"

using namespace std;

map<char, int> bad_character_table(const string& p) {
  int m = p.size();
  map<char, int> bad;
  for (int i = 0; i < m; i++) bad[p[i]] = m - 1 - i;
  return bad;
}

vector<int> good_suffix_table(const string& p) {
  int m = p.size();
  vector<int> good(m + 1, m);
  for (int j = 0; j <= m; j++) {
    for (int s = m - 1; s >= 1; s--) {
      bool ok = true;
      for (int i = m - j; i < m; i++)
        if (i >= s && p[i - s] != p[i]) ok = false;
      int f = m - j - 1;
      if (f >= s && p[f - s] == p[f]) ok = false;
      if (ok) good[j] = s;
    }
  }
  return good;
}

kit::SearchRun boyer_moore_search(const string& p, const string& t) {
  int m = p.size(), n = t.size();
  auto bad = bad_character_table(p);
  auto good = good_suffix_table(p);
  kit::SearchRun run;
  int end = m;
  while (end <= n) {
    run.windows.push_back(end);
    int j = 0;
    while (j < m && t[end - 1 - j] == p[m - 1 - j]) j++;
    if (j == m) {
      run.ends.push_back(end - 1);
      end += good[m];
    } else {
      char c = t[end - 1 - j];
      int b = bad.count(c) ? bad[c] : m;
      end += max(good[j], b - j);
    }
  }
  return run;
}
