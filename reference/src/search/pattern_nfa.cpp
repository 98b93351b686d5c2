// Three kinds of edge are added to the chain. A loop lets symbols of the text go by. An ε-edge to
// another row leaves out a symbol of the pattern. An edge to another row that reads any symbol
// alters one. Each automaton is a choice of where these go.
#include "trellis/search/pattern_nfa.hpp"

#include <algorithm>

#include "trellis/search/match.hpp"

namespace trellis {
namespace {

// Row r is the chain of the pattern without its first r symbols. After `read` symbols it wants
// pattern[r + read], and the state below it wants the symbol after that. So an ε-edge straight down
// skips one symbol. The first `skips` states of each row have such an edge.
Nfa rows_of_suffixes(WordView pattern, const Word& alphabet, int skips) {
  const int m = pattern_length(pattern);
  Nfa nfa = blank_nfa(alphabet, 0);
  for (int row = 0; row < m; ++row) {
    const State first = add_copy(nfa, exact_nfa(pattern.substr(row), alphabet));
    const State first_below = nfa.size();
    for (int read = 0; read < m - row; ++read) {
      nfa.finals.insert(first + read + 1);  // all but the first: the empty word does not count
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
  nfa.add_edges(0, alphabet, 0);  // anything may come before the pattern
  return nfa;
}

Nfa contains_nfa(WordView pattern, const Word& alphabet) {
  Nfa nfa = ends_with_nfa(pattern, alphabet);
  // Once the pattern has been seen, nothing that follows can undo that.
  nfa.add_edges(length(pattern), alphabet, length(pattern));
  return nfa;
}

Nfa contains_subsequence_nfa(WordView pattern, const Word& alphabet) {
  Nfa nfa = exact_nfa(pattern, alphabet);
  // Anything may come before, between and after the symbols.
  for (State state = 0; state < nfa.size(); ++state) nfa.add_edges(state, alphabet, state);
  return nfa;
}

Nfa subsequence_search_nfa(WordView pattern, const Word& alphabet) {
  Nfa nfa = ends_with_nfa(pattern, alphabet);
  // Taking the wanted symbol at once leaves the most text for the rest of the pattern.
  for (State state = 1; state < length(pattern); ++state)
    nfa.add_edges(state, all_but(alphabet, pattern[state]), state);
  return nfa;
}

Nfa altered_subsequence_nfa(WordView pattern, int k, const Word& alphabet) {
  const int m = pattern_length(pattern);
  const Nfa row = contains_subsequence_nfa(pattern, alphabet);
  Nfa nfa = row;
  // No more than m symbols can be altered, so further rows would add nothing.
  for (int altered = 1; altered <= std::min(k, m); ++altered) {
    const State first = add_copy(nfa, row);
    const State first_above = first - row.size();
    // Any symbol may stand in for the wanted one, at the price of going down a row.
    for (int read = 0; read < m; ++read)
      nfa.add_edges(first_above + read, alphabet, first + read + 1);
    nfa.finals.insert(first + m);
  }
  return nfa;
}

// A factor skips symbols only before its first. It drops those after its last by stopping early.
Nfa factors_nfa(WordView pattern, const Word& alphabet) {
  return rows_of_suffixes(pattern, alphabet, 1);
}

Nfa subsequences_nfa(WordView pattern, const Word& alphabet) {
  return rows_of_suffixes(pattern, alphabet, length(pattern));
}

}  // namespace trellis
