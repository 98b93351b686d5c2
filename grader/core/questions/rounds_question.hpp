// The rounds of partition refinement, a line for each: `round 0: {0,1} {2}`.
#pragma once

#include "questions/question.hpp"
#include "trellis/automata/refinement.hpp"

namespace trellis::grader {

// The dead state is named dead.
std::vector<Strings> partition_names(const Automaton& automaton, const Partition& partition);

// "{0, 1} {2} {dead}"
std::string partition_text(const Automaton& automaton, const Partition& partition);

// A row for each round. A last one that is repeated counts once.
Table rounds_table(const Automaton& automaton, std::vector<Partition> rounds);

// The reverse.
std::vector<Partition> rounds_in(const Table& table);

// A round is carried if it refines the student's own before it rightly.
Question rounds_question(const Part& part, double weight);

}  // namespace trellis::grader
