// The search of Aho and Corasick (1975): KMP for many keywords. The state is the longest prefix of
// a keyword that the text ends with. Where the trie has no edge, the failure function gives the
// next longest. O(total length of the keywords + n + matches), times log |alphabet|.
#pragma once

#include "trellis/search/trie.hpp"

namespace trellis {

struct AhoCorasick {
  Trie trie;                   // the goto function
  std::vector<State> failure;  // the longest proper suffix that is a state; 0 for the root
  std::vector<std::vector<Word>> output;  // the keywords that are suffixes, the longest first
};

// Throws as trie_of() does.
AhoCorasick aho_corasick(const std::vector<Word>& keywords);

// Follows failure links from `state` until `symbol` can be read, or to the root.
State ac_step(const AhoCorasick& machine, State state, Symbol symbol);

// By end, then by keyword.
std::vector<Match> ac_search(const AhoCorasick& machine, WordView text);

}  // namespace trellis
