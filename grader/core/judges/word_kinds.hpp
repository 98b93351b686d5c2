// Simple descriptions of words, each with a small machine that tells whether it fits.
#pragma once

#include <functional>

#include "values/words.hpp"

namespace trellis::grader {

struct WordKind {
  std::string phrase;                    // completes "the words that …"
  std::function<int(int, Symbol)> step;  // from 0, and among a few numbers only
  std::function<bool(int)> holds;        // after the last symbol
};

WordKind any_word();

// The simplest first.
std::vector<WordKind> word_kinds(const Word& alphabet);

}  // namespace trellis::grader
