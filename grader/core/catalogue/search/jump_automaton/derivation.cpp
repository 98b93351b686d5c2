#include <fmt/format.h>

#include <algorithm>

#include "catalogue/derivation.hpp"
#include "catalogue/search/jump_automaton/entry.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader::jump_automaton_entry {
namespace {

bool has_move_to_the_left(const SymbolTable<Jump>& row) {
  return row.other.move < 0 ||
         std::ranges::any_of(row.own, [](const auto& cell) { return cell.second.move < 0; });
}

// As on the slides: the state before the symbol to be read, and ↑ at the mark. That is after the
// window, or in an automaton that never goes left, before the next symbol.
Listing run_listing(const Jumps& jumps, const Word& text, const Run& run) {
  const bool goes_left = std::ranges::any_of(jumps.automaton.next, has_move_to_the_left);
  Strings lines;
  for (const auto& [state, head, mark] : run) {
    Word line = text;
    line.insert(std::min(mark - (goes_left ? 0 : 1), length(text)), U"↑");
    const int before = std::max(head - 1, 0) + (goes_left ? 0 : 1);
    lines.push_back(printable(to_utf8(line.substr(0, before))) + "[" + jumps.names[state] + "]" +
                    (head < 1 ? "·" : "") + printable(to_utf8(line.substr(before))));
  }
  return listing(lines);
}

}  // namespace

Derivation derivation(const Input& input) {
  const Jumps jumps = jumps_of(input);
  const Word& text = input.word("text");
  const Run run = run_of(input);
  require_few_steps(std::max(run.size(), text.size()));
  const std::optional<int> end = match_end(jumps.automaton, run);
  return {{"The automaton",
           {Paragraph{"A cell has the next state and the move. -1 takes the head one to the left. "
                      "A move m ≥ 1 takes head and mark to m right of the mark."}},
           {show_value(jumps, "")}},
          {"The run",
           {Paragraph{"The state stands before the symbol to be read, and ↑ is the mark. A dot is "
                      "the text's left edge."},
            run_listing(jumps, text, run),
            Paragraph{end ? fmt::format("It stops in a final state: a match ends at {}.", *end)
                          : "It stops without a match."}},
           {part_figure(run_part, input)}}};
}

}  // namespace trellis::grader::jump_automaton_entry
