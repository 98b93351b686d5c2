#include <fmt/format.h>

#include <algorithm>

#include "catalogue/search/buczilowski/entry.hpp"

namespace trellis::grader::buczilowski_entry {
namespace {

// The student's table is searched with, and a window must neither stand still nor overflow.
constexpr int max_tried_shift = 1'000'000;

// A text on which the search with `own` passes over a match. A window has to land on the right
// place, so a few beginnings are tried.
std::optional<std::string> skip_with(const BucTable& own, const NearestMatch& nearest) {
  for (int padding = 0; padding <= 2 * own.lmin + length(nearest.text); ++padding) {
    for (const Symbol filler : other_symbol + own.dfa.alphabet()) {
      const Word text = spelt_out(Word(padding, filler) + nearest.text, own.dfa.alphabet());
      const SearchRun run = buc_search(own, text);
      if (run.windows.back() == length(text)) continue;
      return fmt::format(
          "In the text {}, your table moves the window from {} past the match that ends at {}.",
          word_text(text), run.windows.back(), length(text));
    }
  }
  return std::nullopt;
}

// For when no search is found that lands on the window in question.
std::string skip_from_window(const Dfa& dfa, const NearestMatch& nearest) {
  return fmt::format(
      "In the text {}, a window at {} fails there, and your shift would take it past the match "
      "that ends at {}.",
      word_text(spelt_out(nearest.text, dfa.alphabet())), length(nearest.text) - nearest.shift,
      length(nearest.text));
}

// Tells of one of the `unsafe` cells, if possible one for which a whole search misses a match.
Difference too_large(const BucTable& own, const std::vector<MissingTransition>& unsafe) {
  const std::vector<SymbolTable<NearestMatch>> nearest = nearest_matches(own.dfa);
  const auto difference = [&](const MissingTransition& cell, const std::string& skip) {
    const Focus at{cell.state, cell.column};
    return Difference{
        fmt::format("State {} may shift by at most {} on {}. {}", cell.state,
                    nearest[cell.state][cell.symbol].shift, symbol_text(cell.symbol), skip),
        at, at};
  };
  for (const MissingTransition& cell : unsafe) {
    if (const std::optional<std::string> skip = skip_with(own, nearest[cell.state][cell.symbol]))
      return difference(cell, *skip);
  }
  const MissingTransition& first = unsafe.front();
  return difference(first, skip_from_window(own.dfa, nearest[first.state][first.symbol]));
}

}  // namespace

Finding best_shifts(const Input& input, const Answer& expected, const Answer& actual) {
  const Finding finding = same_table(input, expected, actual);
  if (!finding) return std::nullopt;
  BucTable own = right_table(input);
  std::vector<MissingTransition> unsafe;
  std::optional<Focus> stuck;
  double sum = 0;
  double best_sum = 0;
  for (const MissingTransition& cell : missing_transitions(own.dfa)) {
    const int best = shift_in(expected, cell.state, cell.column).value_or(0);
    const int shift = shift_in(actual, cell.state, cell.column).value_or(0);
    set_shift(own, cell, std::clamp(shift, 1, max_tried_shift));
    if (shift > best) unsafe.push_back(cell);
    if (shift < 1) stuck = Focus{cell.state, cell.column};
    sum += shift;
    best_sum += best;
  }
  if (stuck) {
    return Difference{
        "Every missing transition needs a shift of at least 1, or the search stands still.", *stuck,
        *stuck};
  }
  if (!unsafe.empty()) return too_large(own, unsafe);
  return Difference{
      finding->reason + " Your shifts skip no match, but they are not the largest such.",
      finding->in_expected, finding->in_actual, sum / best_sum / 2};
}

}  // namespace trellis::grader::buczilowski_entry
