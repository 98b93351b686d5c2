// Looks only for a word that a accepts and b rejects.
#include "equivalence.hpp"

using Pair = std::pair<int, int>;

static int go(const kit::Dfa& dfa, int q, char c) {
  return q >= 0 && dfa.next[q].count(c) ? dfa.next[q].at(c) : -1;
}

static std::set<char> symbols(const kit::Dfa& a, const kit::Dfa& b) {
  const std::string both = a.alphabet + b.alphabet;
  return {both.begin(), both.end()};
}

kit::Comparison compare_languages(const kit::Dfa& a, const kit::Dfa& b) {
  const std::set<char> alphabet = symbols(a, b);
  std::set<Pair> seen{{a.start, b.start}};
  std::vector<Pair> pairs{{a.start, b.start}};
  std::vector<std::pair<std::size_t, char>> came_from(1);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto [p, q] = pairs[i];
    if (a.finals.count(p) && !b.finals.count(q)) {
      std::string word;
      for (std::size_t j = i; j > 0; j = came_from[j].first) word = came_from[j].second + word;
      return {false, word};
    }
    for (char c : alphabet) {
      const Pair to{go(a, p, c), go(b, q, c)};
      if (!seen.insert(to).second) continue;
      pairs.push_back(to);
      came_from.push_back({i, c});
    }
  }
  return {true, ""};
}

static bool match(const kit::Dfa& a, const kit::Dfa& b, int p, int q, std::map<int, int>& name,
                  std::set<int>& taken) {
  if (p < 0 || q < 0) return p == q;
  if (name.count(p)) return name[p] == q;
  if (!taken.insert(q).second || a.finals.count(p) != b.finals.count(q)) return false;
  name[p] = q;
  for (char c : symbols(a, b))
    if (!match(a, b, go(a, p, c), go(b, q, c), name, taken)) return false;
  return true;
}

bool isomorphic(const kit::Dfa& a, const kit::Dfa& b) {
  std::map<int, int> name;
  std::set<int> taken;
  return match(a, b, a.start, b.start, name, taken);
}
