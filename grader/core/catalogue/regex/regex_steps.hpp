// What the worksheets and the derivations of the constructions on a regex share.
#pragma once

#include "catalogue/derivation.hpp"

namespace trellis::grader {

inline constexpr const char* notation =
    "Regexes are in the lectures' notation: + is union, and ε or eps the empty word.";

// The rules of derivation as they are applied, a line for each.
Listing rules_listing(const Regex& regex, Symbol symbol, std::string caption);

// A subtree, and how many positions stand before it.
struct Subtree {
  Regex regex;
  int offset = 0;
  int depth = 0;
};
// Each after its operands. Throws LimitExceeded if they are too many to show.
std::vector<Subtree> subtrees_of(const Regex& regex);

// With each symbol's position as a subscript, and • before those in `marks`.
std::string numbered_regex(const Subtree& part, const StateSet& marks = {});

// For a sheet that speaks of positions: the input, and its regex with them.
SideBySide with_positions(const Input& input);

// The names of positions, for sets of them. n + 1 is "end".
Automaton position_names(const Input& input);
Input with_position_names(const Input& input);

// A set of positions or vertices, which go by their numbers.
Item numbered_set_item(const StateSet& members);

// The student's own set in the row before `row`, if there is one. Nothing is carried from ∅, since
// it takes no work to go on from there.
std::optional<StateSet> set_to_carry_from(const Table& own, int row);

}  // namespace trellis::grader
