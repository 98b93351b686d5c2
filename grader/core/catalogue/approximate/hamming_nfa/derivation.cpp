#include "catalogue/approximate/hamming_nfa/entry.hpp"
#include "catalogue/approximate/trellis_derivation.hpp"

namespace trellis::grader::hamming_nfa_entry {

Derivation derivation(const Input& input) {
  return trellis_derivation(input, hamming_trellis, {replacement_edges});
}

}  // namespace trellis::grader::hamming_nfa_entry
