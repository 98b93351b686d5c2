#ifndef TRELLIS_COMMENTZ_WALTER_HPP
#define TRELLIS_COMMENTZ_WALTER_HPP

#include "kit.hpp"

// There is at least one pattern, none is empty, and no two are equal.

// char(a) for each of the patterns' own symbols.
std::map<char, int> cw_char(const std::vector<std::string>& patterns);

// shift1 and shift2 for each state of the trie, by the word that leads to it. The root is "".
std::map<std::string, kit::TrieShifts> cw_shifts(const std::vector<std::string>& patterns);

// Every window that Commentz-Walter's algorithm tries in `text`, and every match.
kit::DictionaryRun cw_search(const std::vector<std::string>& patterns, const std::string& text);

#endif
