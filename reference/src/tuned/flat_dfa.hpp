// The two stages of minimal_dfa(), over a bare table.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis::tuned {

// Complete, with the start state 0.
struct FlatDfa {
  std::size_t columns = 0;
  std::vector<State> next{};  // row by row
  std::vector<bool> final{};

  [[nodiscard]] int size() const { return static_cast<int>(final.size()); }
};

FlatDfa subsets_of(const Nfa& nfa, int max_states);

// For each state a number below size(), the same just for those with the same language.
std::vector<int> classes_of(const FlatDfa& dfa);

}  // namespace trellis::tuned
