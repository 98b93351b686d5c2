#include "catalogue/regex/thompson/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::thompson_entry {
namespace {

Data solve(const Input& input) { return automaton_data(automaton_for(input)); }

}  // namespace

Construction construction() {
  return {.id = "thompson",
          .signature = regex_input(),
          .solve = solve,
          .generate = regex_alone,
          .parts = {&nfa_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::thompson_entry
