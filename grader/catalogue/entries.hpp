#pragma once

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

Construction design_automaton_entry();
Construction design_regex_entry();
Construction nfa_run_entry();
Construction epsilon_closure_entry();
Construction subset_construction_entry();
Construction derivative_entry();
Construction derivative_dfa_entry();
Construction bmh_entry();
Construction horspool_entry();
Construction commentz_walter_entry();
Construction levenshtein_entry();

}  // namespace trellis::grader
