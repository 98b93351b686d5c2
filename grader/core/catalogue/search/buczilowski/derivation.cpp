#include <fmt/format.h>

#include "catalogue/search/buczilowski/entry.hpp"
#include "catalogue/search/search_steps.hpp"

namespace trellis::grader::buczilowski_entry {
namespace {

Step dfa_step(const Input& input, const BucTable& table) {
  return {"The DFA",
          {Paragraph{fmt::format("It reads a window from right to left. The shortest match has {}, "
                                 "so that is the first window.",
                                 counted(table.lmin, "symbol"))}},
          {dfa_figure(input)}};
}

// For each cell, the text that keeps its shift from being larger.
Figure reasons_figure(const Dfa& dfa) {
  const std::vector<SymbolTable<NearestMatch>> nearest = nearest_matches(dfa);
  Figure reasons{.has_header = true,
                 .rows = {{{"state"}, {"fails on"}, {"window, and what may follow"}, {"shift"}}}};
  for (const MissingTransition& cell : missing_transitions(dfa)) {
    const auto& [shift, text] = nearest[cell.state][cell.symbol];
    const Word example = spelt_out(text, dfa.alphabet()).insert(length(text) - shift, U"|");
    reasons.rows.push_back({{std::to_string(cell.state)},
                            {symbol_text(cell.symbol)},
                            {word_text(example)},
                            {std::to_string(shift)}});
  }
  return reasons;
}

Step shifts_step(const Dfa& dfa, const Figure& shifts) {
  return {"The shifts",
          {Paragraph{"A shift is the least distance from a window that fails in this way to the "
                     "end of a later match. Each row has such a text, with | at the window's end."},
           SideBySide{reasons_figure(dfa)}},
          {shifts}};
}

Step window_step(const BucTable& table, const Word& text, int window, Figure shifts) {
  const auto [state, failing, read, matched] = buc_attempt(table.dfa, text, window);
  shifts.mark(state + 1, column_of(table.dfa, failing) + 1);
  const std::string reasoning = fmt::format(
      "The DFA reads {}{}. In state {} it fails on {}, so the window moves by {}.",
      counted(read, "symbol"), matched ? ", and finds a match on the way" : "", state,
      read < window ? symbol_text(failing) : "the text's edge", table.shifts[state][failing]);
  return {fmt::format("The window at {}", window),
          {window_picture(text, window, U"", read, read < window), Paragraph{reasoning}},
          {shifts},
          {{"", window, window}}};
}

}  // namespace

Derivation derivation(const Input& input) {
  const Word& text = input.word("text");
  const BucTable table = right_table(input);
  const SearchRun run = buc_search(table, text);
  require_few_steps(run.windows.size());
  const Figure shifts = part_figure(shifts_part, input);
  Derivation steps{dfa_step(input, table), shifts_step(table.dfa, shifts)};
  for (const int window : run.windows) steps.push_back(window_step(table, text, window, shifts));
  steps.push_back(closing_step(searching_part, input));
  return steps;
}

}  // namespace trellis::grader::buczilowski_entry
