// What the sheets and the worked solutions of the constructions on an NFA share.
#pragma once

#include "catalogue/working.hpp"

namespace trellis::grader {

// The set in a row of the student's own table, if one can be read there.
std::optional<StateSet> own_set(const Input& input, const Table& own, int row);

// "on a: {1} ∪ {2, 3} = {1, 2, 3}, closed under ε: {1, 2, 3, 4}"
std::string move_text(const Automaton& automaton, const StateSet& from, Symbol symbol);

std::string start_text(const Automaton& automaton);

// With `states` marked.
Figure nfa_with(const Automaton& automaton, const StateSet& states);

// A search NFA on a text: a line for each symbol, with the active states and any match.
Step search_step(const Nfa& nfa, const Word& text);

}  // namespace trellis::grader
