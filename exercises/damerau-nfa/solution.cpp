// Levenshtein's trellis, where (l, j) means that l edits can turn the pattern's first j symbols
// into a suffix of the text read so far, with a detour of two edges for each transposition.
#include "damerau-nfa.hpp"

namespace {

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

// The state halfway has no other edges, so nothing can edit the swapped symbols again.
void add_transposition(kit::LevelledNfa& trellis, int from, char first, char second, int to) {
  const int halfway = add_state(trellis, trellis.level[to]);
  add_edges(trellis.nfa, from, {second}, halfway);
  add_edges(trellis.nfa, halfway, {first}, to);
}

std::set<int> closure(const kit::Nfa& nfa, std::set<int> states) {
  std::vector<int> unexplored(states.begin(), states.end());
  while (!unexplored.empty()) {
    const int from = unexplored.back();
    unexplored.pop_back();
    for (const int to : nfa.epsilon[from]) {
      const bool is_new = states.insert(to).second;
      if (is_new) unexplored.push_back(to);
    }
  }
  return states;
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

kit::LevelledNfa damerau_nfa(const std::string& pattern, int k, const std::string& alphabet) {
  const int length = static_cast<int>(pattern.size());
  kit::LevelledNfa trellis;
  kit::Nfa& nfa = trellis.nfa;
  nfa.alphabet = alphabet;
  const std::vector<std::vector<int>> state = add_grid(trellis, length, k);

  add_edges(nfa, nfa.start, alphabet, nfa.start);
  for (int l = 0; l <= k; ++l) {
    for (int j = l; j < length; ++j) add_edges(nfa, state[l][j], {pattern[j]}, state[l][j + 1]);
  }
  for (int l = 0; l < k; ++l) {
    for (int j = l; j < length; ++j) {
      add_edges(nfa, state[l][j], alphabet, state[l + 1][j + 1]);      // replace pattern[j]
      nfa.epsilon[state[l][j]].insert(state[l + 1][j + 1]);            // delete it
      add_edges(nfa, state[l][j + 1], alphabet, state[l + 1][j + 1]);  // insert a symbol after it
    }
    for (int j = l; j + 2 <= length; ++j) {
      add_transposition(trellis, state[l][j], pattern[j], pattern[j + 1], state[l + 1][j + 2]);
    }
  }
  return trellis;
}

std::map<int, int> damerau_matches(const std::string& pattern, int k, const std::string& text) {
  const auto [nfa, level] = damerau_nfa(pattern, k, distinct_symbols(pattern + text));
  std::map<int, int> matches;
  std::set<int> active = closure(nfa, {nfa.start});
  int end = 0;
  for (const char symbol : text) {
    active = closure(nfa, move_on(nfa, active, symbol));
    ++end;
    // The final states are numbered by rising level, and emplace keeps the first value of a key.
    for (const int state : nfa.finals) {
      if (active.contains(state)) matches.emplace(end, level[state]);
    }
  }
  return matches;
}
