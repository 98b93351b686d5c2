// The invariant: the state at level l and position j is active only if the text so far ends with a
// word at most l errors from the pattern's first j symbols. Each edge below keeps that true.
#include "trellis/distance/trellis.hpp"

#include <algorithm>

#include "trellis/automata/simulation.hpp"
#include "trellis/search/match.hpp"

namespace trellis {
namespace {

// States are numbered level by level, and each level is one shorter than that above it.
State state_at(int m, int level, int position) {
  const int states_above = level * (m + 1) - level * (level - 1) / 2;
  return states_above + (position - level);
}

State add_trellis_state(Trellis& trellis, int level, int position) {
  trellis.level.push_back(level);
  trellis.position.push_back(position);
  return trellis.nfa.add_state();
}

Trellis with_replacements(WordView pattern, int k, const Word& alphabet, bool by_any) {
  const int m = pattern_length(pattern);
  Trellis trellis{blank_nfa(alphabet, 0), {}, {}};
  for (int level = 0; level <= std::min(k, m); ++level) {
    for (int j = level; j < m; ++j) {
      const State state = add_trellis_state(trellis, level, j);
      trellis.nfa.next[state][pattern[j]] = {state + 1};
      if (level == k) continue;  // no error is left to spend
      // A replacement uses up a symbol of the text and one of the pattern.
      const Word replacements = by_any ? alphabet : all_but(alphabet, pattern[j]);
      trellis.nfa.add_edges(state, replacements, state_at(m, level + 1, j + 1));
    }
    trellis.nfa.finals.insert(add_trellis_state(trellis, level, m));
  }
  trellis.nfa.add_edges(0, alphabet, 0);  // a match may begin anywhere
  return trellis;
}

}  // namespace

Trellis hamming_trellis(WordView pattern, int k, const Word& alphabet) {
  return with_replacements(pattern, k, alphabet, true);
}

Trellis improved_hamming_trellis(WordView pattern, int k, const Word& alphabet) {
  return with_replacements(pattern, k, alphabet, false);
}

Trellis levenshtein_trellis(WordView pattern, int k, const Word& alphabet) {
  const int m = length(pattern);
  Trellis trellis = hamming_trellis(pattern, k, alphabet);
  for (int level = 0; level < std::min(k, m); ++level) {
    for (int j = level; j <= m; ++j) {
      const State state = state_at(m, level, j);
      // An insertion uses up a symbol of the text alone. The first state of a level needs none:
      // deletions from the start keep it active all the time.
      if (j > level) trellis.nfa.add_edges(state, alphabet, state_at(m, level + 1, j));
      // A deletion uses up a symbol of the pattern alone, so it reads nothing.
      if (j < m) trellis.nfa.epsilon[state] = {state_at(m, level + 1, j + 1)};
    }
  }
  return trellis;
}

Trellis damerau_trellis(WordView pattern, int k, const Word& alphabet) {
  const int m = length(pattern);
  Trellis trellis = levenshtein_trellis(pattern, k, alphabet);
  for (int level = 0; level < std::min(k, m); ++level) {
    for (int j = level; j + 1 < m; ++j) {
      // A transposition reads two symbols, the later one first, for the price of one error. The
      // state between them has no other way out, which is what makes the distance restricted.
      const State half = add_trellis_state(trellis, level + 1, mid_swap);
      trellis.nfa.next[state_at(m, level, j)][pattern[j + 1]].insert(half);
      trellis.nfa.next[half][pattern[j]] = {state_at(m, level + 1, j + 2)};
    }
  }
  return trellis;
}

std::map<int, int> approximate_matches(const Trellis& trellis, WordView text) {
  std::map<int, int> distances;
  Simulation simulation(trellis.nfa);
  for (int position = 1; position <= length(text); ++position) {
    simulation.read(text[position - 1]);
    for (const State state : simulation.active()) {
      if (!trellis.nfa.finals.contains(state)) continue;
      // Costlier ways to the same end may be active too. The distance is that of the cheapest.
      const int errors = trellis.level[state];
      const auto [entry, is_new] = distances.try_emplace(position, errors);
      if (!is_new) entry->second = std::min(entry->second, errors);
    }
  }
  return distances;
}

}  // namespace trellis
