// Searching for a regex (Thompson, 1968). Run its ε-NFA, and let a new match begin at every
// position. All of them share one set of states, so it is one pass in O(d(E)·n).
#pragma once

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"
#include "trellis/search/match.hpp"

namespace trellis {

// Accepts the texts that end with a non-empty word of the language. Its alphabet is `alphabet`,
// which holds at least the regex's symbols, and `other_symbol`.
Nfa regex_search_nfa(const Regex& regex, const Word& alphabet);

Ends regex_search(const Regex& regex, const Word& alphabet, WordView text);

}  // namespace trellis
