#include <algorithm>

#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

using Alter = void (*)(CwTrie&);

CwTrie altered_trie(const Input& input, Alter alter = nullptr) {
  CwTrie trie = cw_trie(input.patterns().words);
  if (alter != nullptr) alter(trie);
  return trie;
}

Data solve(const Input& input) {
  const CwTrie trie = altered_trie(input);
  const DictionaryRun run = cw_search(trie, input.word("text"));
  Data states = Data::list();
  for (const CwState& state : trie.states) {
    states.push(
        Data::map({{"word", state.word}, {"shift1", state.shift1}, {"shift2", state.shift2}}));
  }
  return Data::map({{"lmin", trie.lmin},
                    {"char", shift_data(trie.char_depth)},
                    {"states", states},
                    {"windows", run.windows},
                    {"matches", matches_data(run.matches)}});
}

Table shifts_table() { return {"{1} of the state {0}", {"shift1", "shift2"}}; }

void add_state(Table& table, WordView word, int shift1, int shift2) {
  table.rows.push_back({state_label(word), {std::to_string(shift1), std::to_string(shift2)}});
}

Symptom char_symptom(Alter alter) {
  return {"cw_char", [=](const Input& input) {
            return shift_table(altered_trie(input, alter).char_depth, "char({0})", "char");
          }};
}

Symptom shifts_symptom(Alter alter) {
  return {"cw_shifts", [=](const Input& input) {
            Table table = shifts_table();
            for (const CwState& state : altered_trie(input, alter).states) {
              add_state(table, state.word, state.shift1, state.shift2);
            }
            return table;
          }};
}

Symptom search_symptom(Alter alter) {
  return {"cw_search",
          [=](const Input& in) { return cw_search(altered_trie(in, alter), in.word("text")); }};
}

Answer read_shifts(const Input& /*input*/, Reply& reply) {
  const auto given = reply.next<std::map<std::string, kit::TrieShifts>>();
  std::vector<std::pair<std::string, kit::TrieShifts>> states(given.begin(), given.end());
  std::ranges::stable_sort(states, {}, [](const auto& state) { return state.first.size(); });
  Table table = shifts_table();
  for (const auto& [word, shifts] : states) {
    add_state(table, reply.spelling.read(word), shifts.shift1, shifts.shift2);
  }
  return table;
}

Answer read_search(const Input& /*input*/, Reply& reply) {
  const auto windows = reply.next<std::vector<int>>();
  return Search{windows, read_keyword_matches(reply)};
}

void forget_parents(CwTrie& trie) {
  for (CwState& w : trie.states) {
    w.shift2 = trie.lmin;
    for (const CwState& v : trie.states) {
      const int distance = length(v.word) - length(w.word);
      if (v.final && distance > 0 && v.word.ends_with(w.word))
        w.shift2 = std::min(w.shift2, distance);
    }
  }
}

void ignore_finality(CwTrie& trie) {
  for (CwState& state : trie.states) {
    if (!state.word.empty())
      state.shift2 = std::min(trie.states[state.parent].shift2, state.shift1);
  }
}

void uncap_char(CwTrie& trie) {
  trie.char_depth.own.clear();
  for (const CwState& state : trie.states) {
    if (!state.word.empty()) trie.char_depth.own.try_emplace(state.word.back(), length(state.word));
  }
}

Symptom one_match_per_window(bool longest) {
  return {"cw_search", [=](const Input& input) {
            Search search = cw_search(altered_trie(input), input.word("text"));
            std::vector<Match> kept;
            for (const Match& match : search.matches) {
              if (kept.empty() || kept.back().end != match.end) kept.push_back(match);
              if ((match.pattern.size() > kept.back().pattern.size()) == longest)
                kept.back() = match;
            }
            search.matches = kept;
            return search;
          }};
}

// Where the trie fails in a window: in which state, and on which symbol.
std::pair<const CwState&, Symbol> failure_at(const CwTrie& trie, const Word& text, int window) {
  for (const CwState* state = trie.states.data();;) {
    const int depth = length(state->word);
    const Symbol symbol = depth < window ? text[window - 1 - depth] : other_symbol;
    if (!state->children.contains(symbol)) return {*state, symbol};
    state = &trie.states[state->children.at(symbol)];
  }
}

std::optional<int> window_shift(const Input& input, const std::vector<Answer>& tables, int window) {
  const CwTrie trie = cw_trie(input.patterns().words);
  const auto [state, symbol] = failure_at(trie, input.word("text"), window);
  const auto shift1 = number_at(tables[0], state_label(state.word), 0);
  const auto shift2 = number_at(tables[0], state_label(state.word), 1);
  const auto depth = number_at(tables[1], symbol_text(symbol));
  if (!shift1 || !shift2 || !depth) return std::nullopt;
  return std::min(std::max(*shift1, *depth - length(state.word) - 1), *shift2);
}

// A shift2 that is passed down from the student's own value for the parent.
Strings shift2_follows(const Input& input, const Table& own, int row, int column) {
  const CwTrie trie = cw_trie(input.patterns().words);
  const CwState& w = trie.states[row];
  std::optional<int> shift = number_at(own, state_label(trie.states[w.parent].word), 1);
  if (row == 0 || column == 0 || !shift) return {};
  for (const CwState& v : trie.states) {
    if (v.final && v.word != w.word && v.word.ends_with(w.word))
      shift = std::min(*shift, length(v.word) - length(w.word));
  }
  return {std::to_string(*shift)};
}

