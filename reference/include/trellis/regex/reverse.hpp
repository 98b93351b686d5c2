// Reversing a regex: (EF)ᴿ = FᴿEᴿ, and the other operators pass the reversal on to their operands.
#pragma once

#include "trellis/regex/regex.hpp"

namespace trellis {

// A tree of the same size for the words of `regex` read backwards. O(regex.size()).
Regex reversal(const Regex& regex);

}  // namespace trellis
