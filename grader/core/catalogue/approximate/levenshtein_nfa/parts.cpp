#include "catalogue/approximate/levenshtein_nfa/entry.hpp"
#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader::levenshtein_nfa_entry {

const Part nfa_part = trellis_part("levenshtein_nfa", "the DIR-trellis", levenshtein_trellis,
                                   same_trellis<most_states, same_levels>);

const Part searching_part = trellis_search_part("levenshtein_matches", levenshtein_trellis);

int most_states(const Input& input) { return full_grid_states(input); }

}  // namespace trellis::grader::levenshtein_nfa_entry
