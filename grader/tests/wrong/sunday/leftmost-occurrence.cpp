// Takes the leftmost occurrence of a symbol in the pattern, not the rightmost.
#include "sunday.hpp"

using namespace std;

map<char, int> sunday_shifts(const string& p) {
  int m = p.size();
  map<char, int> table;
  for (int i = m - 1; i >= 0; i--) table[p[i]] = m - i;
  return table;
}

kit::SearchRun sunday_search(const string& p, const string& t) {
  int m = p.size(), n = t.size();
  auto table = sunday_shifts(p);
  kit::SearchRun run;
  int end = m;
  while (end <= n) {
    run.windows.push_back(end);
    bool match = t.compare(end - m, m, p) == 0;
    if (match) run.ends.push_back(end);
    if (end == n) break;
    char c = t[end];
    end += table.count(c) ? table[c] : m + 1;
  }
  return run;
}
