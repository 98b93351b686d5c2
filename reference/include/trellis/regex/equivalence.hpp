// Two regexes differ exactly if their derivatives by some word differ in being nullable.
#pragma once

#include <optional>

#include "trellis/regex/regex.hpp"

namespace trellis {

// The shortest word in just one of the two languages, and of those the first by code point.
// Nothing if they are equal. Throws LimitExceeded past `max_pairs` pairs of derivatives, or as
// NormalForms does.
std::optional<Word> shortest_difference(const Regex& a, const Regex& b,
                                        int max_pairs = default_max_states);

}  // namespace trellis
