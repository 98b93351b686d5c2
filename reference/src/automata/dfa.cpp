// A DFA is its transition table, with a row for each state and a column for each symbol. A step
// finds its column by a search in the alphabet, so it is O(|alphabet|).
#include "trellis/automata/dfa.hpp"

#include <stdexcept>

namespace trellis {

State Dfa::next(State from, Symbol symbol) const {
  std::size_t column = alphabet_.find(symbol);
  if (column == Word::npos) column = alphabet_.find(other_symbol);
  if (from == nowhere || column == Word::npos) return nowhere;
  return table_[from * alphabet_.size() + column];
}

bool Dfa::accepts(WordView word) const {
  // A missing transition needs no test: `nowhere` is never left, and is not final.
  State state = start();
  for (const Symbol symbol : word) state = next(state, symbol);
  return is_final(state);
}

State Dfa::add_state(bool final) {
  final_.push_back(final);
  table_.resize(table_.size() + alphabet_.size(), nowhere);
  return size() - 1;
}

void Dfa::set_next(State from, Symbol symbol, State to) {
  const std::size_t column = alphabet_.find(symbol);
  if (column == Word::npos) throw std::invalid_argument("the symbol is not in the alphabet");
  table_[from * alphabet_.size() + column] = to;
}

}  // namespace trellis
