#include "catalogue/approximate/hamming_nfa/entry.hpp"
#include "catalogue/approximate/trellis_worksheet.hpp"

namespace trellis::grader::hamming_nfa_entry {

Worksheet worksheet() {
  return trellis_worksheet({.nfa = &nfa_part,
                            .search = &searching_part,
                            .build = hamming_trellis,
                            .errors = "replacements",
                            .most_states = most_states,
                            .form = {AutomatonClass::Nfa, too_many_states<most_states>}});
}

}  // namespace trellis::grader::hamming_nfa_entry
