#include <fmt/core.h>

#include "catalogue/entries.hpp"

namespace trellis::grader {

const Strings& group_names() {
  static const Strings names{"sample", "edge", "small", "instructor", "large"};
  return names;
}

const std::vector<Construction>& catalogue() {
  static const std::vector<Construction> entries{

      // Automata
      design_automaton_entry(),
      epsilon_closure_entry(),
      nfa_run_entry(),
      epsilon_removal_entry(),
      subset_construction_entry(),
      minimize_entry(),
      equivalence_entry(),
      language_operations_entry(),
      bit_vector_run_entry(),
      lazy_dfa_entry(),
      // Regular expressions
      design_regex_entry(),
      regex_parse_entry(),
      unix_regex_entry(),
      regex_reverse_entry(),
      thompson_entry(),
      labelled_nfa_entry(),
      glushkov_entry(),
      derivative_entry(),
      derivative_dfa_entry(),
      position_vector_entry(),
      // Left-to-right search
      naive_search_entry(),
      pattern_nfa_entry(),
      kmp_entry(),
      keyword_dfa_entry(),
      dictionary_trie_entry(),
      aho_corasick_entry(),
      regex_search_entry(),
      regex_subsequence_entry(),
      // Right-to-left search
      bmh_entry(),
      horspool_entry(),
      sunday_entry(),
      boyer_moore_entry(),
      commentz_walter_entry(),
      buczilowski_entry(),
      jump_automaton_entry(),
      // Distances and approximate search
      hamming_entry(),
      levenshtein_entry(),
      damerau_entry(),
      hamming_nfa_entry(),
      levenshtein_nfa_entry(),
      damerau_nfa_entry(),
      search_problem_entry(),
  };
  return entries;
}

const Part& Construction::part(const std::string& function) const {
  for (const Part& each : parts) {
    if (each.function == function) return each;
  }
  throw GraderError(fmt::format("{} has no function {}", id, function));
}

std::vector<Question> Construction::questions(const Input& input) const {
  std::vector<Question> asked = paper.questions;
  std::erase_if(asked, [&](const Question& each) {
    return !each.function.empty() && !part(each.function).is_about(input);
  });
  return asked;
}

Strings construction_ids() {
  Strings ids;
  for (const Construction& construction : catalogue()) ids.push_back(construction.id);
  return ids;
}

const Construction& construction_named(const Data& id) {
  for (const Construction& construction : catalogue()) {
    if (construction.id == id.text()) return construction;
  }
  id.fail(fmt::format("unknown exercise {}; {}", in_quotes(id.text()),
                      suggestion(id.text(), construction_ids())));
}

}  // namespace trellis::grader
