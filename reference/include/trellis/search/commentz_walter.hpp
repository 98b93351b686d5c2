// Commentz-Walter's search (1979): Boyer-Moore for a set of patterns. A trie of the reversed
// patterns reads each window from right to left. When it fails, three tables bound the shift:
// `char` by the failing symbol, shift1 by where the part just read occurs again, and shift2 by
// where some pattern could begin within that part. O(n·LMAX) at worst.
#pragma once

#include "trellis/search/window.hpp"

namespace trellis {

struct CwState {
  Word word;  // the reversed pattern suffix that leads here; its length is the depth
  int parent = 0;
  std::map<Symbol, int> children{};
  bool final = false;
  int shift1 = 0;
  int shift2 = 0;
};

struct CwTrie {
  int lmin = 0;                 // the length of the shortest pattern
  ShiftTable char_depth;        // the lecture's char(a)
  std::vector<CwState> states;  // breadth-first, symbols by code point; the root is state 0
};

struct DictionaryRun {
  std::vector<int> windows;
  std::vector<Match> matches;  // by end, then by pattern
};

// Throws std::invalid_argument if there is no pattern or one is empty. A repeated pattern counts
// once. O(states·LMAX·LMIN).
CwTrie cw_trie(const std::vector<Word>& patterns);

// How far the window moves when the trie has no edge for `failing` out of `state`.
int cw_shift(const CwTrie& trie, const CwState& state, Symbol failing);

DictionaryRun cw_search(const CwTrie& trie, WordView text);

}  // namespace trellis
