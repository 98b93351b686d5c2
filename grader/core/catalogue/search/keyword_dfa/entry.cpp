#include "catalogue/search/keyword_dfa/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::keyword_dfa_entry {
namespace {

Data solve(const Input& input) {
  const SubsetDfa dfa = dfa_of(input);
  const Automaton search = numbered(nfa_of(input));
  Data data = Data::map({{"states", dfa.dfa.size()}, {"rows", subset_rows(search, dfa)}});
  write_value(search, "nfa", data);
  return with_ends(data, search.nfa, input);
}

Document solution(const Input& input) {
  return answers_with_ends({&nfa_part, &dfa_part}, nfa_of(input), input);
}

Input generate(Random& random, Group group, int number) {
  return keywords_case(random, group, number, /*most_large=*/8, /*longest_large=*/8);
}

}  // namespace

Construction construction() {
  return {.id = "keyword-dfa",
          .signature = keywords_signature(),
          .solve = solve,
          .generate = generate,
          .parts = {&nfa_part, &dfa_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .solution = solution};
}

}  // namespace trellis::grader::keyword_dfa_entry
