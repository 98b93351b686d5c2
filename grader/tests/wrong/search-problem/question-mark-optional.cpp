// Lets ? stand for nothing as well as for any one symbol.
#include "search-problem.hpp"

using namespace std;
using kit::Nfa;

static int add(Nfa& a) {
  a.next.emplace_back();
  a.epsilon.emplace_back();
  return a.next.size() - 1;
}

// `copies` times the states of a, with no edges and no finals.
static Nfa blank(const Nfa& a, int copies) {
  Nfa r;
  r.alphabet = a.alphabet;
  r.start = a.start;
  r.next.resize(a.next.size() * copies);
  r.epsilon.resize(r.next.size());
  return r;
}

// What q leads to along ε-edges, or along all edges.
static set<int> reach(const Nfa& a, int q, bool all) {
  set<int> seen;
  vector<int> todo = {q};
  while (!todo.empty()) {
    q = todo.back();
    todo.pop_back();
    if (!seen.insert(q).second) continue;
    for (int to : a.epsilon[q]) todo.push_back(to);
    if (all)
      for (auto& [c, tos] : a.next[q]) todo.insert(todo.end(), tos.begin(), tos.end());
  }
  return seen;
}

// The words of a with at least `least` symbols, without ε-edges.
static Nfa at_least(const Nfa& a, int least) {
  int n = a.next.size();
  Nfa r = blank(a, least + 1);
  for (int q = 0; q < n; q++)
    for (int p : reach(a, q, false)) {
      if (a.finals.count(p)) r.finals.insert(least * n + q);
      for (int i = 0; i <= least; i++)
        for (auto& [c, tos] : a.next[p])
          for (int to : tos) r.next[i * n + q][c].insert(min(i + 1, least) * n + to);
    }
  return r;
}

Nfa dont_care(const Nfa& a) {
  Nfa r = a;
  for (size_t q = 0; q < a.next.size(); q++) {
    if (!a.next[q].count('?')) continue;
    r.next[q].erase('?');
    for (int to : a.next[q].at('?')) {
      for (char c : a.alphabet) r.next[q][c].insert(to);
      r.epsilon[q].insert(to);
    }
  }
  return at_least(r, 0);
}

Nfa factors(const Nfa& a, int min_length) {
  Nfa r = a;
  r.start = add(r);
  for (int q : reach(a, a.start, true)) {
    r.epsilon[r.start].insert(q);
    for (int p : reach(a, q, true))
      if (a.finals.count(p)) r.finals.insert(q);
  }
  return at_least(r, min_length);
}

Nfa subsequences(const Nfa& a, int min_length) {
  Nfa skips = a;
  for (size_t q = 0; q < a.next.size(); q++)
    for (auto& [c, tos] : a.next[q]) skips.epsilon[q].insert(tos.begin(), tos.end());
  return at_least(skips, min_length);
}

Nfa within_distance(const Nfa& a, char metric, int k) {
  int n = a.next.size();
  Nfa r = blank(a, k + 1);
  for (int l = 0; l <= k; l++)
    for (int q = 0; q < n; q++) {
      if (a.finals.count(q)) r.finals.insert(l * n + q);
      if (l < k && metric != 'R')
        for (char x : a.alphabet) r.next[l * n + q][x].insert((l + 1) * n + q);
      map<char, int> half;
      for (auto& [c, tos] : a.next[q])
        for (int to : tos) {
          r.next[l * n + q][c].insert(l * n + to);
          if (l == k) continue;
          for (char x : a.alphabet) r.next[l * n + q][x].insert((l + 1) * n + to);
          if (metric != 'R') r.epsilon[l * n + q].insert((l + 1) * n + to);
          if (metric != 'G') continue;
          for (auto& [d, further] : a.next[to]) {
            if (!half.count(d)) half[d] = add(r);
            r.next[l * n + q][d].insert(half[d]);
            for (int s : further) r.next[half[d]][c].insert((l + 1) * n + s);
          }
        }
    }
  return r;
}

// Copy 0 is before the word, copy 1 inside it and copy 2 after it.
Nfa scattered(const Nfa& a) {
  int n = a.next.size();
  Nfa r = blank(a, 3);
  for (int q = 0; q < n; q++) {
    if (a.finals.count(q)) r.finals.insert(2 * n + q);
    for (char c : a.alphabet) r.next[n + q][c].insert(n + q);
    for (int i = 0; i < 3; i++)
      for (int to : a.epsilon[q]) r.epsilon[i * n + q].insert(i * n + to);
    for (int i = 0; i < 2; i++)
      for (auto& [c, tos] : a.next[q])
        for (int to : tos) r.next[i * n + q][c].insert({n + to, 2 * n + to});
  }
  return r;
}

static void enter(const Nfa& a, int q, vector<char>& on) {
  on[q] = 1;
  for (int to : a.epsilon[q])
    if (!on[to]) enter(a, to, on);
}

vector<int> search_ends(const string& code, const vector<kit::SearchItem>& items,
                        const string& text) {
  int n = text.size();
  vector<int> ends;
  vector<bool> may_start(n + 1, true);
  for (auto& item : items) {
    Nfa a = item.nfa;
    if (code[4] == 'D') a = dont_care(a);
    if (code[1] == 'S')
      a = code[0] == 'S' ? factors(a, item.min_length) : subsequences(a, item.min_length);
    if (code[3] != 'E') a = within_distance(a, code[3], item.k);
    if (code[0] == 'Q') a = scattered(a);
    ends.clear();
    vector<char> on(a.next.size());
    for (int i = 0; i < n; i++) {
      if (may_start[i]) enter(a, a.start, on);
      vector<char> then(on.size());
      for (size_t q = 0; q < on.size(); q++)
        if (on[q])
          for (int to : a.next[q][text[i]])
            if (!then[to]) enter(a, to, then);
      on = then;
      if (any_of(a.finals.begin(), a.finals.end(), [&](int q) { return on[q]; }))
        ends.push_back(i + 1);
    }
    for (int i = 0; i <= n; i++) may_start[i] = !ends.empty() && i >= ends[0];
  }
  return ends;
}
