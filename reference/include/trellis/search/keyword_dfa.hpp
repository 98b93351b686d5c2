// Searching for keywords with a DFA that needs no subset construction (Hopcroft, Motwani and
// Ullman, 2.4). The search NFA is in a state exactly if the text ends with the word that leads
// there. The longest such word settles all the others, so the DFA has a state for each prefix of a
// keyword, and never more states than the NFA.
#pragma once

#include "trellis/automata/subset_construction.hpp"

namespace trellis {

// State 0 loops on every symbol, and each keyword in turn has a chain of its own from there.
// Both functions throw std::invalid_argument on an empty keyword.
Nfa keyword_nfa(const std::vector<Word>& keywords, const Word& alphabet);

// Entry q is the word that leads to state q of that NFA.
std::vector<Word> keyword_prefixes(const std::vector<Word>& keywords);

// Equal to determinize(keyword_nfa(…)), the numbering too.
SubsetDfa keyword_dfa(const std::vector<Word>& keywords, const Word& alphabet);

}  // namespace trellis
