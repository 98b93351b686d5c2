#include "catalogue/approximate/damerau_nfa/entry.hpp"
#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader::damerau_nfa_entry {

const Part nfa_part = trellis_part("damerau_nfa", "the DIRT-trellis", damerau_trellis,
                                   same_trellis<most_states, same_levels>);

const Part searching_part = trellis_search_part("damerau_matches", damerau_trellis);

// Each state of the grid may have another beside it, for the middle of a swap.
int most_states(const Input& input) { return 2 * full_grid_states(input); }

}  // namespace trellis::grader::damerau_nfa_entry
