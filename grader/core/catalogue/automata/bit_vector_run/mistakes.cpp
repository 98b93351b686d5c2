#include <algorithm>

#include "catalogue/automata/bit_vector_run/entry.hpp"

namespace trellis::grader::bit_vector_run_entry {
namespace {

using Alter = void (*)(const Nfa&, BitTable&);
using NextVector = Bits (*)(const BitTable&, const Bits& active, Symbol);

BitTable altered_table(const Input& input, Alter alter) {
  BitTable table = bit_table_of(input);
  alter(input.automaton().nfa, table);
  return table;
}

Symptom table_with(Alter alter) {
  return {&table_part, [=](const Input& in) { return rows_answer(in, altered_table(in, alter)); }};
}

Symptom run_with(Alter alter, NextVector next = next_vector) {
  return {&vectors_part, [=](const Input& input) {
            const BitTable table = altered_table(input, alter);
            std::vector<Bits> vectors{table.start};
            for (const Symbol symbol : input.word("word"))
              vectors.push_back(next(table, vectors.back(), symbol));
            return vectors_answer(vectors);
          }};
}

void unaltered(const Nfa& /*nfa*/, BitTable& /*table*/) {}

void unclosed_rows(const Nfa& nfa, BitTable& table) {
  for (auto& [symbol, rows] : table.rows) {
    for (State p = 0; p < nfa.size(); ++p)
      rows[p] = as_bits(successors(nfa, {p}, symbol), nfa.size());
  }
}

void transposed(const Nfa& nfa, BitTable& table) {
  for (auto& [symbol, rows] : table.rows) {
    for (State p = 0; p < nfa.size(); ++p) {
      for (State q = 0; q < p; ++q) Bits::swap(rows[p][q], rows[q][p]);
    }
  }
}

void unclosed_start(const Nfa& nfa, BitTable& table) {
  table.start = as_bits({nfa.start}, nfa.size());
}

Bits onto_the_old(const BitTable& table, const Bits& active, Symbol symbol) {
  Bits next = next_vector(table, active, symbol);
  for (std::size_t q = 0; q < next.size(); ++q) next[q] = next[q] || active[q];
  return next;
}

Bits last_active_row(const BitTable& table, const Bits& active, Symbol symbol) {
  const auto found = std::find(active.rbegin(), active.rend(), true);
  if (found == active.rend()) return active;
  const auto last = static_cast<State>(active.rend() - found - 1);
  return next_vector(table, as_bits({last}, static_cast<int>(active.size())), symbol);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"table-not-closed",
       "not closing the table's rows under ε",
       "The run itself never looks at an ε-edge, so the table has to have followed them.",
       {table_with(unclosed_rows), run_with(unclosed_rows)}},
      {"table-transposed",
       "swapping the table's two states",
       "A row belongs to the state that is left, and its bits to the states that are entered.",
       {table_with(transposed)},
       Mistake::Kind::Convention},
      {"start-not-closed",
       "not closing the start state under ε",
       "Before the first symbol is read, where can the NFA be already?",
       {run_with(unclosed_start)}},
      {"vector-not-cleared",
       "adding the new bits to the old vector",
       "A symbol has to be read. A state with no edge for it drops out.",
       {run_with(unaltered, onto_the_old)}},
      {"last-row-wins",
       "letting each row replace the one before",
       "Every active state has its say in the next vector.",
       {run_with(unaltered, last_active_row)}},
  };
}

}  // namespace trellis::grader::bit_vector_run_entry
