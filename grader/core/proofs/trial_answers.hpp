// Wrong answers made by machine, to try the marking on. The marking does not know of these.
#pragma once

#include "judges/conventions.hpp"

namespace trellis::grader {

struct Slipped {
  std::string kind;  // "a cell", "an edge left out"
  Answer answer;
};

// `right` with one slip, for each kind of entry that it has. A slip may happen to leave it right.
std::vector<Slipped> slips_in(const Input& input, const Answer& right, Random& random);

// An answer of the shape of `right`, with every entry drawn at random. `size` is that of an
// automaton or a regex, from 2 to 4.
std::optional<Answer> drawn_at_random(const Input& input, const Answer& right, int size,
                                      Random& random);

// `answer` as someone would write it who uses this convention; nothing if it has no meaning for it.
// Renamed subsets are an Automaton.
std::optional<Answer> in_convention(Convention used, const Input& input, const Answer& answer);

}  // namespace trellis::grader
