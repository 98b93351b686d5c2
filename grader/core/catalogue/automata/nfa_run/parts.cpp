#include "catalogue/answers.hpp"
#include "catalogue/automata/nfa_run/entry.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader::nfa_run_entry {
namespace {

constexpr const char* if_endless =
    "Does your closure end on a cycle of ε-edges? Keep one set of states, and never a list of "
    "paths.";
constexpr const char* if_slow =
    "The large NFAs have a DFA of billions of states, and as many paths. One set of states, "
    "carried from symbol to symbol, needs neither.";

Answer read_run(const Input& input, Reply& reply) {
  return sets_table(input, read_sets(reply, input.automaton().nfa.size()));
}

Answer right_sets(const Input& input) { return sets_table(input, sets_of(input)); }

Answer right_acceptance(const Input& input) {
  return accepts_answer(accepts(input.automaton().nfa, input.word("word")));
}

}  // namespace

const Part sets_part{.function = "active_sets",
                     .title = "the states after each symbol",
                     .read = read_run,
                     .expected = right_sets,
                     .judge = same_table,
                     .if_endless = if_endless,
                     .if_slow = if_slow};

const Part accepts_part{.function = "accepts",
                        .title = "accepted",
                        .read = read_truth,
                        .expected = right_acceptance,
                        .judge = same_scalar,
                        .if_endless = if_endless,
                        .if_slow = if_slow};

std::vector<StateSet> sets_of(const Input& input) {
  return active_sets(input.automaton().nfa, input.word("word"));
}

Table sets_table(const Input& input, const std::vector<StateSet>& sets) {
  return table_of_sets("the set after symbol {0}", "states", input.automaton(), sets);
}

Scalar accepts_answer(bool accepted) { return {"accepts(nfa, word)", accepted}; }

}  // namespace trellis::grader::nfa_run_entry
