#ifndef TRELLIS_AHO_CORASICK_HPP
#define TRELLIS_AHO_CORASICK_HPP

#include "kit.hpp"

namespace kit {

// State 0 is the root of the trie, and the others may come in any order.
struct AhoCorasick {
  std::vector<std::map<char, int>> go;        // the trie's own edges
  std::vector<int> failure;                   // that of the root is not looked at
  std::vector<std::set<std::string>> output;  // the keywords that are suffixes of its prefix
};

}  // namespace kit

// No keyword is empty, and no two are equal. Each test case has 1 second of CPU time and 256 MiB.

// The automaton has one state for each distinct prefix w of a keyword, and state 0 is the empty
// prefix. All three vectors have exactly one entry for each state, and all three are checked:
// - go leads from w on x to wx, if that is a state. It has no other edges, except that you may add
//   edges from the root to itself.
// - failure is the state of the longest suffix of w that is shorter than w and is a state.
// - output holds every keyword that is a suffix of w, w itself included. The root's is empty.
// The keywords have up to 500 symbols in all.
// Example: for the keywords ab and b, the state of ab fails to that of b and outputs {ab, b}.
kit::AhoCorasick ac_automaton(const std::vector<std::string>& keywords);

// Every match, with its keyword as `pattern` and the position of its last symbol, counted from 1,
// as `end`. Matches may overlap or lie inside one another. List them by ascending end, and those
// with the same end in any order. The text may be empty, or hold symbols that are in no keyword.
// The large cases have 5,000 keywords of up to 24 symbols, one of 20,000, and a text of 300,000.
// Searching for each keyword separately, walking the trie afresh from each position, or storing
// each state's whole word costs too much there.
// Example: the keywords ab and b in "abb" give {2, "ab"}, {2, "b"}, {3, "b"}.
std::vector<kit::Match> ac_matches(const std::vector<std::string>& keywords,
                                   const std::string& text);

#endif