std::string trie_dot(const Input& input, const Word& path) {
  std::vector<Word> words = input.patterns().words;
  for (Word& word : words) word = reversed(word);
  return trie_drawing(trie_of(words), path);
}

Paper paper() {
  return {saying("Write shift1 and shift2 for each state of Commentz-Walter's trie, and the table "
                 "char. Then search the text. List "
                 "every window by the position of its right end, counted from 1, and every match "
                 "by its end and its pattern, as "
                 "in: 3 acb, 6 aba. Write - for none."),
          {table_question(
               "states", "cw_shifts", 2,
               {.key = "states", .layout = TableForm::Layout::Grid, .follows = shift2_follows}),
           table_question("char", "cw_char", 1, {.key = "char"}),
           search_question("cw_search", 2, true, window_shift)},
          [](const Input& input) {
            const CwTrie trie = cw_trie(input.patterns().words);
            const int windows = windows_of(cw_search(trie, input.word("text")));
            return input.patterns().words.size() < 2 || windows < 4 || windows > 8
                       ? 0
                       : static_cast<int>(trie.states.size());
          },
          "states in the trie",
          {8, 10}};
}

Steps steps(const Input& input) {
  const Word& text = input.word("text");
  const CwTrie trie = cw_trie(input.patterns().words);
  const DictionaryRun run = cw_search(trie, text);
  require_few_steps(run.windows.size());
  const Figure chars = part_figure("commentz-walter", 0, input);
  Figure states = part_figure("commentz-walter", 1, input);
  states.dot = trie_dot(input, U"");
  Steps steps{{"The trie and its tables",
               {Paragraph{fmt::format("The trie holds the patterns reversed, and LMIN is {}. "
                                      "shift1 is the least distance at which a state's word ends a "
                                      "deeper state's; shift2 looks at final states only, and is "
                                      "passed down. char(a) is the least depth of an a.",
                                      trie.lmin)}},
               {chars, states}}};
  for (const int window : run.windows) {
    const auto [state, symbol] = failure_at(trie, text, window);
    const int depth = length(state.word);
    std::string words =
        fmt::format("From the right, the trie reads {} and fails on {}.", word_text(state.word),
                    depth < window ? symbol_text(symbol) : "the text's edge");
    for (const auto& [end, pattern] : run.matches) {
      if (end == window) words += fmt::format(" On the way it finds {}.", word_text(pattern));
    }
    words += fmt::format(
        "\nshift = min(max(shift1, char − depth − 1), shift2) = min(max({}, {} − {} − 1), {}) = {}",
        state.shift1, trie.char_depth[symbol], depth, state.shift2, cw_shift(trie, state, symbol));
    Figure marked = with_cell_marked(states, state_label(state.word), -1);
    marked.dot = trie_dot(input, state.word);
    steps.push_back({fmt::format("The window at {}", window),
                     {window_picture(text, window, U"", depth, depth < window), Paragraph{words}},
                     {with_cell_marked(chars, symbol_text(symbol), 0), marked}});
  }
  steps.push_back(closing_step("commentz-walter", 2, input));
  return steps;
}

}  // namespace

Construction commentz_walter_entry() {
  const Part search{.function = "cw_search",
                    .title = "the search",
                    .read = read_search,
                    .expected = search_symptom(nullptr).model,
                    .judge = same_search,
                    .if_endless = if_search_is_endless};
  return {.id = "commentz-walter",
          .signature = {{"patterns", Patterns{}}, {"text", Word{}}},
          .solve = solve,
          .generate = dictionary_case,
          .parts = {{.function = "cw_char",
                     .title = "the table char",
                     .uses = {"patterns"},
                     .read = [](const Input&, Reply& reply) -> Answer {
                       return read_shift_table(reply, "char({0})", "char");
                     },
                     .expected = char_symptom(nullptr).model,
                     .judge = same_table},
                    {.function = "cw_shifts",
                     .title = "the states of the trie",
                     .uses = {"patterns"},
                     .read = read_shifts,
                     .expected = shifts_symptom(nullptr).model,
                     .judge = same_table},
                    search},
          .mistakes =
              {
                  {"shift2-not-inherited",
                   "not passing shift2 down from a state's parent",
                   "A pattern that may begin inside a part of what was read may begin inside all "
                   "of it.",
                   {shifts_symptom(forget_parents), search_symptom(forget_parents)}},
                  {"shift2-from-any-state",
                   "taking shift2 from states that are not final",
                   "shift1 and shift2 look at the same suffixes, but only one of them at all the "
                   "states.",
                   {shifts_symptom(ignore_finality), search_symptom(ignore_finality)}},
                  {"char-not-capped",
                   "letting char(a) exceed LMIN + 1",
                   "A symbol that occurs only deep in the trie allows no more than one that never "
                   "occurs.",
                   {char_symptom(uncap_char)}},
                  {"nested-matches-missed",
                   "reporting only one match for a window",
                   "One pattern may be a suffix of another, and then both end at the same place.",
                   {one_match_per_window(true), one_match_per_window(false)}},
                  last_window_skipped(search),
                  zero_based_positions(search),
              },
          .paper = paper(),
          .steps = steps};
}

}  // namespace trellis::grader
