// How a wrong language differs from the right one, in words.
#pragma once

#include "values/design.hpp"

namespace trellis::grader {

// Sentences: whether `answer` misses words, lets others in or both, and a few of each. Where a
// simple description fits just those words, it is given: "It misses just the words that end in 0."
// `verb` is "accepts" or "matches". Empty if the two languages are equal, or if a DFA of theirs is
// large.
Strings language_faults(const Nfa& target, const Nfa& answer, const Word& alphabet,
                        const std::string& verb);

}  // namespace trellis::grader
