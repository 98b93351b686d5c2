#ifndef TRELLIS_DICTIONARY_TRIE_HPP
#define TRELLIS_DICTIONARY_TRIE_HPP

#include "kit.hpp"

// One state for each prefix of a word, in any order. The start is the empty prefix, and loops on
// every symbol. No word is empty, no two are equal, and all their symbols are in `alphabet`.
kit::Nfa dictionary_nfa(const std::vector<std::string>& words, const std::string& alphabet);

#endif
