#include <fmt/format.h>

#include "catalogue/catalogue.hpp"

#include "catalogue/approximate/damerau/entry.hpp"
#include "catalogue/approximate/damerau_nfa/entry.hpp"
#include "catalogue/approximate/hamming/entry.hpp"
#include "catalogue/approximate/hamming_nfa/entry.hpp"
#include "catalogue/approximate/levenshtein/entry.hpp"
#include "catalogue/approximate/levenshtein_nfa/entry.hpp"
#include "catalogue/approximate/search_problem/entry.hpp"
#include "catalogue/automata/bit_vector_run/entry.hpp"
#include "catalogue/automata/epsilon_closure/entry.hpp"
#include "catalogue/automata/epsilon_removal/entry.hpp"
#include "catalogue/automata/equivalence/entry.hpp"
#include "catalogue/automata/language_operations/entry.hpp"
#include "catalogue/automata/lazy_dfa/entry.hpp"
#include "catalogue/automata/minimize/entry.hpp"
#include "catalogue/automata/nfa_run/entry.hpp"
#include "catalogue/automata/product_construction/entry.hpp"
#include "catalogue/automata/subset_construction/entry.hpp"
#include "catalogue/design/design_automaton/entry.hpp"
#include "catalogue/design/design_regex/entry.hpp"
#include "catalogue/regex/automaton_to_regex/entry.hpp"
#include "catalogue/regex/derivative/entry.hpp"
#include "catalogue/regex/derivative_dfa/entry.hpp"
#include "catalogue/regex/glushkov/entry.hpp"
#include "catalogue/regex/labelled_nfa/entry.hpp"
#include "catalogue/regex/position_vector/entry.hpp"
#include "catalogue/regex/regex_parse/entry.hpp"
#include "catalogue/regex/regex_reverse/entry.hpp"
#include "catalogue/regex/thompson/entry.hpp"
#include "catalogue/regex/unix_regex/entry.hpp"
#include "catalogue/regex/words_in_language/entry.hpp"
#include "catalogue/search/aho_corasick/entry.hpp"
#include "catalogue/search/bmh/entry.hpp"
#include "catalogue/search/boyer_moore/entry.hpp"
#include "catalogue/search/buczilowski/entry.hpp"
#include "catalogue/search/commentz_walter/entry.hpp"
#include "catalogue/search/dictionary_trie/entry.hpp"
#include "catalogue/search/horspool/entry.hpp"
#include "catalogue/search/jump_automaton/entry.hpp"
#include "catalogue/search/keyword_dfa/entry.hpp"
#include "catalogue/search/kmp/entry.hpp"
#include "catalogue/search/naive_search/entry.hpp"
#include "catalogue/search/pattern_nfa/entry.hpp"
#include "catalogue/search/regex_search/entry.hpp"
#include "catalogue/search/regex_subsequence/entry.hpp"
#include "catalogue/search/sunday/entry.hpp"

namespace trellis::grader {

const std::vector<Construction>& catalogue() {
  static const std::vector<Construction> entries{

      // Automata
      design_automaton_entry::construction(),
      epsilon_closure_entry::construction(),
      nfa_run_entry::construction(),
      epsilon_removal_entry::construction(),
      subset_construction_entry::construction(),
      minimize_entry::construction(),
      equivalence_entry::construction(),
      language_operations_entry::construction(),
      product_construction_entry::construction(),
      bit_vector_run_entry::construction(),
      lazy_dfa_entry::construction(),
      // Regular expressions
      design_regex_entry::construction(),
      words_in_language_entry::construction(),
      regex_parse_entry::construction(),
      unix_regex_entry::construction(),
      regex_reverse_entry::construction(),
      thompson_entry::construction(),
      automaton_to_regex_entry::construction(),
      labelled_nfa_entry::construction(),
      glushkov_entry::construction(),
      derivative_entry::construction(),
      derivative_dfa_entry::construction(),
      position_vector_entry::construction(),
      // Left-to-right search
      naive_search_entry::construction(),
      pattern_nfa_entry::construction(),
      kmp_entry::construction(),
      keyword_dfa_entry::construction(),
      dictionary_trie_entry::construction(),
      aho_corasick_entry::construction(),
      regex_search_entry::construction(),
      regex_subsequence_entry::construction(),
      // Right-to-left search
      bmh_entry::construction(),
      horspool_entry::construction(),
      sunday_entry::construction(),
      boyer_moore_entry::construction(),
      commentz_walter_entry::construction(),
      buczilowski_entry::construction(),
      jump_automaton_entry::construction(),
      // Distances and approximate search
      hamming_entry::construction(),
      levenshtein_entry::construction(),
      damerau_entry::construction(),
      hamming_nfa_entry::construction(),
      levenshtein_nfa_entry::construction(),
      damerau_nfa_entry::construction(),
      search_problem_entry::construction(),
  };
  return entries;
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
