// What the derivations of all constructions share.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// Beside the row of a sheet: after "ab"
std::string read_so_far(const Input& input, int row);

// Throws LimitExceeded if `steps` are more than anyone would read.
void require_few_steps(std::size_t steps);

// The table and the drawing of a DFA when its first `done` rows are worked out.
Figure growing_dfa(const Dfa& dfa, const Strings& names, int done);

Figure first_rows(Figure figure, std::size_t rows);
Figure figure_named(const std::string& caption, const Answer& answer, const Input& input = {});
inline Listing listing(const Strings& lines) { return {"", join(lines, "\n")}; }

// The right answer of a part, under its title.
Figure part_figure(const Part& part, const Input& input);
// That of each of `parts` which is about the input.
Document answers_of(const std::vector<const Part*>& parts, const Input& input);
// What `solve` prints.
inline Document solution_document(const Construction& construction, const Input& input) {
  return construction.solution != nullptr ? construction.solution(input)
                                          : answers_of(construction.parts, input);
}

}  // namespace trellis::grader
