#include "grading/class_input.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "intake/class_lists.hpp"
#include "intake/sheet_notes.hpp"
#include "report/gradebooks.hpp"
#include "system/bytes.hpp"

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
fs::path assignment_file(const ClassFiles& named, const fs::path& root, const RawFiles& files) {
  if (!named.assignment.empty()) return named.assignment;
  const bool is_packed = root != named.submissions;
  const bool is_inside = std::ranges::count(files, "assignment.yaml", &RawFile::path) > 0;
  if (is_packed && is_inside) lay_out(files, root);
  fs::path file = (is_packed && !is_inside ? fs::path(named.submissions).parent_path() : root) /
                  "assignment.yaml";
  if (std::error_code error; !fs::exists(file, error))
    throw InputError({file}, "there is no such file; write one, or name another with --assignment");
  return file;
}

Gradebook gradebook_for(const Roster& sheet, const Assignment& assignment, const Place& place,
                        Download& download) {
  Gradebook gradebook{
      sheet.system != System::Plain ? sheet.system : download.system, sheet.header, sheet.rows,
      assignment.gradebook_column.empty() ? assignment.title : assignment.gradebook_column};
  if (sheet.system == System::Moodle) {
    moodle_columns(gradebook, place);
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

ClassInput::ClassInput(const ClassFiles& named, const Observer& observer) {
  std::error_code error;
  if (fs::is_directory(named.submissions, error)) {
    read(named, named.submissions, files_of_class(named.submissions), observer);
    return;
  }
  if (!fs::is_regular_file(named.submissions, error))
    throw InputError({named.submissions},
                     "there is no such folder or archive; name one that holds the submissions");
  const fs::path root = spool.path() / "class";
  try {
    read(named, root, files_of_download(named.submissions, spool.path()), observer);
  } catch (const InputError& problem) {
    const std::string message = replace_all(problem.what(), root.string(), named.submissions);
    const std::size_t colon = message.find(": ");
    throw InputError({message.substr(0, colon)}, message.substr(colon + 2));
  }
}

void ClassInput::read(const ClassFiles& named, const fs::path& root, RawFiles files,
                      const Observer& observer) {
  const fs::path file = assignment_file(named, root, files);
  assignment = assignment_at(file);
  fs::path decisions = named.overrides;
  const fs::path beside = (fs::is_directory(file) ? file : file.parent_path()) / "overrides.yaml";
  if (decisions.empty() && fs::exists(beside)) decisions = beside;

  std::vector<fs::path> own = assignment.own_files;
  const fs::path out = named.out;
  own.insert(own.end(), {out / "students", out / "instructor", out / "sources", file, decisions,
                         named.roster, named.worksheet});
  drop_own_files(files, root, own);
  download = sort_by_student(files);
  if (download.submissions.empty())
    throw InputError({named.submissions},
                     "there are no submissions here; give each student a subfolder");
  if (download.system != System::Plain)
    observer.tell(fmt::format("This is a download from {}.", system_name(download.system)));
  const Roster sheet = apply_lists(named.roster, named.worksheet, download);
  gradebook = gradebook_for(sheet, assignment,
                            {named.worksheet.empty() ? named.roster : named.worksheet}, download);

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

}  // namespace trellis::grader
