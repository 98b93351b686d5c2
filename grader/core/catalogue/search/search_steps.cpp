#include "catalogue/search/search_steps.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "formats/dot.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {

int matched_at(const Input& input, int window) {
  const Word& pattern = input.word("pattern");
  const Word& text = input.word("text");
  return static_cast<int>(
      std::mismatch(pattern.rbegin(), pattern.rend(), text.rend() - window).first -
      pattern.rbegin());
}

int windows_of(const Search& search) {
  return search.matches.empty() ? 0 : static_cast<int>(search.windows.size());
}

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

Step closing_step(const Part& search, const Input& input) {
  return {"The end",
          {Paragraph{"No further window fits into the text."}},
          {part_figure(search, input)}};
}

Derivation sliding_steps(
    const std::vector<const Part*>& tables, const Part& search, const Input& input,
    const SearchRun& run, const std::string& how,
    const std::function<std::string(int window, int matched, Figure& table)>& why) {
  require_few_steps(run.windows.size());
  const Word& pattern = input.word("pattern");
  Derivation steps{{tables.size() == 1 ? "The table" : "The tables", {Paragraph{how}}, {}}};
  for (const Part* table : tables) {
    steps[0].state.push_back(part_figure(*table, input));
    steps[0].yields.push_back({table->function});
  }
  for (const int window : run.windows) {
    const int matched = matched_at(input, window);
    const bool failed = matched < length(pattern);
    Figure marked = steps[0].state[0];
    const std::string outcome =
        failed ? fmt::format("From the right, {} agree{}, and then {} fails. ",
                             counted(matched, "symbol"), matched == 1 ? "s" : "",
                             symbol_text(input.word("text")[window - 1 - matched]))
               : fmt::format("A match ends at {}. ", window);
    steps.push_back({fmt::format("The window at {}", window),
                     {window_picture(input.word("text"), window, pattern, matched, failed),
                      Paragraph{outcome + why(window, matched, marked)}},
                     {}});
    steps.back().state = steps[0].state;
    steps.back().state[0] = marked;
    steps.back().yields = {{"", window, window}};
  }
  steps.push_back(closing_step(search, input));
  return steps;
}

std::string trie_drawing(const Trie& trie, const Word& path) {
  constexpr std::size_t max_drawn_states = 24;
  if (trie.size() > max_drawn_states) return "";
  Strings names{"ε"};
  Word symbols;
  for (State state = 1; state < std::ssize(trie); ++state) {
    names.push_back(to_utf8(word_of(trie, state)));
    symbols += trie[state].symbol;
  }
  return to_dot(as_nfa(trie, alphabet_of(symbols)), names, path);
}

}  // namespace trellis::grader
