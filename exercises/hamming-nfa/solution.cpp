// State (l, j) means that the last j symbols read differ from the pattern's first j in at most l
// places, or in the improved form in exactly l. The two forms differ only in their diagonal edges.
#include "hamming-nfa.hpp"

namespace {

enum class Form { Plain, Improved };

int add_state(kit::LevelledNfa& trellis, int level) {
  trellis.nfa.next.emplace_back();
  trellis.nfa.epsilon.emplace_back();
  trellis.level.push_back(level);
  return static_cast<int>(trellis.level.size()) - 1;
}

// Adds the states (l, j) for 0 ≤ l ≤ k and l ≤ j ≤ length. Entry [l][j] is the number of (l, j).
std::vector<std::vector<int>> add_grid(kit::LevelledNfa& trellis, int length, int k) {
  std::vector<std::vector<int>> state(k + 1, std::vector<int>(length + 1));
  for (int l = 0; l <= k; ++l) {
    for (int j = l; j <= length; ++j) state[l][j] = add_state(trellis, l);
    trellis.nfa.finals.insert(state[l][length]);
  }
  trellis.nfa.start = state[0][0];
  return state;
}

void add_edges(kit::Nfa& nfa, int from, const std::string& symbols, int to) {
  for (const char symbol : symbols) nfa.next[from][symbol].insert(to);
}

kit::LevelledNfa build_trellis(const std::string& pattern, int k, const std::string& alphabet,
                               Form form) {
  const int length = static_cast<int>(pattern.size());
  kit::LevelledNfa trellis;
  kit::Nfa& nfa = trellis.nfa;
  nfa.alphabet = alphabet;
  const std::vector<std::vector<int>> state = add_grid(trellis, length, k);

  add_edges(nfa, nfa.start, alphabet, nfa.start);
  for (int l = 0; l <= k; ++l) {
    for (int j = l; j < length; ++j) {
      add_edges(nfa, state[l][j], {pattern[j]}, state[l][j + 1]);
      if (l == k) continue;
      std::string replacements = alphabet;
      if (form == Form::Improved) std::erase(replacements, pattern[j]);
      add_edges(nfa, state[l][j], replacements, state[l + 1][j + 1]);
    }
  }
  return trellis;
}

std::set<int> move_on(const kit::Nfa& nfa, const std::set<int>& states, char symbol) {
  std::set<int> targets;
  for (const int from : states) {
    const auto edges = nfa.next[from].find(symbol);
    if (edges != nfa.next[from].end()) targets.insert(edges->second.begin(), edges->second.end());
  }
  return targets;
}

std::string distinct_symbols(const std::string& word) {
  const std::set<char> symbols(word.begin(), word.end());
  return {symbols.begin(), symbols.end()};
}

}  // namespace

kit::LevelledNfa hamming_nfa(const std::string& pattern, int k, const std::string& alphabet) {
  return build_trellis(pattern, k, alphabet, Form::Plain);
}

kit::LevelledNfa improved_hamming_nfa(const std::string& pattern, int k,
                                      const std::string& alphabet) {
  return build_trellis(pattern, k, alphabet, Form::Improved);
}

// In the improved form at most one final state is active, and its level is the distance.
std::map<int, int> hamming_matches(const std::string& pattern, int k, const std::string& text) {
  const auto [nfa, level] = improved_hamming_nfa(pattern, k, distinct_symbols(pattern + text));
  std::map<int, int> matches;
  std::set<int> active{nfa.start};
  int end = 0;
  for (const char symbol : text) {
    active = move_on(nfa, active, symbol);
    ++end;
    for (const int state : nfa.finals) {
      if (active.contains(state)) matches[end] = level[state];
    }
  }
  return matches;
}
