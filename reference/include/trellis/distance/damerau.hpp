// The Damerau or DIRT-distance: Levenshtein's, and swapping two neighbours is one edit too.
//
// The restricted form edits no symbol twice, so it only has to look two cells back. It is no
// metric: ca, ac and abc are one edit apart in turn, but it puts ca at 3 from abc. The true
// distance also swaps symbols that have others deleted or inserted between them (Lowrance and
// Wagner, 1975). Both take O(|a|·|b|) steps.
#pragma once

#include "trellis/distance/levenshtein.hpp"

namespace trellis {

DistanceTable restricted_table(WordView a, WordView b);

DistanceTable damerau_table(WordView a, WordView b);

}  // namespace trellis
