#include "cli/class_input.hpp"

#include <fmt/core.h>
#include <algorithm>
#include "cli/console.hpp"
#include "formats/bytes.hpp"
#include "grading/grade.hpp"
#include "intake/roster.hpp"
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

Gradebook take_sheets(const GradeOptions& options, Gradebook gradebook, Download& download) {
  for (const std::string& name : {options.roster, options.worksheet}) {
    if (name.empty()) continue;
    const Roster roster = read_roster(name);
    if (name == options.worksheet && roster.system == System::Plain) {
      throw InputError({name},
                       "this is no sheet of Canvas, Moodle or Blackboard; give it just as it was "
                       "downloaded, or as --roster");
    }
    if (roster.system != System::Plain && download.system != System::Plain &&
        roster.system != download.system) {
      throw InputError(
          {name},
          fmt::format(
              "this sheet is from {}, but the submissions are from {}; give one of the same system",
              system_name(roster.system), system_name(download.system)));
    }
    (name == options.roster || options.roster.empty() ? apply_roster : apply_sheet)(roster,
                                                                                    download);
    if (roster.system != System::Plain)
      gradebook = {roster.system, roster.header, roster.rows, gradebook.column};
    if (roster.system == System::Moodle) worksheet_columns(gradebook, {name});
  }
  return gradebook;
}

void require_known(const Overrides& overrides, const Download& download) {
  Strings ids;
  for (const Submission& each : download.submissions) ids.push_back(each.student.id);
  for (const auto& [id, decided] : overrides) {
    if (std::ranges::count(ids, id) > 0) continue;
    throw InputError(decided.place,
                     fmt::format("there is no student {}; {}", in_quotes(id), suggestion(id, ids)));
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
  gradebook = take_sheets(
      options, {.system = download.system, .column = assignment.gradebook_column}, download);

  if (!decisions.empty()) overrides = read_overrides(decisions, assignment);
  require_known(overrides, download);
  const bool knows_times = download.system == System::Canvas ||
                           std::ranges::any_of(download.submissions, [](const Submission& each) {
                             return each.student.submitted.has_value();
                           });
  if (assignment.late.due && !knows_times) {
    download.remarks.push_back({Remark::Kind::Flag,
                                "no time of submission is known, so nobody is late but by the "
                                "overrides; a roster can give them in a column 'submitted'"});
  }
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
