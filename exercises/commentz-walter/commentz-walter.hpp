#ifndef TRELLIS_COMMENTZ_WALTER_HPP
#define TRELLIS_COMMENTZ_WALTER_HPP

#include "kit.hpp"

// There is at least one pattern. Each has 1 to 40 symbols, and no two are equal. LMIN is the length
// of the shortest. The trie has a state for each prefix w of a reversed pattern. The depth d(w) is
// the length of w, and w is final if it is a whole reversed pattern. A state v extends w if v is
// longer than w and ends with it. Each test case has 1 second of CPU time and 256 MiB.

// char(a) for each symbol a of the patterns: the least depth of a state that ends with a, but at
// most LMIN + 1. A symbol without an entry has the value LMIN + 1, so such entries may be left out.
// Example: the patterns ab and cab give {a: 2, b: 1, c: 3}.
std::map<char, int> cw_char(const std::vector<std::string>& patterns);

// The two shifts of every state w, with w as the key. The root is "", and has shift1 = 1 and
// shift2 = LMIN. For any other state:
// - shift1 is the least of LMIN and of d(v) - d(w) for all v that extend w;
// - shift2 is the least of the parent's shift2 and of d(v) - d(w) for all final v that extend w.
// Example: the one pattern aba gives "": {1, 3}, "a": {2, 2}, "ab": {3, 2}, "aba": {3, 2}.
std::map<std::string, kit::TrieShifts> cw_shifts(const std::vector<std::string>& patterns);

// Every window tried, in order, and every match, with its `end` and its `pattern` (not reversed).
// List the matches by ascending end, and those with the same end in any order.
// A window is the text position, counted from 1, from which the trie reads leftwards. The first is
// LMIN, and the search goes on while the window is at most text.size(). Each final state on the way
// is a match that ends at the window. When state w, a leaf too, has no edge for the next text
// symbol a, the window moves by min(max(shift1(w), char(a) - d(w) - 1), shift2(w)). For the left
// edge of the text, and for a symbol in no pattern, char is LMIN + 1.
// The text has 0 to 20,000 symbols. If it is shorter than LMIN, there are no windows.
// Example: the patterns ab and cab in "xxcab" have the windows {2, 4, 5}, and both end at 5.
kit::DictionaryRun cw_search(const std::vector<std::string>& patterns, const std::string& text);

#endif
