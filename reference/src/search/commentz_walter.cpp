#include "trellis/search/commentz_walter.hpp"

#include <algorithm>
#include <set>

namespace trellis {
namespace {

// Level by level from the sorted words, which numbers the states breadth-first.
std::vector<CwState> trie_of(const std::set<Word>& words) {
  std::vector<CwState> states(1);
  std::vector<std::pair<WordView, int>> unfinished;  // a word, and the state it has come to
  unfinished.reserve(words.size());
  for (const Word& word : words) unfinished.emplace_back(word, 0);
  for (std::size_t depth = 1; !unfinished.empty(); ++depth) {
    for (auto& [word, state] : unfinished) {
      const int parent = state;
      const int fresh = static_cast<int>(states.size());
      state = states[parent].children.try_emplace(word[depth - 1], fresh).first->second;
      if (state == fresh) states.push_back({.word = Word(word.substr(0, depth)), .parent = parent});
      if (word.size() == depth) states[state].final = true;
    }
    std::erase_if(unfinished, [&](const auto& entry) { return entry.first.size() == depth; });
  }
  return states;
}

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
  std::set<Word> words;
  for (const Word& pattern : patterns) {
    trie.lmin = std::min(trie.lmin, pattern_length(pattern));
    words.insert(reversed(pattern));
  }
  trie.states = trie_of(words);
  fill_char(trie);
  fill_shifts(trie);
  return trie;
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
        const int by_symbol = trie.char_depth[symbol] - depth - 1;
        window += std::min(std::max(state->shift1, by_symbol), state->shift2);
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
