#include "catalogue/search/dictionary_trie/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::dictionary_trie_entry {
namespace {

Data solve(const Input& input) {
  const Nfa nfa = nfa_of(input);
  return with_ends(automaton_data(numbered(nfa)), nfa, input);
}

Document solution(const Input& input) {
  return answers_with_ends({&nfa_part}, nfa_of(input), input);
}

Input generate(Random& random, Group group, int number) {
  return keywords_case(random, group, number, /*most_large=*/30, /*longest_large=*/10);
}

}  // namespace

Construction construction() {
  return {.id = "dictionary-trie",
          .signature = keywords_signature(),
          .solve = solve,
          .generate = generate,
          .parts = {&nfa_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .solution = solution};
}

}  // namespace trellis::grader::dictionary_trie_entry
