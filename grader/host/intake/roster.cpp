#include "intake/roster.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <set>
#include "formats/tokens.hpp"
#include "intake/directory.hpp"
#include "intake/moodle_sheet.hpp"

namespace trellis::grader {
namespace {

constexpr std::string_view brightspace_ending = "end-of-line indicator";

struct Layout {
  System system = System::Plain;
  CsvRows rows{};
  std::size_t first_row = 0;  // the header, if there is one, stands before it
};

std::size_t id_column(System system, const Strings& header) {
  if (system == System::Moodle || header.empty()) return 0;
  if (system == System::Brightspace) return column_of(header, {"username", "orgdefinedid"});
  return column_of(header, {"id", "username", "canvas_user_id", "login", "benutzername"});
}

// Somebody may have moved the columns of a system's sheet. This puts those back that are found by
// their places.
void restore_order(CsvRows& rows, std::size_t header) {
  const auto column = [&](std::string_view name) { return column_of(rows[header].cells, {name}); };
  const auto move = [&](std::string_view name, std::size_t to) {
    const std::size_t from = column(name);
    const std::size_t width = rows[header].cells.size();
    for (std::size_t row = header; row < rows.size() && from != npos && from != to && to < width;
         ++row) {
      Strings& cells = rows[row].cells;
      cells.resize(std::max(cells.size(), width));
      const std::string cell = cells[from];
      cells.erase(cells.begin() + static_cast<long>(from));
      cells.insert(cells.begin() + static_cast<long>(to), cell);
    }
  };
  const auto has_points = [](const std::string& heading) {
    return heading.find("[Total Pts") != npos;
  };
  if (column("identifier") != npos && column("maximum grade") != npos) {
    move("identifier", 0);
    move("full name", 1);
    move("grade", column("maximum grade") - (column("grade") < column("maximum grade") ? 1 : 0));
  } else if (column("student") != npos && column("id") != npos &&
             column_of(rows[header].cells, {"sis login id", "sis user id"}) != npos) {
    move("student", 0);
    move("id", 1);
  } else if (column("username") != npos && (column("last access") != npos ||
                                            std::ranges::any_of(rows[header].cells, has_points))) {
    move("last name", 0);
  }
}

// By the header in the row `at`.
System system_of_sheet(const CsvRows& rows, std::size_t at) {
  const Strings& header = rows[at].cells;
  const auto column = [&](std::string_view name) { return column_of(header, {name}); };
  if (column(brightspace_ending) != npos || column("orgdefinedid") != npos)
    return System::Brightspace;
  if (column("last name") == 0 && column("username") != npos && column("id") == npos)
    return System::Blackboard;
  const bool has_names =
      (column("student") == 0 && column("id") == 1) ||
      (column("lastname") != npos && column("firstname") != npos && column("id") != npos);
  if (has_names && column_of(header, {"section", "sis login id"}) != npos) return System::Canvas;
  std::vector<Strings> below;
  for (std::size_t row = at + 1; row < rows.size(); ++row) below.push_back(rows[row].cells);
  return column("username") != 0 && is_worksheet(header, below) ? System::Moodle : System::Plain;
}

std::optional<Layout> layout_with_header(CsvRows rows) {
  for (std::size_t row = 0; row < std::min<std::size_t>(rows.size(), 10); ++row) {
    restore_order(rows, row);
    const System system = system_of_sheet(rows, row);
    if (id_column(system, rows[row].cells) != npos) return Layout{system, std::move(rows), row + 1};
  }
  return std::nullopt;
}

bool has_header(const CsvRows& rows) { return layout_with_header(rows).has_value(); }

// Brightspace's ids begin with #.
Layout layout_of(const std::string& text, const fs::path& file) {
  const std::string start = lower_case(text.substr(0, text.find("\n#")));
  const bool has_remarks =
      start.find(brightspace_ending) == npos && start.find("orgdefinedid") == npos;
  CsvRows rows = table_rows(text, file, has_header, has_remarks);
  if (std::optional<Layout> layout = layout_with_header(rows)) return std::move(*layout);
  for (const CsvRow& row : rows) {
    if (row.cells.size() == 1 && row.cells[0].find_first_of("\t;") == std::string::npos) continue;
    throw InputError({file, row.line},
                     "there are several columns, and none is named 'id'; add a header that says "
                     "which holds the ids");
  }
  if (!rows.empty() && column_of(rows[0].cells, {"name", "student", "students", "user"}) == 0)
    rows.erase(rows.begin());
  return {System::Plain, std::move(rows)};
}

std::string without_hash(const std::string& cell) {
  return cell.substr(cell.starts_with('#') ? 1 : 0);
}

// Reads the rows of one table.
class StudentReader {
 public:
  explicit StudentReader(const Roster& roster) : system_(roster.system), header_(roster.header) {
    if (system_ == System::Moodle) {
      columns_ = moodle_columns(header_, roster.rows);
    } else {
      columns_.name = column_of(header_, {"name", "full name", "student"});
      columns_.submitted = column_of(header_, {"submitted", "last modified (submission)",
                                               "last submission", "datum der letzten abgabe"});
      // A column of this name that has no time in it is about something else.
      const std::size_t due = column_of(header_, {"due", "due date"});
      const auto has_time = [&](const Strings& row) {
        return items_of(cell_at(row, due), "-/.:").size() >= 3;
      };
      if (std::ranges::any_of(roster.rows, has_time)) columns_.due = due;
    }
    for (std::size_t column = 0; column < header_.size(); ++column) {
      if (is_identifier(lower_case(header_[column]))) identifiers_.push_back(column);
    }
  }

