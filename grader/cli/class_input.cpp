#include "cli/class_input.hpp"

#include <fmt/core.h>
#include <algorithm>
#include "cli/console.hpp"
#include "formats/bytes.hpp"
#include "grading/grade.hpp"
#include "intake/matching.hpp"
#include "intake/sheet_notes.hpp"
#include "report/gradebooks.hpp"

namespace trellis::grader {
namespace {

// Under their own names, so that an assignment among them finds the files that it names.
void lay_out(const RawFiles& files, const fs::path& folder) {
  for (const RawFile& file : files) {
    std::error_code ignored;  // whoever needs the file says that it is missing
    fs::create_directories((folder / file.path).parent_path(), ignored);
    if (!file.on_disk.empty()) fs::create_hard_link(file.on_disk, folder / file.path, ignored);
  }
}

// `root` is the folder of the submissions, or the one into which their archive is laid out.
fs::path assignment_file(const GradeOptions& options, const fs::path& root, const RawFiles& files) {
  if (!options.assignment.empty()) return options.assignment;
  const bool is_packed = root != options.submissions;
  const bool is_inside = std::ranges::count(files, "assignment.yaml", &RawFile::path) > 0;
  if (is_packed && is_inside) lay_out(files, root);
  fs::path file = (is_packed && !is_inside ? fs::path(options.submissions).parent_path() : root) /
                  "assignment.yaml";
  if (std::error_code error; !fs::exists(file, error))
    throw InputError({file}, "there is no such file; write one, or name another with --assignment");
  return file;
}

Roster roster_for(const std::string& file, System system) {
  if (file.empty()) return {};
  Roster roster = read_roster(file);
  if (roster.system != System::Plain && system != System::Plain && roster.system != system) {
    throw InputError(
        {file},
        fmt::format(
            "this sheet is from {}, but the submissions are from {}; give one of the same system",
            system_name(roster.system), system_name(system)));
  }
  return roster;
}

// Returns the course system's own sheet, if one of the two files is that.
Roster apply_lists(const GradeOptions& options, Download& download) {
  const Roster roster = roster_for(options.roster, download.system);
  Roster sheet = roster_for(options.worksheet, download.system);
  if (!options.worksheet.empty() && sheet.system == System::Plain) {
    throw InputError({options.worksheet},
                     "this is no sheet of Canvas, Moodle or Blackboard; give it just as it was "
                     "downloaded, or as --roster");
  }
  if (!options.roster.empty()) apply_roster(roster, download, sheet);
  if (options.worksheet.empty()) return roster.system == System::Plain ? Roster{} : roster;
  if (options.roster.empty()) {
    apply_roster(sheet, download);
  } else {
    apply_sheet(sheet, download);
  }
  return sheet;
}

Gradebook gradebook_for(const Roster& sheet, const Assignment& assignment, const Place& place,
                        Download& download) {
  Gradebook gradebook{
      sheet.system != System::Plain ? sheet.system : download.system, sheet.header, sheet.rows,
      assignment.gradebook_column.empty() ? assignment.title : assignment.gradebook_column};
  if (sheet.system == System::Moodle) {
    worksheet_columns(gradebook, place);
  } else if (sheet.system != System::Plain) {
    double points = 0;
    for (const Task& task : assignment.tasks) points += task.points;
    gradebook.column = column_for(sheet, gradebook.column, points, download.remarks);
  }
  return gradebook;
}

void flag_missing_times(const Overrides& overrides, Download& download) {
  if (std::ranges::none_of(download.submissions, [](const Submission& each) {
        return each.student.submitted.has_value();
      })) {
    download.remarks.push_back({Remark::Kind::Flag,
                                "no time of submission is known, so nobody is late but by the "
                                "overrides; a roster can give them in a column 'submitted'"});
    return;
  }
  for (auto& [student, files, remarks] : download.submissions) {
    const bool has_time =
        student.submitted || (overrides.contains(student.id) && overrides.at(student.id).submitted);
    if (!has_time && !files.empty())
      remarks.push_back({Remark::Kind::Flag,
                         "has no time of submission that can be read, and is taken to be on time"});
  }
}

}  // namespace

ClassInput::ClassInput(const GradeOptions& options) {
  std::error_code error;
  if (fs::is_directory(options.submissions, error)) {
    read(options, options.submissions, files_of_class(options.submissions));
    return;
  }
  if (!fs::is_regular_file(options.submissions, error))
    throw InputError({options.submissions},
                     "there is no such folder or archive; name one that holds the submissions");
  const fs::path root = spool.path() / "class";
  try {
    read(options, root, files_of_download(options.submissions, spool.path()));
  } catch (const InputError& problem) {
    const std::string message = replace_all(problem.what(), root.string(), options.submissions);
    const std::size_t colon = message.find(": ");
    throw InputError({message.substr(0, colon)}, message.substr(colon + 2));
  }
}

void ClassInput::read(const GradeOptions& options, const fs::path& root, RawFiles files) {
  const fs::path file = assignment_file(options, root, files);
  assignment = assignment_at(file);
  fs::path decisions = options.overrides;
  const fs::path beside = (fs::is_directory(file) ? file : file.parent_path()) / "overrides.yaml";
  if (decisions.empty() && fs::exists(beside)) decisions = beside;

  std::vector<fs::path> own = assignment.own_files;
  const fs::path out = options.out;
  own.insert(own.end(), {out / "students", out / "instructor", out / "sources", file, decisions,
                         options.roster, options.worksheet});
  drop_own_files(files, root, own);
  download = sort_by_student(files);
  if (download.submissions.empty())
    throw InputError({options.submissions},
                     "there are no submissions here; give each student a subfolder");
  if (download.system != System::Plain)
    tell(fmt::format("This is a download from {}.", system_name(download.system)));
  const Roster sheet = apply_lists(options, download);
  gradebook =
      gradebook_for(sheet, assignment,
                    {options.worksheet.empty() ? options.roster : options.worksheet}, download);

  if (!decisions.empty()) overrides = read_overrides(decisions, assignment);
  for (const auto& [id, decided] : overrides) require_student(id, decided.place);
  const std::map<std::string, Moment> extensions = extensions_in(sheet, download.remarks);
  for (auto& [student, own_files, remarks] : download.submissions) {
    if (student.submitted && own_files.empty())
      remarks.push_back({Remark::Kind::Flag, "has a time of submission, but no file"});
    if (extensions.contains(student.system_id) && !decided_for(student.id).due)
      overrides[student.id].due = extensions.at(student.system_id);
  }
  if (assignment.late.due && download.system != System::Canvas)
    flag_missing_times(overrides, download);
}

void ClassInput::require_student(const std::string& id, const Place& place) const {
  Strings ids;
  for (const Submission& each : download.submissions) ids.push_back(each.student.id);
  if (std::ranges::count(ids, id) > 0) return;
  throw InputError(place,
                   fmt::format("there is no student {}; {}", in_quotes(id), suggestion(id, ids)));
}

Override ClassInput::decided_for(const std::string& student) const {
  return overrides.contains(student) ? overrides.at(student) : Override{};
}

Assignment assignment_at(const fs::path& path) {
  std::error_code error;
  return read_assignment(fs::is_directory(path, error) ? path / "assignment.yaml" : path);
}

std::optional<Layers> confinement_for(const Assignment& assignment, bool may_be_unconfined) {
  if (std::ranges::all_of(assignment.tasks,
                          [](const Task& task) { return task.written.has_value(); }))
    return std::nullopt;
  const Layers layers = machine_layers();
  if (!layers.any() && !may_be_unconfined) {
    throw InputError(
        "this machine offers no way to confine students' code, which could then do all that you "
        "can; grade on another, or accept that with --unconfined");
  }
  tell("Confinement: " + join(layers.names()));
  for (const std::string& warning : layers.warnings()) tell("warning: " + warning);
  return layers;
}

}  // namespace trellis::grader
