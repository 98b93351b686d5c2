#ifndef TRELLIS_SEARCH_PROBLEM_HPP
#define TRELLIS_SEARCH_PROBLEM_HPP

#include "kit.hpp"

namespace kit {

// One thing to look for: a pattern, a set of them or a regex, as an NFA without ε-edges. Its
// alphabet holds every symbol of the text and of the other items.
struct SearchItem {
  Nfa nfa;
  int k = 0;           // counts only if the problem is approximate
  int min_length = 1;  // counts only if it is about parts of the pattern
};

}  // namespace kit

// The steps are given an NFA without ε-edges, and may return one with them.

// The words of `nfa` with each ? replaced by any symbol of its alphabet.
kit::Nfa dont_care(const kit::Nfa& nfa);

// The factors, and the subsequences, of its words that have at least `min_length` ≥ 1 symbols.
kit::Nfa factors(const kit::Nfa& nfa, int min_length);
kit::Nfa subsequences(const kit::Nfa& nfa, int min_length);

// The words within k of one of its words. `metric` is the code's fourth letter: R, D or G.
kit::Nfa within_distance(const kit::Nfa& nfa, char metric, int k);

// Its non-empty words, with any symbols put in between theirs, but none before or after.
kit::Nfa scattered(const kit::Nfa& nfa);

// Every end for the problem with this six-letter code, counted from 1, ascending.
std::vector<int> search_ends(const std::string& code, const std::vector<kit::SearchItem>& items,
                             const std::string& text);

#endif
