// What the sheets and the worked solutions of all constructions share.
#pragma once

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

// For a paper whose instructions are the same for every input.
inline auto saying(const std::string& text) {
  return [text](const Input&) { return text; };
}

extern const char* const how_to_write_a_dfa;

inline constexpr const char* how_to_write_an_nfa =
    "Write a row for each state, and add rows as you need them. Put → or -> before the start "
    "state, "
    "and * before each final state. Write several states as {1,2}, and - for none.";

// Beside the row of a sheet: after "ab"
std::string read_so_far(const Input& input, int row);

// Throws LimitExceeded if `steps` are more than anyone would read.
void require_few_steps(std::size_t steps);

// The table and the drawing of a DFA when its first `done` rows are worked out.
Figure growing_dfa(const Dfa& dfa, const Strings& names, int done);

Figure first_rows(Figure figure, std::size_t rows);
Figure figure_named(const std::string& caption, const Answer& answer, const Input& input = {});
inline Listing listing(const Strings& lines) { return {"", join(lines, "\n")}; }

// The answer of each part that is about the input.
Document answers_of(const Construction& construction, const Input& input);

// What the catalogue's entry of this id expects of a part.
Figure part_figure(const std::string& id, std::size_t part, const Input& input);

}  // namespace trellis::grader
