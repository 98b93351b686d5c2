// Each construction as it is done on paper: as a written task, and step by step.
#pragma once

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

Paper nfa_run_paper();
Paper epsilon_closure_paper();
Paper subset_construction_paper();
Paper derivative_paper();
Paper derivative_dfa_paper();
Paper bmh_paper();
Paper horspool_paper();
Paper commentz_walter_paper();
Paper levenshtein_paper();

Steps nfa_run_steps(const Input& input);
Steps epsilon_closure_steps(const Input& input);
Steps subset_construction_steps(const Input& input);
Steps derivative_steps(const Input& input);
Steps derivative_dfa_steps(const Input& input);
Steps bmh_steps(const Input& input);
Steps horspool_steps(const Input& input);
Steps commentz_walter_steps(const Input& input);
Steps levenshtein_steps(const Input& input);

// For a paper whose instructions are the same for every input.
inline auto saying(const std::string& text) {
  return [text](const Input&) { return text; };
}

extern const char* const how_to_write_a_dfa;

// Throws LimitExceeded if `steps` are more than anyone would read.
void require_few_steps(std::size_t steps);

// The table and the drawing of a DFA when its first `done` rows are worked out.
Figure growing_dfa(const Dfa& dfa, const Strings& names, int done);

// What the catalogue's entry of this id expects of a part.
Figure part_figure(const std::string& id, std::size_t part, const Input& input);

}  // namespace trellis::grader
