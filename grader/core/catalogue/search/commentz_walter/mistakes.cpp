#include <algorithm>

#include "catalogue/search/commentz_walter/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::commentz_walter_entry {
namespace {

// A wrong shift2 shows in the search too.
std::vector<Symptom> with_trie(CwTrie (*trie)(const Input&)) {
  return {{&shifts_part, [=](const Input& in) { return shifts_answer(trie(in)); }},
          {&searching_part, [=](const Input& in) { return cw_search(trie(in), in.word("text")); }}};
}

CwTrie forgetting_parents(const Input& input) {
  CwTrie trie = right_trie(input);
  for (CwState& state : trie.states) state.shift2 = nearest_final(trie, state, trie.lmin);
  return trie;
}

CwTrie ignoring_finality(const Input& input) {
  CwTrie trie = right_trie(input);
  for (CwState& state : trie.states) {
    if (!state.word.empty())
      state.shift2 = std::min(trie.states[state.parent].shift2, state.shift1);
  }
  return trie;
}

Answer uncapped_char(const Input& input) {
  CwTrie trie = right_trie(input);
  trie.char_depth.own.clear();
  // The states are breadth-first, so a symbol's first depth is its least.
  for (const CwState& state : trie.states) {
    if (!state.word.empty()) trie.char_depth.own.try_emplace(state.word.back(), length(state.word));
  }
  return char_answer(trie);
}

Search one_match_per_window(const Input& input, bool keeps_longest) {
  Search search = cw_search(right_trie(input), input.word("text"));
  std::vector<Match> kept;
  for (const Match& match : search.matches) {
    if (kept.empty() || kept.back().end != match.end) kept.push_back(match);
    if ((match.pattern.size() > kept.back().pattern.size()) == keeps_longest) kept.back() = match;
  }
  search.matches = kept;
  return search;
}

Answer longest_matches(const Input& input) { return one_match_per_window(input, true); }

Answer shortest_matches(const Input& input) { return one_match_per_window(input, false); }

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"shift2-not-inherited", "not passing shift2 down from a state's parent",
       "A pattern that may begin inside a part of what was read may begin inside all of it.",
       with_trie(forgetting_parents)},
      {"shift2-from-any-state", "taking shift2 from states that are not final",
       "shift1 and shift2 look at the same suffixes, but only one of them at all the states.",
       with_trie(ignoring_finality)},
      {"char-not-capped",
       "letting char(a) exceed LMIN + 1",
       "A symbol that occurs only deep in the trie allows no more than one that never occurs.",
       {{&char_part, uncapped_char}}},
      {"nested-matches-missed",
       "reporting only one match for a window",
       "One pattern may be a suffix of another, and then both end at the same place.",
       {{&searching_part, longest_matches}, {&searching_part, shortest_matches}}},
      last_window_skipped(searching_part),
      zero_based_positions(searching_part),
  };
}

}  // namespace trellis::grader::commentz_walter_entry