  [[nodiscard]] Student read(const Strings& cells, const Place& place) const {
    Student student{id_in(system_, header_, cells)};
    if (student.id.empty() || student.id.starts_with('.') ||
        student.id.find('/') != std::string::npos || student.id.size() > 200) {
      throw InputError(
          place,
          fmt::format("the id {} will not do as a folder's name; mend it, or take the line out",
                      in_quotes(student.id)));
    }
    const auto under = [&](std::initializer_list<std::string_view> names) {
      return cell_at(cells, column_of(header_, names));
    };
    if (system_ != System::Plain) student.system_id = student.id;
    student.name =
        columns_.name != npos
            ? cell_at(cells, columns_.name)
            : trimmed(under({"first name", "firstname"}) + " " + under({"last name", "lastname"}));
    student.submitted = time_in(cell_at(cells, columns_.submitted), place);
    student.due = time_in(cell_at(cells, columns_.due), place);
    student.group = composed(under({"group", "group_name", "group name"}));
    if (means_nothing(student.group) || student.group.ends_with("unable to make submissions."))
      student.group.clear();
    if (header_.empty()) student.aliases = {lower_case(student.id)};
    for (const std::size_t column : identifiers_) {
      if (const std::string cell = without_hash(cell_at(cells, column)); !cell.empty())
        student.aliases.push_back(lower_case(cell));
    }
    return student;
  }

 private:
  // Not a column of marks that happens to have such letters, as Midterm (12) does.
  static bool is_identifier(const std::string& heading) {
    const auto has = [&](const char* word) { return heading.find(word) != npos; };
    if (has("group") || has(" [") || has(" <") ||
        (has(" (") && heading.ends_with(')') &&
         whole_number(heading.substr(heading.size() - 2, 1))))
      return false;
    return heading.empty() || has("id") || has("mail") || has("courriel") || has("correo") ||
           has("login") || has("user") || has("benutzer") || has("github");
  }

  // One that Moodle has written and that cannot be read is flagged later, if it matters.
  [[nodiscard]] std::optional<TypedTime> time_in(const std::string& cell,
                                                 const Place& place) const {
    std::optional<TypedTime> time = parse_time(cell);
    if (!time && system_ != System::Moodle && !means_nothing(cell))
      throw InputError(place, in_quotes(cell) + " is no time; " + how_to_write_a_time);
    return time;
  }

  System system_;
  const Strings& header_;
  MoodleColumns columns_;
  std::vector<std::size_t> identifiers_;
};

}  // namespace

std::string id_in(System system, const Strings& header, const Strings& row) {
  const std::string cell = cell_at(row, id_column(system, header));
  if (system == System::Moodle) return participant_in(cell);
  return system == System::Brightspace ? without_hash(cell) : cell;
}

std::string roster_text(const fs::path& file) { return table_file_text(file, has_header); }

Roster read_roster(const fs::path& file) {
  const Layout layout = layout_of(roster_text(file), file);
  Roster roster{layout.system};
  if (layout.first_row > 0) roster.header = layout.rows[layout.first_row - 1].cells;
  for (std::string& heading : roster.header) heading = trimmed(heading);
  std::vector<int> lines;
  for (std::size_t row = layout.first_row; row < layout.rows.size(); ++row) {
    const auto& [line, cells] = layout.rows[row];
    if (layout.system == System::Canvas && id_in(layout.system, roster.header, cells).empty()) {
      if (join(cells).find("Points Possible") != npos || !cell_at(cells, 0).empty())
        roster.points = cells;
      continue;
    }
    roster.rows.push_back(cells);
    lines.push_back(line);
  }
  if (lines.empty())
    throw InputError({file}, "there is no student here; write one id on each line");
  const StudentReader reader(roster);
  std::set<std::string> ids;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string& id =
        roster.students.emplace_back(reader.read(roster.rows[i], {file, lines[i]})).id;
    if (!ids.insert(id).second)
      throw InputError({file, lines[i]},
                       fmt::format("duplicate id {}; keep one of the two", in_quotes(id)));
  }
  return roster;
}

}  // namespace trellis::grader
