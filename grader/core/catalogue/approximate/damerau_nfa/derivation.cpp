#include "catalogue/approximate/damerau_nfa/entry.hpp"
#include "catalogue/approximate/trellis_derivation.hpp"

namespace trellis::grader::damerau_nfa_entry {
namespace {

constexpr const char* transposition_edges =
    "The next two symbols in swapped order lead two to the right and one down, through a "
    "state of their own.";

}  // namespace

Derivation derivation(const Input& input) {
  return trellis_derivation(input, damerau_trellis,
                            {replacement_edges, insertion_and_deletion_edges, transposition_edges});
}

}  // namespace trellis::grader::damerau_nfa_entry
