// Follows only the least target of each edge set.
#include "lazy-dfa.hpp"

static void add_closed(const kit::Nfa& nfa, int q, std::set<int>& states) {
  if (!states.insert(q).second) return;
  for (int p : nfa.epsilon[q]) add_closed(nfa, p, states);
}

static std::set<int> step(const kit::Nfa& nfa, const std::set<int>& states, char c) {
  std::set<int> next;
  for (int q : states) {
    if (!nfa.next[q].count(c)) continue;
    if (!nfa.next[q].at(c).empty()) add_closed(nfa, *nfa.next[q].at(c).begin(), next);
  }
  return next;
}

std::vector<std::set<int>> subsets_built(const kit::Nfa& nfa, const std::string& text,
                                         int capacity) {
  std::set<int> now;
  add_closed(nfa, nfa.start, now);
  std::set<std::set<int>> cache{now};
  std::vector<std::set<int>> built{now};
  for (char c : text) {
    now = step(nfa, now, c);
    if (cache.count(now)) continue;
    if (static_cast<int>(cache.size()) >= capacity) cache.clear();
    cache.insert(now);
    built.push_back(now);
  }
  return built;
}

std::vector<int> lazy_ends(const kit::Nfa& nfa, const std::string& text, int) {
  std::set<int> now;
  add_closed(nfa, nfa.start, now);
  std::vector<int> ends;
  for (int i = 0; i < static_cast<int>(text.size()); ++i) {
    now = step(nfa, now, text[i]);
    bool is_final = false;
    for (int q : now) is_final = is_final || nfa.finals.count(q);
    if (is_final) ends.push_back(i + 1);
  }
  return ends;
}
