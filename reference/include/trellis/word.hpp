#pragma once

#include <climits>
#include <string>
#include <string_view>

#include "trellis/limit.hpp"

namespace trellis {

// A symbol is one Unicode character.
using Symbol = char32_t;
using Word = std::u32string;
using WordView = std::u32string_view;

// Stands for every symbol that has no column of its own. It is no Unicode character.
inline constexpr Symbol other_symbol = 0x110000;

// Lengths and positions are ints, so that the lectures' formulas may go below zero.
inline int length(WordView word) {
  if (word.size() > INT_MAX / 2) throw LimitExceeded("a word has more than 2^30 symbols");
  return static_cast<int>(word.size());
}

// The symbols of `word`, each once, by code point.
Word alphabet_of(WordView word);

Word all_but(WordView alphabet, Symbol symbol);

Word reversed(WordView word);

}  // namespace trellis
