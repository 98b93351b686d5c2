#include "catalogue/automata/nfa_run/entry.hpp"

#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/automaton_parts.hpp"

namespace trellis::grader::nfa_run_entry {
namespace {

Data solve(const Input& input) {
  const std::vector<StateSet> sets = sets_of(input);
  return Data::map({{"sets", state_sets_data(input.automaton(), sets)},
                    {"accepted", any_final(input.automaton().nfa, sets.back())}});
}

}  // namespace

Construction construction() {
  return {.id = "nfa-run",
          .signature = run_input(),
          .solve = solve,
          .generate = run_case,
          .parts = {&sets_part, &accepts_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .cost_is_the_lesson = true};
}

}  // namespace trellis::grader::nfa_run_entry
