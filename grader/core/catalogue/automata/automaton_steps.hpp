// What the worksheets and the derivations of the constructions on an NFA share.
#pragma once

#include "catalogue/derivation.hpp"

namespace trellis::grader {

// For Worksheet::size.
int automaton_size(const Input& input);

// Of the step that reads the last of so many `symbols` of the word.
std::string reading_title(const Word& word, std::size_t symbols);

// "on a: {1} ∪ {2, 3} = {1, 2, 3}, closed under ε: {1, 2, 3, 4}"
std::string move_text(const Automaton& automaton, const StateSet& from, Symbol symbol);

std::string start_text(const Automaton& automaton);

// With `states` marked.
Figure nfa_with(const Automaton& automaton, const StateSet& states);

// A search NFA on a text: a line for each symbol, with the active states and any match.
Step search_step(const Nfa& nfa, const Word& text);

}  // namespace trellis::grader
