#include "trellis/automata/bit_vector.hpp"

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

Bits as_bits(const StateSet& states, int size) {
  Bits bits(size);
  for (const State state : states) bits[state] = true;
  return bits;
}

BitTable bit_table(const Nfa& nfa) {
  BitTable table{as_bits(epsilon_closure(nfa, nfa.start), nfa.size()), {}};
  for (const Symbol symbol : nfa.alphabet) {
    for (State state = 0; state < nfa.size(); ++state) {
      const StateSet targets = epsilon_closure_of_set(nfa, successors(nfa, {state}, symbol));
      table.rows[symbol].push_back(as_bits(targets, nfa.size()));
    }
  }
  return table;
}

Bits next_vector(const BitTable& table, const Bits& active, Symbol symbol) {
  Bits next(active.size());
  const auto rows = table.rows.find(table.rows.contains(symbol) ? symbol : other_symbol);
  if (rows == table.rows.end()) return next;
  for (std::size_t p = 0; p < active.size(); ++p) {
    if (!active[p]) continue;
    for (std::size_t q = 0; q < next.size(); ++q) next[q] = next[q] || rows->second[p][q];
  }
  return next;
}

std::vector<Bits> bit_vectors(const BitTable& table, WordView word) {
  std::vector<Bits> vectors{table.start};
  for (const Symbol symbol : word) vectors.push_back(next_vector(table, vectors.back(), symbol));
  return vectors;
}

}  // namespace trellis
