#include "intake/moodle_sheet.hpp"

#include <algorithm>

#include "formats/tokens.hpp"
#include "intake/tables.hpp"

namespace trellis::grader {
namespace {

bool has_year(const std::string& text) {
  return std::ranges::any_of(items_of(text, "./"), [](const std::string& item) {
    return item.size() == 4 && whole_number(item) >= 2000;
  });
}

bool holds_throughout(const std::vector<Strings>& rows, std::size_t column,
                      const std::function<bool(const std::string&)>& test) {
  return std::ranges::all_of(rows, [&](const Strings& row) { return test(cell_at(row, column)); });
}

// In whatever language, or a dash for none.
bool is_time(const std::string& cell) {
  return cell == "-" || (cell.size() < 60 && has_year(cell) && cell.find_first_of(":.") != npos &&
                         cell.find(": ") == npos && cell.find('@') == npos);
}

// Those from `from` to before `to` that hold nothing else.
std::vector<std::size_t> time_columns(const std::vector<Strings>& rows, std::size_t from,
                                      std::size_t to) {
  std::vector<std::size_t> columns;
  for (std::size_t column = from; column < to; ++column) {
    if (holds_throughout(rows, column, is_time)) columns.push_back(column);
  }
  return columns;
}

// The middle one of the first three in a row that hold times or nothing.
std::size_t due_column(const std::vector<Strings>& rows, std::size_t grade) {
  const auto may_be_time = [](const std::string& cell) { return cell.empty() || is_time(cell); };
  for (std::size_t column = 2, run = 0; column < grade; ++column) {
    run = holds_throughout(rows, column, may_be_time) ? run + 1 : 0;
    if (run >= 3 && !holds_throughout(rows, column - 1, means_nothing)) return column - 1;
  }
  return npos;
}

// The last that has one number in every row, and two columns after it.
std::size_t maximum_column(const Strings& header, const std::vector<Strings>& rows) {
  const auto is_maximum = [&](std::size_t column) {
    return holds_throughout(rows, column, [&](const std::string& cell) {
      return number_in(cell) > 0.0 && number_in(cell) == number_in(cell_at(rows[0], column));
    });
  };
  if (const std::size_t named = column_of(header, {"maximum grade"}); named != npos)
    return named > 0 && is_maximum(named) ? named : npos;
  for (std::size_t after = header.size(); after > 5; --after) {
    if (is_maximum(after - 3)) return after - 3;
  }
  return npos;
}

}  // namespace

std::string participant_in(const std::string& cell) {
  const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
  return digits > 0 && cell.find_first_of("0123456789") == digits ? cell.substr(digits) : "";
}

bool is_worksheet(const Strings& header, const std::vector<Strings>& rows) {
  if (header.size() < 6 || rows.empty() || !participant_in(cell_at(header, 0)).empty() ||
      !holds_throughout(rows, 0,
                        [](const std::string& cell) { return !participant_in(cell).empty(); }))
    return false;
  if (column_of(header, {"identifier"}) == 0) return true;
  const std::size_t maximum = maximum_column(header, rows);
  if (maximum != npos)
    return cell_at(rows[0], maximum).find_first_of(".,") != npos ||
           !time_columns(rows, maximum + 2, header.size()).empty();
  // Graded by a scale, it has no maximum.
  return cell_at(rows[0], 0).size() > 10 && time_columns(rows, 5, header.size()).size() >= 2;
}

MoodleColumns moodle_columns(const Strings& header, const std::vector<Strings>& rows) {
  MoodleColumns columns{column_of(header, {"full name"}), column_of(header, {"due date"}),
                        maximum_column(header, rows),
                        column_of(header, {"last modified (submission)"}),
                        column_of(header, {"feedback comments"})};
  if (column_of(header, {"maximum grade"}) != npos) return columns;
  // Blind marking leaves the names out, and the status comes second.
  const std::string second = lower_case(cell_at(header, 1));
  if (columns.maximum > 3 && !second.starts_with("sta") && !second.starts_with("esta"))
    columns.name = 1;
  if (columns.maximum == npos) return columns;
  columns.due = due_column(rows, columns.maximum - 1);
  const std::vector<std::size_t> after = time_columns(rows, columns.maximum + 2, header.size());
  if (after.size() >= 2) columns.submitted = after[0];
  const std::size_t graded = after.size() >= 2 ? after[1] : columns.maximum + 3;
  if (graded + 1 < header.size()) columns.feedback = graded + 1;
  return columns;
}

std::string extension_in(const Strings& row, const MoodleColumns& columns) {
  for (std::size_t column = 1; column < std::min(row.size(), columns.maximum); ++column) {
    for (const std::string& part : lines_of(replace_all(cell_at(row, column) + ' ', " - ", "\n"))) {
      const std::size_t colon = part.find(": ");
      if (colon != npos && (has_year(part) || part.starts_with("Extension granted")))
        return trimmed(part.substr(colon + 2));
    }
  }
  return "";
}

}  // namespace trellis::grader
