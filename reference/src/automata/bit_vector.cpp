// A set of states is a vector with a bit for each state. The table says where each single state
// goes, and the step of a whole set is put together from those rows.
#include "trellis/automata/bit_vector.hpp"

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

Bits as_bits(const StateSet& states, int size) {
  Bits bits(size);
  for (const State state : states) bits[state] = true;
  return bits;
}

// The closure of a union is the union of the closures. So the rows can be closed here, once, and a
// run never has to look at an ε-edge.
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
  const Symbol column = table.rows.contains(symbol) ? symbol : other_symbol;
  const auto rows = table.rows.find(column);
  if (rows == table.rows.end()) return next;  // no edge reads the symbol, so every path ends

  // δ(S, a) is the union of δ(p, a) over p in S, and the union of bit vectors is their OR.
  for (std::size_t p = 0; p < active.size(); ++p) {
    if (!active[p]) continue;
    const Bits& targets = rows->second[p];
    for (std::size_t q = 0; q < next.size(); ++q) next[q] = next[q] || targets[q];
  }
  return next;
}

std::vector<Bits> bit_vectors(const BitTable& table, WordView word) {
  std::vector<Bits> vectors{table.start};
  for (const Symbol symbol : word) vectors.push_back(next_vector(table, vectors.back(), symbol));
  return vectors;
}

}  // namespace trellis
