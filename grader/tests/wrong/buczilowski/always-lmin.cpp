// Makes every shift the length of the shortest match.
#include "buczilowski.hpp"

using namespace std;

static set<int> after(const kit::Dfa& dfa, int steps) {
  set<int> now = {dfa.start};
  while (steps--) {
    set<int> then;
    for (int q : now)
      for (auto [c, to] : dfa.next[q]) then.insert(to);
    now = then;
  }
  return now;
}

static int shortest(const kit::Dfa& dfa) {
  for (int t = 1;; t++)
    for (int q : after(dfa, t))
      if (dfa.finals.count(q)) return t;
}

vector<kit::ShiftRow> buc_shifts(const kit::Dfa& dfa) {
  int lmin = shortest(dfa);
  vector<kit::ShiftRow> rows(dfa.next.size());
  for (auto& row : rows) row.other = lmin;
  return rows;
}

kit::SearchRun buc_search(const kit::Dfa& dfa, const vector<kit::ShiftRow>& shifts,
                          const string& text) {
  int n = text.size();
  vector<vector<int>> go(dfa.next.size(), vector<int>(256, -1));
  vector<int> is_final(dfa.next.size());
  for (size_t q = 0; q < go.size(); q++)
    for (auto [c, to] : dfa.next[q]) go[q][(unsigned char)c] = to;
  for (int q : dfa.finals) is_final[q] = 1;
  kit::SearchRun run;
  int end = shortest(dfa);
  while (end <= n) {
    run.windows.push_back(end);
    int q = dfa.start, i = end - 1, hits = 0;
    while (i >= 0 && go[q][(unsigned char)text[i]] >= 0) {
      q = go[q][(unsigned char)text[i--]];
      hits += is_final[q];
    }
    if (hits > 0) run.ends.push_back(end);
    end += i >= 0 && shifts[q].shift.count(text[i]) ? shifts[q].shift.at(text[i]) : shifts[q].other;
  }
  return run;
}
