#include "catalogue/search/regex_subsequence/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::regex_subsequence_entry {
namespace {

Data solve(const Input& input) {
  return with_ends(automaton_data(automaton_for(input)), search_of(input), input);
}

Document solution(const Input& input) {
  return answers_with_ends({&nfa_part}, search_of(input), input);
}

}  // namespace

Construction construction() {
  return {.id = "regex-subsequence",
          .signature = {{"regex", Expression{}}, {"text", Word{}, Presence::Optional}},
          .solve = solve,
          .generate = regex_alone,
          .parts = {&nfa_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .solution = solution};
}

}  // namespace trellis::grader::regex_subsequence_entry
