#ifndef TRELLIS_PATTERN_NFA_HPP
#define TRELLIS_PATTERN_NFA_HPP

#include "kit.hpp"

// The pattern has m ≥ 1 symbols, all of them in `alphabet`.

// These have at most m + 1 states.
kit::Nfa exact_nfa(const std::string& pattern, const std::string& alphabet);
kit::Nfa ends_with_nfa(const std::string& pattern, const std::string& alphabet);
kit::Nfa contains_nfa(const std::string& pattern, const std::string& alphabet);
kit::Nfa contains_subsequence_nfa(const std::string& pattern, const std::string& alphabet);
kit::Nfa subsequence_search_nfa(const std::string& pattern, const std::string& alphabet);

// The words that contain the pattern as a subsequence once at most k of its symbols are altered.
// At most (k + 1)(m + 1) states.
kit::Nfa altered_subsequence_nfa(const std::string& pattern, int k, const std::string& alphabet);

// The non-empty factors of the pattern, and its non-empty subsequences.
// At most (m + 1)(m + 2) / 2 states.
kit::Nfa factors_nfa(const std::string& pattern, const std::string& alphabet);
kit::Nfa subsequences_nfa(const std::string& pattern, const std::string& alphabet);

#endif
