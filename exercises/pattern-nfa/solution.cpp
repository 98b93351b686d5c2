// Every automaton here is made of chains that spell the pattern or a suffix of it. They differ in
// their loops, in their final states, and in the edges that lead from one chain to the next.
#include "pattern-nfa.hpp"

namespace {

int length_of(const std::string& word) { return static_cast<int>(word.size()); }

kit::Nfa without_states(const std::string& alphabet) {
  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  return nfa;
}

// Adds word.size() + 1 states in a row whose edges spell `word`, and returns the first of them.
int add_chain(kit::Nfa& nfa, const std::string& word) {
  const int first = static_cast<int>(nfa.next.size());
  nfa.next.resize(first + word.size() + 1);
  nfa.epsilon.resize(nfa.next.size());
  for (int i = 0; i < length_of(word); ++i) nfa.next[first + i][word[i]].insert(first + i + 1);
  return first;
}

void add_edges_on_all(kit::Nfa& nfa, int from, int to) {
  for (const char symbol : nfa.alphabet) nfa.next[from][symbol].insert(to);
}

void add_loop_on_all(kit::Nfa& nfa, int state) { add_edges_on_all(nfa, state, state); }

// Adds a row for each non-empty suffix, longest first, and returns the first state of each. All the
// other states are final, since a symbol has been read on the way to them.
std::vector<int> add_suffix_rows(kit::Nfa& nfa, const std::string& pattern) {
  std::vector<int> rows;
  for (int skipped = 0; skipped < length_of(pattern); ++skipped) {
    const std::string suffix = pattern.substr(skipped);
    const int first = add_chain(nfa, suffix);
    for (int read = 1; read <= length_of(suffix); ++read) nfa.finals.insert(first + read);
    rows.push_back(first);
  }
  return rows;
}

}  // namespace

kit::Nfa exact_nfa(const std::string& pattern, const std::string& alphabet) {
  kit::Nfa nfa = without_states(alphabet);
  add_chain(nfa, pattern);
  nfa.finals = {length_of(pattern)};
  return nfa;
}

kit::Nfa ends_with_nfa(const std::string& pattern, const std::string& alphabet) {
  kit::Nfa nfa = exact_nfa(pattern, alphabet);
  add_loop_on_all(nfa, 0);
  return nfa;
}

kit::Nfa contains_nfa(const std::string& pattern, const std::string& alphabet) {
  kit::Nfa nfa = ends_with_nfa(pattern, alphabet);
  add_loop_on_all(nfa, length_of(pattern));
  return nfa;
}

kit::Nfa contains_subsequence_nfa(const std::string& pattern, const std::string& alphabet) {
  kit::Nfa nfa = exact_nfa(pattern, alphabet);
  for (int state = 0; state <= length_of(pattern); ++state) add_loop_on_all(nfa, state);
  return nfa;
}

kit::Nfa subsequence_search_nfa(const std::string& pattern, const std::string& alphabet) {
  kit::Nfa nfa = ends_with_nfa(pattern, alphabet);
  for (int state = 1; state < length_of(pattern); ++state) {
    for (const char symbol : alphabet) {
      if (symbol != pattern[state]) nfa.next[state][symbol].insert(state);
    }
  }
  return nfa;
}

// One row for each number of alterations so far. An alteration passes a symbol of the pattern on
// any symbol at all, and goes one row down.
kit::Nfa altered_subsequence_nfa(const std::string& pattern, int k, const std::string& alphabet) {
  const int length = length_of(pattern);
  kit::Nfa nfa = without_states(alphabet);
  std::vector<int> rows(k + 1);
  for (int& row : rows) {
    row = add_chain(nfa, pattern);
    for (int i = 0; i <= length; ++i) add_loop_on_all(nfa, row + i);
    nfa.finals.insert(row + length);
  }
  for (int altered = 0; altered < k; ++altered) {
    for (int i = 0; i < length; ++i) {
      add_edges_on_all(nfa, rows[altered] + i, rows[altered + 1] + i + 1);
    }
  }
  return nfa;
}

// A factor is a prefix of a suffix: symbols may be skipped only before the first one is read.
kit::Nfa factors_nfa(const std::string& pattern, const std::string& alphabet) {
  kit::Nfa nfa = without_states(alphabet);
  const std::vector<int> rows = add_suffix_rows(nfa, pattern);
  for (int skipped = 0; skipped + 1 < length_of(pattern); ++skipped) {
    nfa.epsilon[rows[skipped]].insert(rows[skipped + 1]);
  }
  return nfa;
}

// Here a symbol may be skipped at any time. The next row begins one symbol later in the pattern, so
// the same place in that row is one symbol further on.
kit::Nfa subsequences_nfa(const std::string& pattern, const std::string& alphabet) {
  kit::Nfa nfa = without_states(alphabet);
  const std::vector<int> rows = add_suffix_rows(nfa, pattern);
  for (int skipped = 0; skipped + 1 < length_of(pattern); ++skipped) {
    for (int read = 0; skipped + read < length_of(pattern); ++read) {
      nfa.epsilon[rows[skipped] + read].insert(rows[skipped + 1] + read);
    }
  }
  return nfa;
}
