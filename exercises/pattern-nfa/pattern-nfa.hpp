#ifndef TRELLIS_PATTERN_NFA_HPP
#define TRELLIS_PATTERN_NFA_HPP

#include "kit.hpp"

// The pattern has m symbols, 1 ≤ m ≤ 9. `alphabet` holds them all and may hold more, and the words
// below are words over all of it. A factor of a word is an unbroken stretch of it. A subsequence is
// what remains when any of its symbols, or none, are struck out.
//
// Each NFA is judged by its language and its number of states. It may have ε-edges, and its other
// edges may use only the symbols of `alphabet`. None accepts the empty word. In an NFA that you
// return, set `start` and `finals`, and give `next` one entry for each state. `epsilon` may be
// shorter than `next` or empty, an empty set of targets is the same as no entry, and the field
// `alphabet` is ignored.
// Each test case has 1 second of CPU time and 256 MiB.

// Accepts the pattern and nothing else. At most m + 1 states.
kit::Nfa exact_nfa(const std::string& pattern, const std::string& alphabet);

// Accepts the words that end with the pattern. At most m + 1 states.
// Example: for "ab" it accepts aab, but not abc.
kit::Nfa ends_with_nfa(const std::string& pattern, const std::string& alphabet);

// Accepts the words that have the pattern as a factor. At most m + 1 states.
// Example: for "ab" it accepts cabc, but not acb.
kit::Nfa contains_nfa(const std::string& pattern, const std::string& alphabet);

// Accepts the words that have the pattern as a subsequence. At most m + 1 states.
// Example: for "ab" it accepts cacbc, but not ba.
kit::Nfa contains_subsequence_nfa(const std::string& pattern, const std::string& alphabet);

// Accepts the same words as this NFA: the states 0 .. m, with the start 0 and the final state m,
// and an edge from i to i + 1 on pattern[i]. State 0 loops on every symbol, each state i with
// 0 < i < m on every symbol but pattern[i], and m on none. At most m + 1 states.
// Example: for "ab" it accepts acb and abab, but not abb or abc.
kit::Nfa subsequence_search_nfa(const std::string& pattern, const std::string& alphabet);

// Accepts the words that have a subsequence of exactly m symbols which differs from the pattern in
// at most k positions, where 0 ≤ k ≤ m. At most (k + 1)(m + 1) states.
// Example: for "ab" and k = 1 it accepts ac and bac, but not a or ba.
kit::Nfa altered_subsequence_nfa(const std::string& pattern, int k, const std::string& alphabet);

// Accepts the non-empty factors of the pattern. At most (m + 1)(m + 2) / 2 states.
// Example: for "abc" it accepts exactly a, b, c, ab, bc and abc.
kit::Nfa factors_nfa(const std::string& pattern, const std::string& alphabet);

// Accepts the non-empty subsequences of the pattern. At most (m + 1)(m + 2) / 2 states.
// Example: for "abc" it accepts exactly a, b, c, ab, ac, bc and abc.
kit::Nfa subsequences_nfa(const std::string& pattern, const std::string& alphabet);

#endif
