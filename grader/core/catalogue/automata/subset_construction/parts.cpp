#include "catalogue/answers.hpp"
#include "catalogue/automata/subset_construction/entry.hpp"
#include "formats/limits.hpp"
#include "trellis/automata/subset_construction.hpp"

namespace trellis::grader::subset_construction_entry {

const Part dfa_part{.function = "determinize",
                    .title = "the DFA of subsets",
                    .read = read_subset_dfa,
                    .expected = subset_dfa_of,
                    .judge = same_subsets,
                    .if_endless =
                        "Do you know a subset when you meet it again, and does your closure "
                        "end on a cycle of ε-edges? Build only the subsets that are reached."};

SubsetDfa subset_dfa_of(const Input& input) {
  return within_states([&](int most) { return determinize(input.automaton().nfa, most); });
}

}  // namespace trellis::grader::subset_construction_entry
