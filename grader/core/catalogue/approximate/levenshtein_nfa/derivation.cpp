#include "catalogue/approximate/levenshtein_nfa/entry.hpp"
#include "catalogue/approximate/trellis_derivation.hpp"

namespace trellis::grader::levenshtein_nfa_entry {

Derivation derivation(const Input& input) {
  return trellis_derivation(input, levenshtein_trellis,
                            {replacement_edges, insertion_and_deletion_edges});
}

}  // namespace trellis::grader::levenshtein_nfa_entry
