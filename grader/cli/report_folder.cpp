#include "cli/report_folder.hpp"

#include <fmt/core.h>
#include <algorithm>
#include "cli/console.hpp"
#include "formats/bytes.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "grading/grade.hpp"
#include "report/gradebooks.hpp"
#include "report/junit.hpp"
#include "report/pages.hpp"
#include "report/records.hpp"
#include "report/snapshot.hpp"
#include "sandbox/lock.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t most_lines_told = 30;

// Removes the files below `folder` that an earlier run wrote and this one has not.
void drop_stale(const fs::path& root, const std::set<std::string>& written) {
  const fs::path list = root / ".trellis/files";
  std::error_code error;
  for (const std::string& name : fs::exists(list, error) ? lines_of(read_bytes(list)) : Strings{}) {
    if (written.contains(name) || name.empty() || name.starts_with('/') ||
        name.find("/../") != std::string::npos || name.starts_with("../"))
      continue;
    fs::remove(root / name, error);
    if (name.starts_with("sources/"))
      fs::remove((root / name).parent_path(), error);  // only if it is empty
  }
  write_file(list, join({written.begin(), written.end()}, "\n"));
}

// From results.json, since that stays readable from one version to the next.
Strings moved_marks(const fs::path& old_results, const ClassResult& result) {
  std::map<std::pair<std::string, std::string>, std::string> before;
  try {
    const Data old = read_json(read_bytes(old_results));
    for (const Data& student : old.at("students").items()) {
      for (const Data& task : student.at("tasks").items())
        before[{student.at("id").text(), task.at("id").text()}] = task.at("score").text();
    }
  } catch (const InputError&) {
    return {};
  }
  Strings lines;
  for (const StudentResult& student : result.students) {
    for (const TaskResult& task : student.tasks) {
      const auto old = before.find({printable(student.id), task.id});
      const std::string now = mark_text(task.score);
      if (old == before.end() || old->second == now) continue;
      lines.push_back(fmt::format("{}, {}: {} → {}", printable(student.id), task.id,
                                  old->second.empty() ? "no mark" : old->second,
                                  now.empty() ? "no mark" : now));
    }
  }
  return lines;
}

void tell_list(const std::string& heading, Strings lines, const std::string& where) {
  if (lines.empty()) return;
  if (const std::size_t all = lines.size(); all > most_lines_told) {
    lines.resize(most_lines_told);
    lines.push_back(fmt::format("and {} more, in {}", all - most_lines_told, where));
  }
  tell(heading + "\n  " + join(lines, "\n  "));
}

void tell_of_intake(const ClassResult& result, const fs::path& list) {
  Strings flags;
  std::map<Remark::Kind, std::size_t> counts;
  for (const auto& [student, remark] : all_remarks(result)) {
    ++counts[remark.kind];
    if (remark.kind == Remark::Kind::Flag)
      flags.push_back(student.empty() ? remark.text : student + ": " + remark.text);
  }
  tell_list("To look at:", flags, list);
  if (counts[Remark::Kind::Guess] + counts[Remark::Kind::Unused] == 0) return;
  tell(fmt::format("{} lists what was guessed ({}) and not used ({}).", list.string(),
                   counts[Remark::Kind::Guess], counts[Remark::Kind::Unused]));
}

// Only if it differs, so that a regrade touches no more than it has to.
void update_file(const fs::path& file, std::string_view content) {
  std::error_code error;
  if (fs::file_size(file, error) != content.size() || read_bytes(file) != content)
    write_file(file, content);
}

}  // namespace

ReportFolder::ReportFolder(fs::path folder, bool is_for_a_shard)
    : folder_(std::move(folder)), store_(store_of(folder_)) {
  prepare_folder(folder_);
  prepare_folder(folder_ / ".trellis");
  lock_ = locked(folder_ / ".trellis/lock", !is_for_a_shard, [&] {
    tell("Another run is writing into " + folder_.string() + ". Waiting for it to end.");
  });
  // What a run that was killed was just writing.
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder_, error);
       !is_for_a_shard && !error && entry != fs::recursive_directory_iterator();
       entry.increment(error)) {
    if (entry->path().filename().string().starts_with(".draft-")) fs::remove(entry->path());
  }
}

std::optional<ClassResult> ReportFolder::last_class() const {
  const fs::path file = folder_ / ".trellis/class";
  return fs::exists(file) ? restored_class(read_bytes(file)) : std::nullopt;
}

ExitStatus ReportFolder::publish(const ClassResult& result, int jobs) {
  const Strings moved = moved_marks(folder_ / "results.json", result);
  std::set<std::string> written;
  std::mutex mutex;
  const auto put = [&](const std::string& name, std::string_view content) {
    update_file(folder_ / name, content);
    const std::lock_guard lock(mutex);
    written.insert(name);
  };

  const PageMaker maker = page_maker(&store_);
  {
    ProgressBar progress("writing pages", result.students.size());
    in_parallel(result.students.size(), jobs, [&](std::size_t i) {
      const StudentResult& student = result.students[i];
      put("students/" + page_name(student.id),
          student_page(maker, result.title, student, result.feedback));
      put("instructor/" + page_name(student.id),
          student_page(maker, result.title, student, Disclosure::Instructor));
      for (const PackedFile& file : source_files(student))
        put("sources/" + file.name, file.content);
      progress.advance();
    });
  }
  put("index.html", class_page(maker, result));
  put("grades.csv", grades_csv(result));
  put("intake.csv", intake_csv(result));
  put("junit.xml", junit_xml(result));
  const std::optional<PackedFile> gradebook = gradebook_file(result);
  if (gradebook) put(gradebook->name, gradebook->content);
  if (!moved.empty()) put("moved.txt", join(moved, "\n") + '\n');
  put(".trellis/class", snapshot(result));
  // Last, so that a run which is cut short still has the old marks to compare with.
  put("results.json", results_json(result));
  drop_stale(folder_, written);

  print(class_text(result, stdout_style()));
  tell_list("Marks that have moved since the last run:", moved, folder_ / "moved.txt");
  tell_of_intake(result, folder_ / "intake.csv");
  if (gradebook)
    tell(fmt::format("Import {} into {}.", (folder_ / gradebook->name).string(),
                     system_name(result.gradebook.system)));
  if (!gradebook && result.gradebook.system == System::Moodle)
    tell("For a file to upload to Moodle, give its grading worksheet with --worksheet.");
  tell(fmt::format("Graded {}. Open {}", counted(result.students.size(), "student"),
                   (folder_ / "index.html").string()));
  return status_of(result);
}

ExitStatus status_of(const ClassResult& result) {
  for (const StudentResult& student : result.students) {
    for (const TaskResult& task : student.tasks) {
      if (task.score) continue;
      tell(fmt::format("{}, {}: {}", student.id, task.id,
                       feedback_text(task, Disclosure::Mark, {})));
      return OwnFault;
    }
  }
  return Done;
}

std::string shard_file_name(const Shard& shard) {
  return fmt::format("shard-{}-of-{}.results", shard.index, shard.count);
}

}  // namespace trellis::grader
