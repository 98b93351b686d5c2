// Listing a language. Order words by length, and then by code point. Putting an earlier word in
// place of a part makes the whole earlier, so the first c words of a regex are made of the first c
// of its operands, and nothing more is ever kept.
#pragma once

#include <vector>
#include "trellis/regex/regex.hpp"

namespace trellis {

// The first `count` words of the language, or all if there are fewer.
std::vector<Word> first_words(const Regex& regex, int count);

}  // namespace trellis
