// Buczilowski's search: Boyer-Moore for a regex, with a DFA of it reversed.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/search/buczilowski.hpp"

namespace trellis::grader::buczilowski_entry {

Construction construction();

// entry.cpp
// With the check that is made of every input read or shrunk from it.
Input settled(const Input& input);

// shift_table.cpp. The table has a row for each state, and a column for each symbol and `other`.
struct MissingTransition {
  State state = 0;
  int column = 0;
  Symbol symbol = other_symbol;
};
std::vector<MissingTransition> missing_transitions(const Dfa& dfa);
int column_of(const Dfa& dfa, Symbol symbol);
void set_shift(BucTable& table, const MissingTransition& cell, int shift);
Table shifts_answer(const BucTable& table);
// In such an answer. Nothing if that cell holds no number.
std::optional<int> shift_in(const Answer& answer, State state, int column);

// parts.cpp
extern const Part shifts_part;
extern const Part searching_part;
BucTable right_table(const Input& input);
SearchRun run_of(const Input& input);
Figure dfa_figure(const Input& input);

// judge.cpp
// Shifts that are too small are safe, and earn half of the share of the way that they go.
Finding best_shifts(const Input& input, const Answer& expected, const Answer& actual);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::buczilowski_entry
