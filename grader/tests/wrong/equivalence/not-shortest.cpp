// Searches depth-first, so its witness is a true one but not always a shortest.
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
  std::set<Pair> seen;
  std::string word;
  // Each entry is a pair, and the length and last symbol of the word that leads to it.
  std::vector<std::pair<Pair, std::pair<std::size_t, char>>> todo{{{a.start, b.start}, {0, 0}}};
  while (!todo.empty()) {
    const auto [p, q] = todo.back().first;
    const auto [length, last] = todo.back().second;
    todo.pop_back();
    if (!seen.insert({p, q}).second) continue;
    word.resize(length);
    if (length > 0) word.back() = last;
    if (a.finals.count(p) != b.finals.count(q)) return {false, word};
    for (auto c = alphabet.rbegin(); c != alphabet.rend(); ++c)
      todo.push_back({{go(a, p, *c), go(b, q, *c)}, {length + 1, *c}});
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
