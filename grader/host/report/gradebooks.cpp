#include "report/gradebooks.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "intake/moodle_sheet.hpp"
#include "intake/roster.hpp"
#include "report/moodle_import.hpp"

namespace trellis::grader {
namespace {

// What becomes of one student's cell.
struct GradeCell {
  const StudentResult* student = nullptr;
  Strings row{};  // theirs in the system's sheet
  std::string old_mark{};
  std::optional<double> mark{};  // none if the cell is to stay as it is
};
using GradeCells = std::vector<GradeCell>;

std::string obstacle_to(const Gradebook& sheet) {
  if (sheet.is_anonymous)
    return "the submissions are anonymous, and Canvas imports no mark by such a code. Enter the "
           "marks from grades.csv in SpeedGrader, or post the grades to end the anonymity and "
           "download again";
  if (sheet.system == System::Ilias) return "ILIAS cannot import marks. Enter them from grades.csv";
  if (sheet.rows.empty() && sheet.system == System::Moodle)
    return "Moodle needs its own grading worksheet back. Give that with --worksheet";
  if (sheet.rows.empty() && sheet.system == System::Brightspace)
    return "Brightspace's download has no id that it imports by. Give its export of the grades "
           "with --worksheet";
  if (sheet.system == System::Moodle && moodle_columns(sheet.header, sheet.rows).maximum == npos)
    return "this worksheet has no maximum grade. In Moodle, grade the assignment by points, and "
           "download it again";
  return "";
}

bool is_excuse(const std::string& cell) {
  return is_among(lower_case(cell), {"ex", "excused", "exempt", "n/a"});
}

// Blackboard's words for work that it has, and that has no mark yet.
bool awaits_a_mark(const std::string& cell) {
  return lower_case(cell).starts_with("needs grading");
}

// A letter is one too.
bool is_a_mark(const std::string& cell) {
  return !means_nothing(cell) && number_in(cell) != 0.0 && !awaits_a_mark(cell) &&
         !lower_case(cell).starts_with("in progress");
}

// Nobody has seen an answer to it, so the student may have given one some other way.
bool is_unseen(const TaskResult& task) {
  const bool is_unread = task.verdict == Verdict::Unreadable && task.credit == 0;
  return (task.is_unanswered() || is_unread || task.verdict == Verdict::Manual) &&
         task.decision != Decision::ByHand && task.decision != Decision::Override;
}

bool may_own_other_files(const StudentResult& student) {
  return std::ranges::all_of(student.tasks, is_unseen) &&
         std::ranges::any_of(student.remarks, [](const Remark& each) {
           return each.kind == Remark::Kind::Flag && each.concern == Concern::Identity;
         });
}

// `scale` takes a mark to the gradebook's points.
void settle(GradeCell& cell, double scale, Import& import) {
  const StudentResult& student = *cell.student;
  const std::optional<double> score = student.scaled_score();
  if (!score || is_excuse(cell.old_mark) || may_own_other_files(student)) return;
  const auto is_missing = [](const TaskResult& task) {
    return is_unseen(task) && task.file_name.empty();
  };
  if (awaits_a_mark(cell.old_mark) && std::ranges::all_of(student.tasks, is_missing)) {
    import.flags.emplace_back(
        &student, flag(Concern::Identity,
                       "has work that needs grading by the gradebook, but no answer here"));
    return;
  }
  cell.mark = *score * scale;
  const std::optional<double> old = number_in(cell.old_mark);
  const auto is_lost = [](const TaskResult& task) {
    return is_unseen(task) && !task.is_bonus && task.decision == Decision::None;
  };
  if (!is_a_mark(cell.old_mark) || (old && *old < *cell.mark + 0.005) ||
      std::ranges::none_of(student.tasks, is_lost))
    return;
  const bool stays = std::ranges::all_of(student.tasks, is_unseen);
  import.flags.emplace_back(
      &student, flag(Concern::Gradebook,
                     stays ? fmt::format("has no answer here, so the mark {} in the gradebook "
                                         "stays; an override would replace it",
                                         printable(cell.old_mark))
                           : fmt::format("has no answer to some task, and the import lowers the "
                                         "gradebook's mark {} to {}",
                                         printable(cell.old_mark), number_text(*cell.mark))));
  if (stays) cell.mark.reset();
}

GradeCells cells_of(const ClassResult& result, Import& import) {
  const Gradebook& sheet = result.gradebook;
  std::map<std::string, const Strings*> rows;
  for (const Strings& row : sheet.rows) rows[id_in(sheet.system, sheet.header, row)] = &row;
  const bool is_moodle = sheet.system == System::Moodle;
  const std::size_t column = is_moodle ? moodle_columns(sheet.header, sheet.rows).maximum - 1
                                       : column_of(sheet.header, {lower_case(sheet.column)});
  GradeCells cells;
  for (const StudentResult& student : result.students) {
    const auto row = rows.find(student.system_id);
    if (student.system_id.empty() || (is_moodle && row == rows.end())) continue;
    GradeCell& cell =
        cells.emplace_back(GradeCell{&student, row != rows.end() ? *row->second : Strings{}});
    cell.old_mark = cell_at(cell.row, column);
    const double full = student.full_marks();
    const double most = is_moodle ? number_in(cell_at(cell.row, column + 1)).value_or(0) : full;
    settle(cell, full > 0 ? most / full : 1, import);
  }
  return cells;
}

std::string cell_under(const Gradebook& sheet, const GradeCell& cell, std::string_view heading) {
  return cell_at(cell.row, column_of(sheet.header, {heading}));
}

// An empty cell would erase a mark, so a student with nothing to enter has no row.
std::vector<Strings> canvas_rows(const Gradebook& sheet, const GradeCells& cells, double points) {
  std::vector<Strings> rows{
      {"Student", "ID", "SIS User ID", "SIS Login ID", "Section", defused(sheet.column)},
      {"Points Possible", "", "", "", "", number_text(points)}};
  for (const GradeCell& cell : cells) {
    const auto under = [&](std::string_view heading) {
      return defused(cell_under(sheet, cell, heading));
    };
    const std::optional<double> old = number_in(cell.old_mark);
    std::string mark = old ? number_text(*old) : defused(cell.old_mark);
    if (cell.mark) mark = number_text(*cell.mark);
    if (cell.student->is_excused()) mark = "EX";
    if (mark.empty() || mark == "N/A") continue;
    std::string name = under("lastname").empty() ? under("student")
                                                 : under("lastname") + ", " + under("firstname");
    if (name.empty()) name = defused(printable(cell.student->name));
    rows.push_back({name, cell.student->system_id, under("sis user id"), under("sis login id"),
                    under("section"), mark});
  }
  return rows;
}

std::vector<Strings> blackboard_rows(const Gradebook& sheet, const GradeCells& cells) {
  std::vector<Strings> rows{{"Username", defused(sheet.column)}};
  for (const GradeCell& cell : cells) {
    if (cell.mark)
      rows.push_back({defused(printable(cell.student->system_id)), number_text(*cell.mark)});
  }
  return rows;
}

// The export's own columns of ids, each with its #, and no names.
std::vector<Strings> brightspace_rows(const Gradebook& sheet, const GradeCells& cells) {
  const auto ids_of = [&](const Strings& row) {
    Strings ids;
    for (const char* heading : {"orgdefinedid", "username"}) {
      if (const std::size_t column = column_of(sheet.header, {heading}); column != npos)
        ids.push_back(defused(cell_at(row, column)));
    }
    return ids;
  };
  std::vector<Strings> rows{ids_of(sheet.header)};
  rows[0].insert(rows[0].end(), {defused(sheet.column), "End-of-Line Indicator"});
  for (const GradeCell& cell : cells) {
    if (!cell.mark) continue;
    Strings& row = rows.emplace_back(ids_of(cell.row));
    row.insert(row.end(), {number_text(*cell.mark), "#"});
  }
  return rows;
}

std::vector<Strings> rows_of(const ClassResult& result, const GradeCells& cells) {
  const Gradebook& sheet = result.gradebook;
  if (sheet.system == System::Canvas)
    return canvas_rows(sheet, cells, result.students[0].full_marks());
  if (sheet.system == System::Blackboard) return blackboard_rows(sheet, cells);
  if (sheet.system == System::Brightspace) return brightspace_rows(sheet, cells);
  std::map<std::string, MoodleMark> marks;
  for (const GradeCell& cell : cells) {
    if (cell.mark) marks[cell.student->system_id] = {cell.student, *cell.mark};
  }
  return moodle_rows(sheet, marks, result.feedback);
}

void add_notes(const GradeCells& cells, System system, Strings& notes) {
  const auto note = [&](const char* text, const auto& applies) {
    Strings ids;
    for (const GradeCell& cell : cells) {
      if (applies(*cell.student)) ids.push_back(printable(cell.student->id));
    }
    if (!ids.empty())
      notes.push_back(
          fmt::format(fmt::runtime(text), system_name(system), shortened(join(ids), 200)));
  };
  note("The file for {} leaves out those who have no mark yet: {}.",
       [](const StudentResult& each) { return !each.score() && !each.is_excused(); });
  if (system != System::Canvas)
    note("{} cannot import an excuse, so exempt these there: {}.",
         std::mem_fn(&StudentResult::is_excused));
  const auto is_above = [](const StudentResult& each) {
    return each.scaled_score() > each.full_marks() + 0.005;
  };
  if (system == System::Moodle)
    note("{} takes no grade above the maximum, so these get the maximum: {}.", is_above);
  if (system == System::Brightspace)
    note("{} cuts the bonus of these off, unless the item has 'Can Exceed': {}.", is_above);
}

}  // namespace

Import import_for(const ClassResult& result) {
  const Gradebook& sheet = result.gradebook;
  Import import;
  if (sheet.system == System::Plain) return import;
  if (const std::string obstacle = obstacle_to(sheet); !obstacle.empty())
    return {.notes = {"There is no file to import: " + obstacle + "."}};
  const GradeCells cells = cells_of(result, import);
  add_notes(cells, sheet.system, import.notes);
  import.file = {lower_case(system_name(sheet.system)) + ".csv", csv_text(rows_of(result, cells))};
  return import;
}

}  // namespace trellis::grader
