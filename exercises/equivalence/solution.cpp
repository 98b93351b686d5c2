// Runs the two DFAs side by side. What can still happen after a word depends only on the pair of
// states that it leads to, so a search of the pairs covers all words.
#include "equivalence.hpp"

namespace {

using Pair = std::pair<int, int>;

// Where a DFA is after a missing transition. It stays there, and accepts nothing.
constexpr int nowhere = -1;

int step(const kit::Dfa& dfa, int state, char symbol) {
  if (state == nowhere) return nowhere;
  const auto edge = dfa.next[state].find(symbol);
  return edge == dfa.next[state].end() ? nowhere : edge->second;
}

// A pair of states, and the last step of a shortest word that leads to it.
struct Visit {
  Pair states;
  std::size_t parent = 0;  // the index of the visit from which `symbol` led here
  char symbol = 0;
};

// Every pair that some word leads to, breadth-first: those with shorter words come first.
std::vector<Visit> reachable_pairs(const kit::Dfa& a, const kit::Dfa& b) {
  std::set<char> symbols(a.alphabet.begin(), a.alphabet.end());
  symbols.insert(b.alphabet.begin(), b.alphabet.end());

  const Pair start{a.start, b.start};
  std::set<Pair> seen{start};
  std::vector<Visit> visits{{start, 0, 0}};
  for (std::size_t index = 0; index < visits.size(); ++index) {
    const auto [p, q] = visits[index].states;
    for (const char symbol : symbols) {
      const Pair target{step(a, p, symbol), step(b, q, symbol)};
      const bool is_new = seen.insert(target).second;
      if (is_new) visits.push_back({target, index, symbol});
    }
  }
  return visits;
}

std::string word_leading_to(const std::vector<Visit>& visits, std::size_t index) {
  std::string word;
  for (; index != 0; index = visits[index].parent) word += visits[index].symbol;
  std::reverse(word.begin(), word.end());
  return word;
}

}  // namespace

kit::Comparison compare_languages(const kit::Dfa& a, const kit::Dfa& b) {
  const std::vector<Visit> visits = reachable_pairs(a, b);
  for (std::size_t index = 0; index < visits.size(); ++index) {
    const auto [p, q] = visits[index].states;
    if (a.finals.contains(p) != b.finals.contains(q)) {
      return {.equivalent = false, .witness = word_leading_to(visits, index)};
    }
  }
  return {.equivalent = true, .witness = ""};
}

// A renaming has no choice: it must turn p into q for every reachable pair (p, q). That is
// possible if no state turns up in two pairs.
bool isomorphic(const kit::Dfa& a, const kit::Dfa& b) {
  std::set<int> paired_in_a;
  std::set<int> paired_in_b;
  for (const Visit& visit : reachable_pairs(a, b)) {
    const auto [p, q] = visit.states;
    if ((p == nowhere) != (q == nowhere)) return false;
    if (a.finals.contains(p) != b.finals.contains(q)) return false;
    if (paired_in_a.contains(p) || paired_in_b.contains(q)) return false;
    paired_in_a.insert(p);
    paired_in_b.insert(q);
  }
  return true;
}
