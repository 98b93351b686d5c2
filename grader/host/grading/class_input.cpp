#include "grading/class_input.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "formats/sheet_formats.hpp"
#include "grading/lateness.hpp"
#include "intake/class_lists.hpp"
#include "intake/sheet_notes.hpp"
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

Gradebook gradebook_for(const Roster& sheet, const Assignment& assignment, Download& download) {
  Gradebook gradebook{
      sheet.system != System::Plain ? sheet.system : download.system, sheet.header, sheet.rows,
      assignment.gradebook_column.empty() ? assignment.title : assignment.gradebook_column,
      download.is_anonymous};
  if (sheet.system != System::Plain && sheet.system != System::Moodle) {
    double points = 0;
    for (const Task& task : assignment.tasks) points += task.is_bonus ? 0 : task.points;
    gradebook.column = column_for(sheet, gradebook.column, points, download.remarks);
  }
  return gradebook;
}

// The one that is named; or else the one that `grade` has prepared, however it was saved.
std::vector<HandMark> hand_marks_of(const ClassFiles& named, const Assignment& assignment) {
  if (!named.marks.empty()) return read_hand_marks(named.marks, assignment);
  std::vector<HandMark> marks;
  for (const char* ending : {".csv", ".xlsx", ".ods"}) {
    const fs::path file = (fs::path(named.out) / hand_marks_name).replace_extension(ending);
    if (std::error_code error; !fs::exists(file, error)) continue;
    for (HandMark& each : read_hand_marks(file, assignment)) marks.push_back(std::move(each));
  }
  return marks;
}

// Scans are all that there may be.
bool is_on_paper(const Download& download) {
  return std::ranges::all_of(download.submissions, [](const Submission& each) {
    return std::ranges::all_of(
        each.files, [](const RawFile& file) { return !why_not_read(file.path).empty(); });
  });
}

}  // namespace

ClassInput::ClassInput(const ClassFiles& named, const Observer& observer) {
  std::error_code error;
  if (named.submissions.empty()) {
    read(named, named.submissions, {}, observer);
    return;
  }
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
  fs::path overrides = named.overrides;
  const fs::path beside = (fs::is_directory(file) ? file : file.parent_path()) / "overrides.yaml";
  if (overrides.empty() && fs::exists(beside)) overrides = beside;

  std::vector<fs::path> own = assignment.own_files;
  const fs::path out = named.out;
  own.insert(own.end(), {out / "students", out / "instructor", out / "sources", out / "files", file,
                         overrides, named.roster, named.worksheet, named.marks});
  drop_own_files(files, root, own);
  download = sort_by_student(std::move(files));
  const bool has_uploads = !download.submissions.empty();
  if (download.system != System::Plain)
    observer.tell(fmt::format("This is a download from {}.", system_name(download.system)));
  const Roster sheet = apply_lists(named.roster, named.worksheet, assignment.has_groups, download);
  if (download.submissions.empty())
    throw InputError({named.submissions.empty() ? "trellis" : named.submissions},
                     "there are no submissions here; give each student a subfolder, or for a class "
                     "that has handed in on paper, give its --roster");
  if (!has_uploads && is_on_paper(download)) {
    observer.tell("There are no files to grade, so every task is marked by hand.");
    for (Task& task : assignment.tasks) task.is_manual = true;
  }
  if (download.is_anonymous && std::ranges::any_of(assignment.tasks, &Task::is_personal)) {
    download.remarks.push_back(
        flag(Concern::Class,
             "the submissions are anonymous, so the personal inputs are not the handout's, and the "
             "marks for them are wrong; download again with names"));
  }
  if (std::ranges::any_of(download.submissions,
                          [](const Submission& each) { return !each.student.partners.empty(); }))
    observer.tell("The members of each group share its mark.");
  gradebook = gradebook_for(sheet, assignment, download);
  decisions = decisions_for(students_of(download),
                            overrides.empty() ? Overrides{} : read_overrides(overrides, assignment),
                            hand_marks_of(named, assignment));
  for (Submission& each : download.submissions) {
    if (has_uploads && each.student.submitted && each.files.empty())
      each.remarks.push_back(flag(Concern::Identity, "has a time of submission, but no file"));
  }
  days_late = grader::days_late(assignment.late, decisions, download);
}

StudentResult ClassInput::begun_for(const Submission& submission) const {
  const Student& student = submission.student;
  return {student.id,
          {},
          student.name,
          student.system_id,
          days_late.contains(student.id) ? days_late.at(student.id) : 0,
          submission.remarks,
          student.partners.empty() ? "" : student.group};
}

}  // namespace trellis::grader
