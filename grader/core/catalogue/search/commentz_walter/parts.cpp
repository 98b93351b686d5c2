#include <algorithm>

#include "catalogue/answers.hpp"
#include "catalogue/search/commentz_walter/entry.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::commentz_walter_entry {
namespace {

constexpr const char* char_cell_name = "char({0})";

Table empty_shifts_table() { return {"{1} of the state {0}", {"shift1", "shift2"}}; }

Table::Row state_row(WordView word, int shift1, int shift2) {
  return {state_label(word), {shift1, shift2}};
}

Answer read_char(const Input& /*input*/, Reply& reply) {
  return read_shift_table(reply, char_cell_name, "char");
}

Answer read_shifts(const Input& /*input*/, Reply& reply) {
  const auto given = reply.next<std::map<std::string, kit::TrieShifts>>();
  // Breadth-first, like the right table that it is shown beside.
  std::vector<std::pair<std::string, kit::TrieShifts>> states(given.begin(), given.end());
  std::ranges::stable_sort(states, {}, [](const auto& state) { return state.first.size(); });
  Table table = empty_shifts_table();
  for (const auto& [word, shifts] : states)
    table.rows.push_back(state_row(reply.spelling.read(word), shifts.shift1, shifts.shift2));
  return table;
}

Answer read_search(const Input& /*input*/, Reply& reply) {
  const auto windows = reply.next<std::vector<int>>();
  return Search{windows, read_keyword_matches(reply)};
}

Answer right_char(const Input& input) { return char_answer(right_trie(input)); }

Answer right_shifts(const Input& input) { return shifts_answer(right_trie(input)); }

Answer right_search(const Input& input) { return cw_search(right_trie(input), input.word("text")); }

}  // namespace

const Part char_part{.function = "cw_char",
                     .title = "the table char",
                     .uses = {"patterns"},
                     .read = read_char,
                     .expected = right_char,
                     .judge = same_table};

const Part shifts_part{.function = "cw_shifts",
                       .title = "the states of the trie",
                       .uses = {"patterns"},
                       .read = read_shifts,
                       .expected = right_shifts,
                       .judge = same_table};

const Part searching_part{.function = "cw_search",
                          .title = "the search",
                          .read = read_search,
                          .expected = right_search,
                          .judge = same_search,
                          .if_endless = if_search_is_endless};

CwTrie right_trie(const Input& input) { return cw_trie(input.patterns().words); }

Table char_answer(const CwTrie& trie) {
  return shift_table(trie.char_depth, char_cell_name, "char");
}

Table shifts_answer(const CwTrie& trie) {
  Table table = empty_shifts_table();
  for (const CwState& state : trie.states)
    table.rows.push_back(state_row(state.word, state.shift1, state.shift2));
  return table;
}

Failure failure_at(const CwTrie& trie, const Word& text, int window) {
  for (const CwState* state = trie.states.data();;) {
    const int depth = length(state->word);
    const Symbol symbol = depth < window ? text[window - 1 - depth] : other_symbol;
    if (!state->children.contains(symbol)) return {*state, symbol};
    state = &trie.states[state->children.at(symbol)];
  }
}

int nearest_final(const CwTrie& trie, const CwState& state, int bound) {
  for (const CwState& deeper : trie.states) {
    const int distance = length(deeper.word) - length(state.word);
    if (deeper.final && distance > 0 && deeper.word.ends_with(state.word))
      bound = std::min(bound, distance);
  }
  return bound;
}

}  // namespace trellis::grader::commentz_walter_entry
