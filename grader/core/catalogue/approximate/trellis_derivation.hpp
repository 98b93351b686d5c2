// The derivation of the three trellises.
#pragma once

#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader {

// How each kind of edge is explained. A trellis has those of the simpler ones too.
inline constexpr const char* replacement_edges =
    "The start loops on every symbol. The pattern's next symbol leads to the right. Any symbol "
    "leads diagonally down, as a replacement.";
inline constexpr const char* insertion_and_deletion_edges =
    "Any symbol leads straight down, as an insertion, and ε diagonally down, as a deletion.";

// The grid, the `edges`, and the run on the text.
Derivation trellis_derivation(const Input& input, BuildTrellis build, const Strings& edges);

}  // namespace trellis::grader
