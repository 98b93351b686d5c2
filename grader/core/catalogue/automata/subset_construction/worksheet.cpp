#include <algorithm>

#include "catalogue/automata/subset_construction/entry.hpp"
#include "questions/dfa_questions.hpp"
#include "trellis/automata/subset_construction.hpp"

namespace trellis::grader::subset_construction_entry {
namespace {

int rows_to_write(const Input& input) {
  const std::vector<StateSet> subsets = determinize(input.automaton().nfa).labels;
  return static_cast<int>(std::ssize(subsets) - std::ranges::count(subsets, StateSet{}));
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Build the DFA of this NFA by the subset construction. Name each state by its set, such as "
      "{0,1}. The row for ∅ may be left out. ";
  return {.instructions = saying(task + how_to_write_a_dfa),
          .questions = {subsets_question(dfa_part)},
          .size = rows_to_write,
          .size_unit = "rows, without ∅",
          .usual_size = {6, 8}};
}

}  // namespace trellis::grader::subset_construction_entry
