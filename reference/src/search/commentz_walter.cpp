// Why the shift is safe. The trie has read w, of d symbols, and fails on a. Suppose that a match
// ends t further on. Read backwards, it is t symbols that nobody has seen, and then what this
// window has read, as far as the match goes. There are two cases:
//
//   It reaches as far as a. Then some state is t symbols and w, so t ≥ shift1(w). And a enters a
//   state at depth t + d + 1, so t ≥ char(a) - d - 1. Both hold, so t is at least the larger.
//
//   It stops short of a. Then some final state is t symbols and a prefix of w, so t ≥ shift2(w).
//   Or it does not even reach the window, and then t ≥ LMIN ≥ shift2(w).
//
// Either may be the case, so the window moves by the smaller of the two bounds.
#include "trellis/search/commentz_walter.hpp"

#include <algorithm>

#include "trellis/search/trie.hpp"

namespace trellis {
namespace {

// The state that `word` leads to, or nullptr.
CwState* find_state(CwTrie& trie, WordView word) {
  int state = 0;
  for (const Symbol symbol : word) {
    const auto child = trie.states[state].children.find(symbol);
    if (child == trie.states[state].children.end()) return nullptr;
    state = child->second;
  }
  return &trie.states[state];
}

void fill_char(CwTrie& trie) {
  // No shift exceeds LMIN, since a whole pattern may lie just right of the window. At the root,
  // LMIN + 1 gives that shift.
  trie.char_depth.other = trie.lmin + 1;
  for (const CwState& state : trie.states) {
    if (state.word.empty()) continue;
    // Breadth-first, so the first state entered by a symbol is its shallowest.
    trie.char_depth.own.try_emplace(state.word.back(), std::min(trie.lmin + 1, length(state.word)));
  }
}

void fill_shifts(CwTrie& trie) {
  for (CwState& state : trie.states) state.shift1 = state.shift2 = trie.lmin;

  // Each state v bounds the shifts of the states w that are proper suffixes of it. A distance of
  // LMIN or more would lower nothing.
  for (const CwState& v : trie.states) {
    for (int distance = 1; distance < std::min(trie.lmin, length(v.word)); ++distance) {
      CwState* w = find_state(trie, WordView(v.word).substr(distance));
      if (w == nullptr) continue;
      w->shift1 = std::min(w->shift1, distance);
      if (v.final) w->shift2 = std::min(w->shift2, distance);
    }
  }
  trie.states[0].shift1 = 1;  // nothing has been read, so nothing rules a shift out
  // The match may stop at any prefix of w, and the prefixes are w's ancestors. Breadth-first, the
  // parent has already taken in all of its own.
  for (CwState& state : trie.states) {
    state.shift2 = std::min(state.shift2, trie.states[state.parent].shift2);
  }
}

// Where the trie stops in a window.
struct CwFailure {
  const CwState* state;
  Symbol symbol;
};

// Reads leftwards from `window`, and adds each pattern that ends there to `matches`.
CwFailure read_window(const CwTrie& trie, WordView text, int window, std::vector<Match>& matches) {
  const CwState* state = trie.states.data();  // the root
  while (true) {
    const int depth = length(state->word);
    // Left of the text stands `other_symbol`, for which the trie has no edge.
    const Symbol symbol = depth < window ? text[window - 1 - depth] : other_symbol;
    const auto child = state->children.find(symbol);
    if (child == state->children.end()) return {state, symbol};
    state = &trie.states[child->second];
    // A final state is no reason to stop: a longer pattern may end here too.
    if (state->final) matches.push_back({window, reversed(state->word)});
  }
}

}  // namespace

CwTrie cw_trie(const std::vector<Word>& patterns) {
  if (patterns.empty()) throw std::invalid_argument("there must be at least one pattern");
  CwTrie trie;
  trie.lmin = pattern_length(patterns.front());
  std::vector<Word> words;
  for (const Word& pattern : patterns) {
    trie.lmin = std::min(trie.lmin, pattern_length(pattern));
    words.push_back(reversed(pattern));
  }
  const Trie plain = trie_of(words);
  for (State state = 0; state < std::ssize(plain); ++state) {
    trie.states.push_back(
        {word_of(plain, state), plain[state].parent, plain[state].children, plain[state].final});
  }
  fill_char(trie);
  fill_shifts(trie);
  return trie;
}

int cw_shift(const CwTrie& trie, const CwState& state, Symbol failing) {
  const int by_symbol = trie.char_depth[failing] - length(state.word) - 1;
  const int if_match_covers_symbol = std::max(state.shift1, by_symbol);
  return std::min(if_match_covers_symbol, state.shift2);
}

DictionaryRun cw_search(const CwTrie& trie, WordView text) {
  DictionaryRun run;
  int window = trie.lmin;  // no pattern can end earlier
  while (window <= length(text)) {
    run.windows.push_back(window);
    const CwFailure failure = read_window(trie, text, window, run.matches);
    window += cw_shift(trie, *failure.state, failure.symbol);
  }
  // The ends are in order already, but the patterns at one end have come by length.
  std::sort(run.matches.begin(), run.matches.end());
  return run;
}

}  // namespace trellis
