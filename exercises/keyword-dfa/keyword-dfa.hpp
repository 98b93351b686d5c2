#ifndef TRELLIS_KEYWORD_DFA_HPP
#define TRELLIS_KEYWORD_DFA_HPP

#include "kit.hpp"

// There are up to 8 keywords. None is empty and no two are equal, but one may begin another, end it
// or lie inside it. The large cases have keywords of up to 8 symbols. `alphabet` holds all their
// symbols, and may hold more. Edges may use no others. Each test case has 1 second of CPU time and
// 256 MiB.

// The search NFA, which is compared edge by edge, with these very state numbers. State 0 is the
// start, and loops on every symbol of `alphabet`. Each keyword, in the order given, gets a chain
// from 0 with one new state for each of its symbols, numbered on from 1. Chains share no state but
// 0. The last state of each chain is final, and there are no ε-edges.
// In an NFA that you return, set `start` and `finals`, and give `next` one entry for each state.
// `epsilon` may be shorter than `next` or empty, an empty set of targets is the same as no entry,
// and the field `alphabet` is ignored.
// Example: the keywords ab and a give 0 -a-> 1 -b-> 2 and 0 -a-> 3, with the final states 2 and 3.
kit::Nfa keyword_nfa(const std::vector<std::string>& keywords, const std::string& alphabet);

// The DFA that the subset construction makes of that NFA: each subset that can be reached from {0},
// once, numbered from 0 in any order. subsets[q] holds the NFA states of DFA state q, which is
// final if one of them is. The subsets are checked, so the right language is not enough.
// Set dfa.alphabet to `alphabet`, set dfa.start and dfa.finals, and give every state a transition
// for every symbol of `alphabet`.
// Example: the keywords ab and a give the subsets {0}, {0, 1, 3} and {0, 2}.
kit::SubsetDfa keyword_dfa(const std::vector<std::string>& keywords, const std::string& alphabet);

#endif
