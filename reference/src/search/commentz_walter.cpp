#include "trellis/search/commentz_walter.hpp"

#include <algorithm>

#include "trellis/search/trie.hpp"

namespace trellis {
namespace {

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
  trie.char_depth.other = trie.lmin + 1;
  for (const CwState& state : trie.states) {
    if (state.word.empty()) continue;
    // Breadth-first, so the first state entered by a symbol is its shallowest.
    trie.char_depth.own.try_emplace(state.word.back(), std::min(trie.lmin + 1, length(state.word)));
  }
}

void fill_shifts(CwTrie& trie) {
  for (CwState& state : trie.states) state.shift1 = state.shift2 = trie.lmin;

  // Each state v bounds the shifts of the states w that are proper suffixes of it.
  for (const CwState& v : trie.states) {
    for (int distance = 1; distance < std::min(trie.lmin, length(v.word)); ++distance) {
      CwState* w = find_state(trie, WordView(v.word).substr(distance));
      if (w == nullptr) continue;
      w->shift1 = std::min(w->shift1, distance);
      if (v.final) w->shift2 = std::min(w->shift2, distance);
    }
  }
  trie.states[0].shift1 = 1;
  for (CwState& state : trie.states) {
    state.shift2 = std::min(state.shift2, trie.states[state.parent].shift2);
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
  return std::min(std::max(state.shift1, by_symbol), state.shift2);
}

DictionaryRun cw_search(const CwTrie& trie, WordView text) {
  DictionaryRun run;
  for (int window = trie.lmin; window <= length(text);) {
    run.windows.push_back(window);
    const CwState* state = trie.states.data();
    for (int depth = 0;; ++depth) {
      const Symbol symbol = depth < window ? text[window - 1 - depth] : other_symbol;
      const auto child = state->children.find(symbol);
      if (child == state->children.end()) {
        window += cw_shift(trie, *state, symbol);
        break;
      }
      state = &trie.states[child->second];
      if (state->final) run.matches.push_back({window, reversed(state->word)});
    }
  }
  std::sort(run.matches.begin(), run.matches.end());
  return run;
}

}  // namespace trellis
