#include <fmt/core.h>

#include <algorithm>

#include "catalogue/by_hand.hpp"
#include "catalogue/search_cases.hpp"
#include "formats/dot.hpp"
#include "formats/unicode.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"
#include "trellis/search/bmh.hpp"
#include "trellis/search/horspool.hpp"

namespace trellis::grader {
namespace {

constexpr const char* how_to_write_a_search =
    "List every window by the position of its right end, counted from 1, and likewise the end of "
    "every match. Write - for none.";

int matched_at(const Input& input, int window) {
  const Word& pattern = input.word("pattern");
  const Word& text = input.word("text");
  return static_cast<int>(
      std::mismatch(pattern.rbegin(), pattern.rend(), text.rend() - window).first -
      pattern.rbegin());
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

std::optional<int> cw_shift(const Input& input, const std::vector<Table>& tables, int window) {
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

// One without a match makes a dull task.
int windows_of(const Search& search) {
  return search.matches.empty() ? 0 : static_cast<int>(search.windows.size());
}

// The text, and below it `above` and a mark for each symbol that was compared, ending at `window`.
Listing window_picture(const Word& text, int window, const Word& above, int matched, bool failed) {
  const int first = std::max(0, window - std::max({60, length(above), matched + 1}));
  const auto under = [&](const Word& word) {
    return printable(to_utf8(Word(std::max(0, window - first - length(word)), ' ') + word));
  };
  Strings lines{printable(to_utf8(text.substr(first, window - first + 20)))};
  if (!above.empty()) lines.push_back(under(above));
  lines.push_back(under(Word(failed ? 1 : 0, U'×') + Word(matched, '=')));
  return {"", join(lines, "\n")};
}

Figure with_cell_marked(Figure table, const std::string& label, int column) {
  const auto row = std::find_if(table.rows.begin() + 1, table.rows.end() - 1,
                                [&](const auto& cells) { return cells[0].text == label; });
  table.mark(static_cast<int>(row - table.rows.begin()), column + 1);  // the last row is `other`
  return table;
}

Step closing_step(const std::string& id, std::size_t part, const Input& input) {
  return {"The end",
          {Paragraph{"No further window fits into the text."}},
          {part_figure(id, part, input)}};
}

// `why` tells how the shift comes about, and marks its cell in the table.
Steps sliding_steps(const std::string& id, const Input& input, const SearchRun& run,
                    const std::string& how,
                    const std::function<std::string(int window, int matched, Figure& table)>& why) {
  require_few_steps(run.windows.size());
  const Word& pattern = input.word("pattern");
  const Figure table = part_figure(id, 0, input);
  Steps steps{{"The table", {Paragraph{how}}, {table}}};
  for (const int window : run.windows) {
    const int matched = matched_at(input, window);
    const bool failed = matched < length(pattern);
    Figure marked = table;
    const std::string outcome =
        failed ? fmt::format("From the right, {} agree{}, and then {} fails. ",
                             counted(matched, "symbol"), matched == 1 ? "s" : "",
                             symbol_text(input.word("text")[window - 1 - matched]))
               : fmt::format("A match ends at {}. ", window);
    steps.push_back({fmt::format("The window at {}", window),
                     {window_picture(input.word("text"), window, pattern, matched, failed),
                      Paragraph{outcome + why(window, matched, marked)}},
                     {}});
    steps.back().state = {marked};
  }
  steps.push_back(closing_step(id, 1, input));
  return steps;
}

std::string trie_dot(const CwTrie& trie, const Word& path) {
  constexpr std::size_t max_drawn_states = 24;
  if (trie.states.size() > max_drawn_states) return "";
  Automaton automaton;
  for (const CwState& state : trie.states) {
    const State number = automaton.nfa.add_state();
    automaton.names.push_back(state.word.empty() ? "ε" : to_utf8(state.word));
    if (state.final) automaton.nfa.finals.insert(number);
    for (const auto& [symbol, child] : state.children) {
      automaton.nfa.alphabet += symbol;
      automaton.nfa.next[number][symbol] = {child};
    }
  }
  return to_dot(automaton.nfa, automaton.names, path);
}

}  // namespace

Paper horspool_paper() {
  const auto shift = [](const Input& input, const std::vector<Table>& tables, int window) {
    return number_at(tables[0], symbol_text(input.word("text")[window - 1]));
  };
  return {
      saying(std::string(
                 "Write Horspool's shift for each symbol, and search the text for the pattern. ") +
             how_to_write_a_search),
      {table_question("shift table", "horspool_shifts", 2, {.key = "shift"}),
       search_question("horspool_search", 3, false, shift)},
      [](const Input& in) {
        return windows_of(as_search(horspool_search(in.word("pattern"), in.word("text"))));
      },
      "windows",
      {5, 7}};
}

Paper bmh_paper() {
  const auto shift = [](const Input& input, const std::vector<Table>& tables,
                        int window) -> std::optional<int> {
    const int matched = matched_at(input, window);
    if (matched == length(input.word("pattern"))) return 1;
    return number_at(tables[0], symbol_text(input.word("text")[window - 1 - matched]), matched);
  };
  return {saying(std::string("Write the table SHIFT(A, J), with A down, J across, and - where A "
                             "would match. Then search the text "
                             "for the pattern with BMH. ") +
                 how_to_write_a_search),
          {table_question("shift table", "bmh_shifts", 2,
                          {.key = "shift", .layout = TableForm::Layout::Grid, .nothing = "0"}),
           search_question("bmh_search", 3, false, shift)},
          [](const Input& in) {
            return windows_of(as_search(bmh_search(in.word("pattern"), in.word("text"))));
          },
          "windows",
          {5, 7}};
}

Paper commentz_walter_paper() {
  return {saying("Write shift1 and shift2 for each state of Commentz-Walter's trie, and the table "
                 "char. Then search the text. List "
                 "every window by the position of its right end, counted from 1, and every match "
                 "by its end and its pattern, as "
                 "in: 3 acb, 6 aba. Write - for none."),
          {table_question(
               "states", "cw_shifts", 2,
               {.key = "states", .layout = TableForm::Layout::Grid, .follows = shift2_follows}),
           table_question("char", "cw_char", 1, {.key = "char"}),
           search_question("cw_search", 2, true, cw_shift)},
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

Steps horspool_steps(const Input& input) {
  const ShiftTable shifts = horspool_shifts(input.word("pattern"));
  return sliding_steps("horspool", input,
                       horspool_search(input.word("pattern"), input.word("text")),
                       "A symbol's shift is the distance from its last occurrence to the pattern's "
                       "end, the last position left "
                       "out. A symbol with no such occurrence shifts by the pattern's length.",
                       [&](int window, int /*matched*/, Figure& table) {
                         const Symbol symbol = input.word("text")[window - 1];
                         table = with_cell_marked(table, symbol_text(symbol), 0);
                         return fmt::format("Under the window's end lies {}, so it moves by {}.",
                                            symbol_text(symbol), shifts[symbol]);
                       });
}

Steps bmh_steps(const Input& input) {
  const BmhTable shifts = bmh_shifts(input.word("pattern"));
  return sliding_steps("bmh", input, bmh_search(input.word("pattern"), input.word("text")),
                       "SHIFT(A, J) brings the nearest A of the uncompared part under the A that "
                       "failed after J matches. If there "
                       "is none, the pattern moves right past it, by P − J.",
                       [&](int window, int matched, Figure& table) -> std::string {
                         if (matched == length(input.word("pattern")))
                           return "After a match the window moves by 1.";
                         const Symbol symbol = input.word("text")[window - 1 - matched];
                         table = with_cell_marked(table, symbol_text(symbol), matched);
                         return fmt::format("The window moves by SHIFT({}, {}) = {}.",
                                            symbol_text(symbol), matched, shifts[symbol][matched]);
                       });
}

Steps commentz_walter_steps(const Input& input) {
  const Word& text = input.word("text");
  const CwTrie trie = cw_trie(input.patterns().words);
  const DictionaryRun run = cw_search(trie, text);
  require_few_steps(run.windows.size());
  const Figure chars = part_figure("commentz-walter", 0, input);
  Figure states = part_figure("commentz-walter", 1, input);
  states.dot = trie_dot(trie, U"");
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
    const int by_symbol = trie.char_depth[symbol] - depth - 1;
    words += fmt::format(
        "\nshift = min(max(shift1, char − depth − 1), shift2) = min(max({}, {} − {} − 1), {}) = {}",
        state.shift1, trie.char_depth[symbol], depth, state.shift2,
        std::min(std::max(state.shift1, by_symbol), state.shift2));
    Figure marked = with_cell_marked(states, state_label(state.word), -1);
    marked.dot = trie_dot(trie, state.word);
    steps.push_back({fmt::format("The window at {}", window),
                     {window_picture(text, window, U"", depth, depth < window), Paragraph{words}},
                     {with_cell_marked(chars, symbol_text(symbol), 0), marked}});
  }
  steps.push_back(closing_step("commentz-walter", 2, input));
  return steps;
}

}  // namespace trellis::grader
