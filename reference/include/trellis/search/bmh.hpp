// The lecture's Boyer-Moore-Horspool search. When the text symbol A fails after J symbols have
// matched, the pattern moves until the nearest A in its uncompared part lies under that symbol, or
// right past the symbol if there is none. O(mn) at worst.
#pragma once

#include "trellis/search/window.hpp"

namespace trellis {

// table[A][J] is SHIFT(A, J) for J = 0 .. m - 1, or `would_match` where A is no mismatch.
using BmhTable = SymbolTable<std::vector<int>>;
inline constexpr int would_match = 0;

// O(m·|alphabet|). Both functions throw std::invalid_argument on an empty pattern.
BmhTable bmh_shifts(WordView pattern);

// After a full match the window moves by 1.
SearchRun bmh_search(WordView pattern, WordView text);

}  // namespace trellis
