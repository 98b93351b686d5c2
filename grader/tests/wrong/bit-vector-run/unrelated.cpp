// Never picks the row of the last state: the loop over the bits stops one short.
#include "bit-vector-run.hpp"

using Table = std::map<char, std::vector<kit::Bits>>;

static void set_closed(const kit::Nfa& nfa, int q, kit::Bits& bits) {
  if (bits[q]) return;
  bits[q] = true;
  for (int p : nfa.epsilon[q]) set_closed(nfa, p, bits);
}

Table bit_table(const kit::Nfa& nfa) {
  const std::size_t n = nfa.next.size();
  Table table;
  for (char c : nfa.alphabet) table[c].assign(n, kit::Bits(n));
  for (std::size_t p = 0; p < n; ++p)
    for (const auto& [c, to] : nfa.next[p])
      for (int q : to) set_closed(nfa, q, table[c][p]);
  return table;
}

std::vector<kit::Bits> bit_vectors(const kit::Nfa& nfa, const std::string& word) {
  const std::size_t n = nfa.next.size();
  const Table table = bit_table(nfa);
  std::vector<kit::Bits> run(1, kit::Bits(n));
  set_closed(nfa, nfa.start, run[0]);
  for (char c : word) {
    kit::Bits next(n);
    for (std::size_t p = 0; p + 1 < n; ++p) {
      if (!run.back()[p] || !table.count(c)) continue;
      const kit::Bits& row = table.at(c)[p];
      for (std::size_t q = 0; q < n; ++q)
        if (row[q]) next[q] = true;
    }
    run.push_back(next);
  }
  return run;
}
