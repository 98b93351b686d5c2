#include "catalogue/automata/subset_construction/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/automata/automaton_cases.hpp"

namespace trellis::grader::subset_construction_entry {
namespace {

Data solve(const Input& input) {
  return Data::map({{"rows", subset_rows(input.automaton(), subset_dfa_of(input))}});
}

}  // namespace

Construction construction() {
  return {.id = "subset-construction",
          .signature = automaton_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&dfa_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::subset_construction_entry
