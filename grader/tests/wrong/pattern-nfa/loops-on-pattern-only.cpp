// Puts only the pattern's own symbols on the loops, not the whole alphabet.
#include "pattern-nfa.hpp"

using std::string;

static void loop(kit::Nfa& n, int q, const string& symbols) {
  for (char c : symbols) n.next[q][c].insert(q);
}

static string without(string symbols, char c) {
  std::erase(symbols, c);
  return symbols;
}

kit::Nfa exact_nfa(const string& p, const string& sigma) {
  int m = p.size();
  kit::Nfa n;
  n.alphabet = sigma;
  n.next.resize(m + 1);
  for (int i = 0; i < m; i++) n.next[i][p[i]].insert(i + 1);
  n.finals = {m};
  return n;
}

kit::Nfa ends_with_nfa(const string& p, const string& sigma) {
  kit::Nfa n = exact_nfa(p, sigma);
  loop(n, 0, p);
  return n;
}

kit::Nfa contains_nfa(const string& p, const string& sigma) {
  kit::Nfa n = ends_with_nfa(p, sigma);
  loop(n, p.size(), p);
  return n;
}

kit::Nfa contains_subsequence_nfa(const string& p, const string& sigma) {
  kit::Nfa n = exact_nfa(p, sigma);
  for (size_t i = 0; i <= p.size(); i++) loop(n, i, p);
  return n;
}

kit::Nfa subsequence_search_nfa(const string& p, const string& sigma) {
  kit::Nfa n = exact_nfa(p, sigma);
  for (size_t i = 0; i < p.size(); i++) loop(n, i, i == 0 ? p : without(p, p[i]));
  return n;
}

kit::Nfa altered_subsequence_nfa(const string& p, int k, const string& sigma) {
  int m = p.size();
  kit::Nfa n;
  n.alphabet = sigma;
  n.next.resize((k + 1) * (m + 1));
  for (int q = 0; q < (k + 1) * (m + 1); q++) {
    int row = q / (m + 1), i = q % (m + 1);
    loop(n, q, p);
    if (i == m) {
      n.finals.insert(q);
      continue;
    }
    n.next[q][p[i]].insert(q + 1);
    if (row == k) continue;
    for (char c : sigma) n.next[q][c].insert(q + m + 2);
  }
  return n;
}

static kit::Nfa rows(const string& p, const string& sigma, bool skip_anywhere) {
  int m = p.size(), q = 0;
  kit::Nfa n;
  n.alphabet = sigma;
  n.next.resize(m * (m + 3) / 2);
  n.epsilon.resize(n.next.size());
  for (int r = 0; r < m; r++) {
    for (int j = r; j <= m; j++, q++) {
      if (j > r) n.finals.insert(q);
      if (j == m) continue;
      n.next[q][p[j]].insert(q + 1);
      if (r + 1 < m && (j == r || skip_anywhere)) n.epsilon[q].insert(q + m - r + 1);
    }
  }
  return n;
}

kit::Nfa factors_nfa(const string& p, const string& sigma) { return rows(p, sigma, false); }

kit::Nfa subsequences_nfa(const string& p, const string& sigma) { return rows(p, sigma, true); }
