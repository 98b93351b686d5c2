// The judges of numbers, tables and lists.
#include <fmt/format.h>

#include <algorithm>

#include "judges/judges.hpp"

namespace trellis::grader {
namespace {

std::string capitalized(std::string text) {
  if (text.starts_with("the ")) text[0] = 'T';
  return text;
}

int first_difference(const auto& a, const auto& b) {
  return static_cast<int>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin());
}

std::map<std::string_view, int> rows_by_label(const Table& table) {
  std::map<std::string_view, int> index;
  for (int row = 0; row < std::ssize(table.rows); ++row) index.emplace(table.rows[row].label, row);
  return index;
}

Finding compare_row(const Table& expected, const Items& right, int expected_row,
                    const Table::Row& given, int actual_row) {
  if (given.cells == right) return std::nullopt;
  if (given.cells.size() != right.size()) {
    return Difference{fmt::format("Row {} should have {}; yours has {}.", given.label,
                                  counted(right.size(), "cell"), given.cells.size()),
                      {expected_row},
                      {actual_row}};
  }
  const int column = first_difference(right, given.cells);
  const std::string cell =
      fmt::format(fmt::runtime(expected.cell_name), given.label, expected.columns[column]);
  return Difference{fmt::format("{} should be {}; yours is {}.", capitalized(cell),
                                right[column].text(), given.cells[column].text()),
                    {expected_row, column},
                    {actual_row, column}};
}

std::string window_reason(const std::vector<int>& right, const std::vector<int>& given, int at) {
  const bool is_due = at < std::ssize(right);
  const bool is_given = at < std::ssize(given);
  if (at == 0) {
    if (!is_due) return fmt::format("No window fits into this text, yet you report {}.", given[0]);
    return fmt::format("The first window should end at {}; {}.", right[0],
                       is_given ? fmt::format("yours ends at {}", given[0]) : "you report none");
  }
  const std::int64_t last = right[at - 1];
  if (!is_due) {
    return fmt::format("The window at {} should be the last; you go on to {}.", last, given[at]);
  }
  return fmt::format("After the window at {} the next should be at {}, a shift of {}; {}.", last,
                     right[at], right[at] - last,
                     is_given
                         ? fmt::format("yours is at {}, a shift of {}", given[at], given[at] - last)
                         : "you stop there");
}

Finding compare_matches(const std::vector<Match>& right, const std::vector<Match>& listed) {
  std::vector<Match> given = listed;
  std::sort(given.begin(), given.end());
  if (given == right) {
    const auto late = std::ranges::is_sorted_until(listed, {}, &Match::end);
    if (late == listed.end()) return std::nullopt;
    return Difference{"The matches are right, but they should be in ascending order of their ends.",
                      {},
                      {1, static_cast<int>(late - listed.begin())}};
  }
  const int at = first_difference(right, given);
  const auto phrase = [](const Match& match) {
    return fmt::format("{}that ends at {}",
                       match.pattern.empty() ? "" : "of " + word_text(match.pattern) + " ",
                       match.end);
  };
  if (at == std::ssize(given) || (at < std::ssize(right) && right[at] < given[at])) {
    return Difference{fmt::format("You miss the match {}.", phrase(right[at])), {1, at}, {1, at}};
  }
  const bool twice = at > 0 && given[at] == given[at - 1];
  const auto listed_at = static_cast<int>(std::ranges::find(listed, given[at]) - listed.begin());
  return Difference{fmt::format("You report a match {}{}.", phrase(given[at]),
                                twice ? " twice" : ", but there is none"),
                    {},
                    {1, listed_at}};
}

Finding compare_sets(const List& right, const Items& given) {
  const int at = first_difference(right.items, given);
  const auto holds = [](const Items& items, const Item& item) {
    return std::ranges::count(items, item) > 0;
  };
  if (at < std::ssize(right.items) && !holds(given, right.items[at])) {
    const bool has_spare = at < std::ssize(given) && !holds(right.items, given[at]);
    return Difference{
        fmt::format("{} should hold {}{}.", capitalized(right.name), right.items[at].text(),
                    has_spare ? ", and not " + given[at].text() : " too"),
        {0, at},
        {0, has_spare ? at : -1}};
  }
  const bool is_misplaced = holds(right.items, given[at]);
  return Difference{
      is_misplaced
          ? fmt::format("Your {} is out of order, or stands twice.", given[at].text())
          : fmt::format("{} should not hold {}.", capitalized(right.name), given[at].text()),
      {},
      {0, at}};
}

// What is wrong with one step, when `a` and `b` are still to be passed.
std::string step_fault(Edit edit, WordView a, WordView b) {
  if (edit != Edit::Insert && a.empty()) return "no symbol of a is left";
  if (edit != Edit::Delete && b.empty()) return "no symbol of b is left";
  if (edit == Edit::Keep && a[0] != b[0]) {
    return fmt::format("{} and {} differ", symbol_text(a[0]), symbol_text(b[0]));
  }
  if (edit == Edit::Replace && a[0] == b[0]) return "both symbols are " + symbol_text(a[0]);
  return "";
}

}  // namespace

