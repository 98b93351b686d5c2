#include "catalogue/approximate/hamming_nfa/entry.hpp"
#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader::hamming_nfa_entry {

const Part nfa_part = trellis_part("hamming_nfa", "the R-trellis", hamming_trellis,
                                   same_trellis<most_states, same_levels>);

const Part improved_part =
    trellis_part("improved_hamming_nfa", "its improved form", improved_hamming_trellis,
                 same_trellis<most_states, same_exact_levels>);

const Part searching_part = trellis_search_part("hamming_matches", hamming_trellis);

int most_states(const Input& input) { return trimmed_grid_states(input); }

}  // namespace trellis::grader::hamming_nfa_entry
