#pragma once

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

Construction design_automaton_entry();
Construction epsilon_closure_entry();
Construction nfa_run_entry();
Construction epsilon_removal_entry();
Construction subset_construction_entry();
Construction minimize_entry();
Construction equivalence_entry();
Construction language_operations_entry();
Construction bit_vector_run_entry();
Construction lazy_dfa_entry();

Construction design_regex_entry();
Construction regex_parse_entry();
Construction unix_regex_entry();
Construction regex_reverse_entry();
Construction thompson_entry();
Construction labelled_nfa_entry();
Construction glushkov_entry();
Construction derivative_entry();
Construction derivative_dfa_entry();
Construction position_vector_entry();

Construction naive_search_entry();
Construction pattern_nfa_entry();
Construction kmp_entry();
Construction keyword_dfa_entry();
Construction dictionary_trie_entry();
Construction aho_corasick_entry();
Construction regex_search_entry();
Construction regex_subsequence_entry();

Construction bmh_entry();
Construction horspool_entry();
Construction sunday_entry();
Construction boyer_moore_entry();
Construction commentz_walter_entry();
Construction buczilowski_entry();
Construction jump_automaton_entry();

Construction hamming_entry();
Construction levenshtein_entry();
Construction damerau_entry();
Construction hamming_nfa_entry();
Construction levenshtein_nfa_entry();
Construction damerau_nfa_entry();
Construction search_problem_entry();

}  // namespace trellis::grader
