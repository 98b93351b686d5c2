// "Design an automaton, or a regex, for this language." These are marked as a whole.
#pragma once

#include "paper/question.hpp"

namespace trellis::grader {

Question design_automaton_question();
Question design_regex_question();

// The lectures' d(E): the nodes, and 2 for each pair of brackets that is needed.
int regex_length(const Regex& regex);

// Answers for the key. The automaton is the minimal DFA, unless that is over the task's budget or
// too large to build. These throw LimitExceeded.
Automaton model_automaton(const Design& design);
Regex model_regex(const Design& design);

}  // namespace trellis::grader
