#ifndef TRELLIS_AHO_CORASICK_HPP
#define TRELLIS_AHO_CORASICK_HPP

#include "kit.hpp"

namespace kit {

// State 0 is the root of the trie, and the others may come in any order.
struct AhoCorasick {
  std::vector<std::map<char, int>> go;        // the trie's own edges
  std::vector<int> failure;                   // that of the root is not looked at
  std::vector<std::set<std::string>> output;  // the keywords that end in each state
};

}  // namespace kit

// No keyword is empty, and no two are equal.
kit::AhoCorasick ac_automaton(const std::vector<std::string>& keywords);

// Every match, by ascending end, in one pass over the text.
std::vector<kit::Match> ac_matches(const std::vector<std::string>& keywords,
                                   const std::string& text);

#endif
