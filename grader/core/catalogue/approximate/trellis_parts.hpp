// What the three trellises return: the NFA with its levels, and the matches with their distances.
#pragma once

#include "catalogue/construction.hpp"
#include "judges/automata.hpp"

namespace trellis::grader {

using BuildTrellis = Trellis (*)(WordView pattern, int k, const Word& alphabet);

// These throw LimitExceeded. The first is over the input's alphabet; the second is for its text,
// which may hold any symbol, whatever the alphabet is.
Trellis trellis_for(const Input& input, BuildTrellis build);
Trellis trellis_for_any_text(const Input& input, BuildTrellis build);

// From each end in the text to its least distance.
using EndDistances = std::map<int, int>;
EndDistances trellis_matches(const Input& input, BuildTrellis build);
List distances_list(const EndDistances& matches);

// For `solve`: `states`, `automaton` and `levels`, and then `ends` and `distances`.
Data trellis_data(const Trellis& trellis);
Data with_distances(Data data, const EndDistances& matches);

// How many states an answer may have.
using StateBudget = int (*)(const Input&);
// (k + 1)(m + 1), and what is left of that if level l begins at position l.
int full_grid_states(const Input& input);
int trimmed_grid_states(const Input& input);

template <StateBudget most_states, Judge levels>
Finding same_trellis(const Input& input, const Answer& expected, const Answer& actual) {
  const std::string fault = excess_states(automaton_of(actual), most_states(input));
  return fault.empty() ? levels(input, expected, actual) : Difference{fault};
}

// The part that returns a kit::LevelledNfa, and the one that searches the text.
Part trellis_part(const std::string& function, const std::string& title, BuildTrellis build,
                  Judge judge);
Part trellis_search_part(const std::string& function, BuildTrellis build);

}  // namespace trellis::grader