Finding same_scalar(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const auto& right = std::get<Scalar>(expected);
  const auto& given = std::get<Scalar>(actual);
  if (right.value == given.value) return std::nullopt;
  return Difference{fmt::format("{} should be {}; yours is {}.", capitalized(right.name),
                                right.value.text(), given.value.text())};
}

Finding same_table(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const auto& right = std::get<Table>(expected);
  const auto& given = std::get<Table>(actual);
  std::map<std::string_view, int> unmatched = rows_by_label(given);
  for (int row = 0; row < std::ssize(right.rows); ++row) {
    const auto& [label, cells] = right.rows[row];
    if (const auto twin = unmatched.extract(label)) {
      Finding finding = compare_row(right, cells, row, given.rows[twin.mapped()], twin.mapped());
      if (finding) return finding;
    } else if (cells != right.other) {
      return Difference{fmt::format("Your table has no row for {}.", label), {row}};
    }
  }
  for (const auto& [label, row] : unmatched) {
    if (!right.other) {
      return Difference{
          fmt::format("Your table has a row for {}, which does not belong.", label), {}, {row}};
    }
    const int other_row = static_cast<int>(right.rows.size());
    Finding finding = compare_row(right, *right.other, other_row, given.rows[row], row);
    if (finding) return finding;
  }
  return std::nullopt;
}

Finding same_list(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const auto& right = std::get<List>(expected);
  const Items& given = std::get<List>(actual).items;
  if (right.items == given) return std::nullopt;
  if (right.entry.empty()) return compare_sets(right, given);
  const int at = first_difference(right.items, given);
  if (at == std::ssize(right.items) || at == std::ssize(given)) {
    return Difference{fmt::format("The list should have {}; yours has {}.",
                                  counted(right.items.size(), "item"), given.size()),
                      {0, at},
                      {0, at}};
  }
  return Difference{fmt::format("{} should be {}; yours is {}.",
                                capitalized(fmt::format(fmt::runtime(right.entry), at, at + 1)),
                                right.items[at].text(), given[at].text()),
                    {0, at},
                    {0, at}};
}

Finding same_matches(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  return compare_matches(std::get<Matches>(expected).all, std::get<Matches>(actual).all);
}

Finding same_search(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const auto& right = std::get<Search>(expected);
  const auto& given = std::get<Search>(actual);
  Finding in_matches = compare_matches(right.matches, given.matches);
  if (right.windows == given.windows) return in_matches;
  const int at = first_difference(right.windows, given.windows);
  const bool only_windows = !in_matches && !right.matches.empty();
  return Difference{window_reason(right.windows, given.windows, at) +
                        (only_windows ? " Your matches are right, but the windows count too." : ""),
                    {0, at},
                    {0, at}};
}

Finding optimal_script(const Input& input, const Answer& expected, const Answer& actual) {
  const auto& script = std::get<EditScript>(actual);
  WordView a = input.word("a");
  WordView b = input.word("b");
  for (int step = 0; step < std::ssize(script); ++step) {
    const Edit edit = script[step];
    if (const std::string fault = step_fault(edit, a, b); !fault.empty()) {
      return Difference{
          fmt::format("Step {} of your script is '{}', but {}.", step + 1, edit_name(edit), fault),
          {},
          {0, step}};
    }
    if (edit != Edit::Insert) a.remove_prefix(1);
    if (edit != Edit::Delete) b.remove_prefix(1);
  }
  if (!a.empty() || !b.empty()) {
    return Difference{
        fmt::format("Your script stops with {} of a and {} of b still to go. Symbols "
                    "that stay need a step too.",
                    word_text(a), word_text(b))};
  }
  const auto cost = [](const EditScript& edits) {
    return std::ssize(edits) - std::ranges::count(edits, Edit::Keep);
  };
  const auto least = cost(std::get<EditScript>(expected));
  if (cost(script) == least) return std::nullopt;
  return Difference{
      fmt::format("Your script does turn a into b, but it costs {}, and the cheapest "
                  "costs {}.",
                  cost(script), least)};
}

}  // namespace trellis::grader
