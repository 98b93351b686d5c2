#include "trellis/search/pattern_nfa.hpp"

#include <algorithm>
#include "trellis/search/match.hpp"

namespace trellis {
namespace {

// `skips` is how many states at the beginning of each row have an ε-edge that skips a symbol.
Nfa rows_of_suffixes(WordView pattern, const Word& alphabet, int skips) {
  const int m = pattern_length(pattern);
  Nfa nfa = blank_nfa(alphabet, 0);
  for (int row = 0; row < m; ++row) {
    const State first = add_copy(nfa, exact_nfa(pattern.substr(row), alphabet));
    const State first_below = nfa.size();
    for (int read = 0; read < m - row; ++read) {
      nfa.finals.insert(first + read + 1);
      if (read < skips && row + 1 < m) nfa.epsilon[first + read] = {first_below + read};
    }
  }
  return nfa;
}

}  // namespace

Nfa exact_nfa(WordView pattern, const Word& alphabet) {
  const int m = pattern_length(pattern);
  Nfa nfa = blank_nfa(alphabet, m + 1);
  for (State state = 0; state < m; ++state) nfa.next[state][pattern[state]] = {state + 1};
  nfa.finals = {m};
  return nfa;
}

Nfa ends_with_nfa(WordView pattern, const Word& alphabet) {
  Nfa nfa = exact_nfa(pattern, alphabet);
  nfa.add_edges(0, alphabet, 0);
  return nfa;
}

Nfa contains_nfa(WordView pattern, const Word& alphabet) {
  Nfa nfa = ends_with_nfa(pattern, alphabet);
  nfa.add_edges(length(pattern), alphabet, length(pattern));
  return nfa;
}

Nfa contains_subsequence_nfa(WordView pattern, const Word& alphabet) {
  Nfa nfa = exact_nfa(pattern, alphabet);
  for (State state = 0; state < nfa.size(); ++state) nfa.add_edges(state, alphabet, state);
  return nfa;
}

Nfa subsequence_search_nfa(WordView pattern, const Word& alphabet) {
  Nfa nfa = ends_with_nfa(pattern, alphabet);
  for (State state = 1; state < length(pattern); ++state)
    nfa.add_edges(state, all_but(alphabet, pattern[state]), state);
  return nfa;
}

Nfa altered_subsequence_nfa(WordView pattern, int k, const Word& alphabet) {
  const int m = pattern_length(pattern);
  const Nfa row = contains_subsequence_nfa(pattern, alphabet);
  Nfa nfa = row;
  for (int altered = 1; altered <= std::min(k, m); ++altered) {
    const State first = add_copy(nfa, row);
    const State first_above = first - row.size();
    for (int read = 0; read < m; ++read)
      nfa.add_edges(first_above + read, alphabet, first + read + 1);
    nfa.finals.insert(first + m);
  }
  return nfa;
}

Nfa factors_nfa(WordView pattern, const Word& alphabet) {
  return rows_of_suffixes(pattern, alphabet, 1);
}

Nfa subsequences_nfa(WordView pattern, const Word& alphabet) {
  return rows_of_suffixes(pattern, alphabet, length(pattern));
}

}  // namespace trellis
