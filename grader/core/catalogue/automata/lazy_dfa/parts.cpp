#include "catalogue/answers.hpp"
#include "catalogue/automata/lazy_dfa/entry.hpp"

namespace trellis::grader::lazy_dfa_entry {
namespace {

constexpr const char* if_slow =
    "The large NFAs have a DFA of billions of states. Build only the subsets that the text "
    "reaches.";

Answer read_subsets(const Input& input, Reply& reply) {
  return built_table(input, read_sets(reply, input.automaton().nfa.size()));
}

Answer right_subsets(const Input& input) { return built_table(input, run_of(input).built); }

Answer right_ends(const Input& input) { return as_matches(run_of(input).ends); }

}  // namespace

const Part subsets_part{.function = "subsets_built",
                        .title = "the subsets, as they enter the cache",
                        .read = read_subsets,
                        .expected = right_subsets,
                        .judge = same_table,
                        .if_slow = if_slow};

const Part ends_part{.function = "lazy_ends",
                     .title = "the search",
                     .read = read_ends,
                     .expected = right_ends,
                     .judge = same_matches,
                     .if_slow = if_slow};

LazyRun run_of(const Input& input) {
  return lazy_run(input.automaton().nfa, input.word("text"), input.number("cache"));
}

Table built_table(const Input& input, const std::vector<StateSet>& built) {
  return table_of_sets("the subset number {0}", "subset", input.automaton(), built);
}

}  // namespace trellis::grader::lazy_dfa_entry
