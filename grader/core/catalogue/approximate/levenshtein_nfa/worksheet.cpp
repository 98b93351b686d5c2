#include "catalogue/approximate/levenshtein_nfa/entry.hpp"
#include "catalogue/approximate/trellis_worksheet.hpp"

namespace trellis::grader::levenshtein_nfa_entry {

Worksheet worksheet() {
  return trellis_worksheet({.nfa = &nfa_part,
                            .search = &searching_part,
                            .build = levenshtein_trellis,
                            .errors = "deletions, insertions and replacements",
                            .most_states = most_states,
                            .form = {AutomatonClass::EpsilonNfa, too_many_states<most_states>}});
}

}  // namespace trellis::grader::levenshtein_nfa_entry
