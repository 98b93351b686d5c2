// What each letter of a search problem's code does to an automaton. Every step takes any ε-NFA and
// changes its language in one way, so the steps compose. They throw LimitExceeded past 200,000
// states.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

// Each ? of its words becomes any symbol of the alphabet.
Nfa dont_care(const Nfa& nfa);

// Its words of at least `least` symbols.
Nfa at_least(const Nfa& nfa, int least);

// The factors of its words, and their subsequences. The empty word is among them.
Nfa factors(const Nfa& nfa);
Nfa subsequences(const Nfa& nfa);

enum class Metric { Hamming, Levenshtein, RestrictedDamerau };

// The words within `k` of one of its words: a copy of it for each number of errors.
Nfa within_distance(const Nfa& nfa, Metric metric, int k);

// Its non-empty words with any symbols between theirs, but none before or after.
Nfa scattered(const Nfa& nfa);

// A word of each item in turn, with any symbols before and between them. There is at least one
// item, and all have the same alphabet.
Nfa in_sequence(const std::vector<Nfa>& items);

}  // namespace trellis
