// Does not cap char(a) at LMIN + 1.
#include "commentz-walter.hpp"

using namespace std;

static int shortest(const vector<string>& patterns) {
  size_t lmin = patterns[0].size();
  for (auto& p : patterns) lmin = min(lmin, p.size());
  return lmin;
}

static set<string> reverse_all(const vector<string>& patterns) {
  set<string> words;
  for (auto& p : patterns) words.emplace(p.rbegin(), p.rend());
  return words;
}

map<char, int> cw_char(const vector<string>& patterns) {
  map<char, int> depth;
  for (auto& w : reverse_all(patterns)) {
    for (int i = 0; i < (int)w.size(); i++) {
      if (!depth.count(w[i]) || i + 1 < depth[w[i]]) depth[w[i]] = i + 1;
    }
  }
  return depth;
}

map<string, kit::TrieShifts> cw_shifts(const vector<string>& patterns) {
  int lmin = shortest(patterns);
  set<string> finals = reverse_all(patterns), states;
  for (auto& w : finals)
    for (size_t n = 1; n <= w.size(); n++) states.insert(w.substr(0, n));
  map<string, kit::TrieShifts> shifts;
  shifts[""] = {1, lmin};
  for (auto& w : states) {
    int s1 = lmin;
    int s2 = shifts[w.substr(0, w.size() - 1)].shift2;
    for (auto& v : states) {
      if (v.size() <= w.size() || !v.ends_with(w)) continue;
      int gap = v.size() - w.size();
      s1 = min(s1, gap);
      if (finals.count(v)) s2 = min(s2, gap);
    }
    shifts[w] = {s1, s2};
  }
  return shifts;
}

kit::DictionaryRun cw_search(const vector<string>& patterns, const string& text) {
  int lmin = shortest(patterns);
  auto finals = reverse_all(patterns);
  auto depth = cw_char(patterns);
  auto shifts = cw_shifts(patterns);
  kit::DictionaryRun run;
  for (int end = lmin; end <= (int)text.size();) {
    run.windows.push_back(end);
    string w;
    int i = end - 1;
    while (i >= 0 && shifts.count(w + text[i])) {
      w += text[i--];
      if (finals.count(w)) run.matches.push_back({end, string(w.rbegin(), w.rend())});
    }
    int c = i >= 0 && depth.count(text[i]) ? depth[text[i]] : lmin + 1;
    end += min(max(shifts[w].shift1, c - (int)w.size() - 1), shifts[w].shift2);
  }
  return run;
}
