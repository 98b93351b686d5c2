// Reports a window only if the state in which the reading stops is final.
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
  for (size_t q = 0; q < rows.size(); q++) {
    rows[q].other = lmin;
    for (char c : dfa.alphabet)
      if (!dfa.next[q].count(c)) rows[q].shift[c] = lmin;
  }
  for (int t = lmin - 1; t >= 1; t--) {
    // Pairs of the window's state and the later match's, which is -1 once that match has begun.
    set<pair<int, int>> seen;
    vector<pair<int, int>> todo;
    for (int p : after(dfa, t)) todo.push_back({dfa.start, p});
    while (!todo.empty()) {
      auto [q, p] = todo.back();
      todo.pop_back();
      if (dfa.finals.count(p)) p = -1;
      if (!seen.insert({q, p}).second) continue;
      if (p < 0) rows[q].other = t;
      for (char c : dfa.alphabet) {
        if (p >= 0 && !dfa.next[p].count(c)) continue;
        if (dfa.next[q].count(c))
          todo.push_back({dfa.next[q].at(c), p < 0 ? -1 : dfa.next[p].at(c)});
        else
          rows[q].shift[c] = t;
      }
    }
  }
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
      hits = is_final[q];
    }
    if (hits > 0) run.ends.push_back(end);
    end += i >= 0 && shifts[q].shift.count(text[i]) ? shifts[q].shift.at(text[i]) : shifts[q].other;
  }
  return run;
}
