#include "catalogue/automata/epsilon_removal/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/automata/automaton_cases.hpp"

namespace trellis::grader::epsilon_removal_entry {
namespace {

Data solve(const Input& input) {
  const Data whole = automaton_data(result_of(input)).at("automaton");
  return Data::map(
      {{"table", whole.at("table")}, {"final", whole.at("final")}, {"automaton", whole}});
}

}  // namespace

Construction construction() {
  return {.id = "epsilon-removal",
          .signature = automaton_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&removal_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::epsilon_removal_entry
