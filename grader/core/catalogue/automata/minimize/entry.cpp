#include "catalogue/automata/minimize/entry.hpp"

#include "catalogue/answers.hpp"
#include "questions/rounds_question.hpp"
#include "trellis/automata/refinement.hpp"

namespace trellis::grader::minimize_entry {
namespace {

Data solve(const Input& input) {
  Data data = automaton_data(minimal_of(input));
  if (!rounds_part.is_about(input)) return data;
  Data rounds = Data::list();
  for (const Partition& partition : refinement_rounds(dfa_of(input)))
    rounds.push(partition_names(input.automaton(), partition));
  data.add("rounds", rounds);
  return data;
}

}  // namespace

Input dfa_input(const Nfa& dfa) { return {{"automaton", Deterministic{numbered(dfa)}}}; }

Dfa dfa_of(const Input& input) { return input.get<Deterministic>("automaton").dfa(); }

Construction construction() {
  return {.id = "minimize",
          .signature = dfa_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&rounds_part, &minimal_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::minimize_entry
