// Conventions that concern only how a table or a list is laid out. See conventions.hpp.
#pragma once

#include "values/answer.hpp"

namespace trellis::grader {

// Of a table with a row for each number of symbols read, where that for none is left out.
std::vector<Answer> with_first_row(const Answer& right, const Answer& answer);

// Of a list of numbers, of each row's cells, or of each cell's bits.
std::vector<Answer> read_backwards(const Answer& right, const Answer& answer);

// Of rounds of refinement that never name the dead state.
std::vector<Answer> with_dead_state_added(const Answer& right, const Answer& answer);

}  // namespace trellis::grader
