#ifndef TRELLIS_DICTIONARY_TRIE_HPP
#define TRELLIS_DICTIONARY_TRIE_HPP

#include "kit.hpp"

// The search NFA of `words` as a trie. It must be exactly this one, with its states numbered from 0
// in any order. Another NFA for the same language is wrong.
// - There is one state for each distinct prefix of a word. The empty prefix is the start.
// - An edge labelled x leads from w to wx, whenever both are states.
// - The start also loops on every symbol of `alphabet`. There are no other edges and no ε-edges.
// - A state is final if its prefix is one of `words`.
// In an NFA that you return, set `start` and `finals`, and give `next` one entry for each state.
// `epsilon` may be shorter than `next` or empty, an empty set of targets is the same as no entry,
// and the field `alphabet` is ignored.
//
// There are up to 30 words of 1 to 10 symbols, in any order. No two are equal, but one may begin
// another. `alphabet` holds all their symbols, and may hold more.
// Each test case has 1 second of CPU time and 256 MiB.
// Example: the words ab and ac give the four states ε, a, ab and ac, of which the last two are
// final.
kit::Nfa dictionary_nfa(const std::vector<std::string>& words, const std::string& alphabet);

#endif
