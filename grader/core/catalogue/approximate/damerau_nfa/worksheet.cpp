#include "catalogue/approximate/damerau_nfa/entry.hpp"
#include "catalogue/approximate/trellis_worksheet.hpp"

namespace trellis::grader::damerau_nfa_entry {

Worksheet worksheet() {
  return trellis_worksheet({.nfa = &nfa_part,
                            .search = &searching_part,
                            .build = damerau_trellis,
                            .errors = "deletions, insertions, replacements and transpositions",
                            .most_states = most_states,
                            .form = {AutomatonClass::EpsilonNfa, too_many_states<most_states>}});
}

}  // namespace trellis::grader::damerau_nfa_entry
