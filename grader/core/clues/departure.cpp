#include "clues/departure.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {
namespace {

// The end of the first match that just one of the two has, or -1.
int first_odd_end(const std::vector<Match>& right, std::vector<Match> own) {
  std::sort(own.begin(), own.end());
  const auto [due, given] = std::mismatch(right.begin(), right.end(), own.begin(), own.end());
  if (due == right.end()) return given == own.end() ? -1 : given->end;
  return given == own.end() ? due->end : std::min(due->end, given->end);
}

// A place as Yield has it.
int first_wrong_place(const Answer& right, const Answer& own) {
  const auto* search = std::get_if<Search>(&right);
  if (search != nullptr && search->windows != std::get<Search>(own).windows) {
    const std::vector<int>& given = std::get<Search>(own).windows;
    const auto due =
        std::mismatch(search->windows.begin(), search->windows.end(), given.begin(), given.end())
            .first;
    return due == search->windows.begin() ? 0 : *std::prev(due);
  }
  const std::vector<Match> due = matches_in(right).value_or(std::vector<Match>{});
  const std::vector<Match> given = matches_in(own).value_or(std::vector<Match>{});
  const auto* list = std::get_if<List>(&right);
  if (due != given || list == nullptr) return first_odd_end(due, given);
  const Items& items = std::get<List>(own).items;
  const auto index =
      std::mismatch(list->items.begin(), list->items.end(), items.begin(), items.end()).first -
      list->items.begin();
  return index < std::ssize(due) ? due[index].end : static_cast<int>(index);
}

// Nothing if `yield` does not settle that place.
std::optional<int> line_for(int place, const Yield& yield) {
  const auto& [function, first, last, line] = yield;
  if (last < first && !function.empty()) return line;
  if (place < first || place > last) return std::nullopt;
  return line < 0 ? line : line + place - first;
}

// With that line, and the two that lead up to it.
Listing up_to_line(const Listing& listing, int line) {
  constexpr int lead_in = 2;
  const Strings lines = lines_of(listing.text);
  Strings kept;
  for (int i = std::max(0, line - lead_in); i <= line && i < std::ssize(lines); ++i)
    kept.push_back((i == line ? "» " : "  ") + lines[i]);
  return {listing.caption, join(kept, "\n")};
}

Figure up_to_row(Figure figure, int row) {
  figure.rows.resize(std::min<std::size_t>(figure.rows.size(), row + 1));
  figure.mark(row, 0);
  figure.dot.clear();
  return cropped(std::move(figure));
}

// `line` is -1 for the whole step.
Document shown_step(const Step& step, int line) {
  Document document{
      Paragraph{fmt::format("The step of the derivation at which yours departs: {}.", step.title)}};
  bool has_working = false;
  for (const Block& block : step.reasoning) {
    const auto* listing = std::get_if<Listing>(&block);
    document.push_back(listing != nullptr && line >= 0 ? up_to_line(*listing, line) : block);
    has_working = has_working || !std::holds_alternative<Paragraph>(block);
  }
  if (!has_working && !step.state.empty())
    document.emplace_back(
        SideBySide{line >= 0 ? up_to_row(step.state[0], line) : cropped(step.state[0])});
  return document;
}

}  // namespace

Document departure_step(const Construction& construction, const Part& part, const Input& input,
                        const Answer& right, const Answer& own) {
  constexpr int largest_input = 100;
  if (construction.derivation == nullptr || input.size() > largest_input) return {};
  const bool is_search = matches_in(right) || matches_in(own);
  if (!is_search && !std::holds_alternative<Scalar>(right) && !std::holds_alternative<List>(right))
    return {};
  const int place = first_wrong_place(right, own);
  try {
    for (const Step& step : construction.derivation(input)) {
      for (const Yield& yield : step.yields) {
        if (yield.function.empty() ? !is_search : yield.function != part.function) continue;
        if (const std::optional<int> line = line_for(place, yield)) return shown_step(step, *line);
      }
    }
  } catch (const LimitExceeded&) {
    // It has too many steps to be shown.
  }
  return {};
}

}  // namespace trellis::grader
