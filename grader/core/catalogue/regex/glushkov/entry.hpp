// Glushkov's position automaton, and the sets first, last and follow from which it is built.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/regex/glushkov.hpp"

namespace trellis::grader::glushkov_entry {

Construction construction();

// parts.cpp
extern const Part first_part;
extern const Part last_part;
extern const Part follow_part;
extern const Part automaton_part;
// What each of the four answers, given the regex's positions.
List first_list(const Positions& positions);
List last_list(const Positions& positions);
Table follow_table(const Positions& positions);
Automaton automaton_from(const Positions& positions, const Input& input);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::glushkov_entry
