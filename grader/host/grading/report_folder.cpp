#include "grading/report_folder.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "report/gradebooks.hpp"
#include "report/junit.hpp"
#include "report/pages.hpp"
#include "report/records.hpp"
#include "report/snapshot.hpp"
#include "system/bytes.hpp"
#include "system/data_folder.hpp"
#include "system/lock.hpp"
#include "system/parallel.hpp"
#include "system/process.hpp"

namespace trellis::grader {
namespace {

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

// Only if it differs, so that a regrade touches no more than it has to.
void update_file(const fs::path& file, std::string_view content) {
  std::error_code error;
  if (fs::file_size(file, error) != content.size() || read_bytes(file) != content)
    write_file(file, content);
}

}  // namespace

ReportFolder::ReportFolder(fs::path folder, bool is_for_a_shard, const Observer& observer)
    : folder_(std::move(folder)), observer_(observer), cache_(cache_of(folder_)) {
  prepare_folder(folder_);
  prepare_folder(folder_ / ".trellis");
  lock_ = locked(folder_ / ".trellis/lock", !is_for_a_shard, [&] {
    observer_.tell("Another run is writing into " + folder_.string() + ". Waiting for it to end.");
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

Publication ReportFolder::publish(const ClassResult& result, int jobs) {
  const Strings moved = moved_marks(folder_ / "results.json", result);
  std::set<std::string> written;
  std::mutex mutex;
  const auto put = [&](const std::string& name, std::string_view content) {
    update_file(folder_ / name, content);
    const std::lock_guard lock(mutex);
    written.insert(name);
  };

  const PageMaker maker = page_maker(observer_, &cache_);
  {
    Progress progress(observer_, "writing pages", result.students.size());
    in_parallel(result.students.size(), jobs, [&](std::size_t i) {
      const StudentResult& student = result.students[i];
      put("students/" + page_name(student.id),
          student_page(maker, result.title, student, result.feedback));
      put("instructor/" + page_name(student.id),
          student_page(maker, result.title, student, Disclosure::Instructor));
      for (const NamedText& file : source_files(student)) put("sources/" + file.name, file.content);
      progress.advance();
    });
  }
  put("index.html", class_page(maker, result));
  put("grades.csv", grades_csv(result));
  put("intake.csv", intake_csv(result));
  put("junit.xml", junit_xml(result));
  const std::optional<NamedText> gradebook = gradebook_file(result);
  if (gradebook) put(gradebook->name, gradebook->content);
  if (!moved.empty()) put("moved.txt", join(moved, "\n") + '\n');
  put(".trellis/class", snapshot(result));
  // Last, so that a run which is cut short still has the old marks to compare with.
  put("results.json", results_json(result));
  drop_stale(folder_, written);

  return {moved, gradebook ? gradebook->name : ""};
}

PageMaker page_maker(const Observer& observer, Cache* cache) {
  if (!find_on_path("dot"))
    observer.tell("warning: Graphviz is not installed, so the pages have no diagrams");
  return {data_folder() / "pages", [cache](const std::string& dot) {
            const std::string key = Digest().add("drawing").add(dot).text();
            std::optional<std::string> svg = cache != nullptr ? cache->find(key) : std::nullopt;
            if (svg && svg->ends_with("</svg>\n")) return svg;
            svg = run_tool({"dot", "-Tsvg"}, dot);
            if (svg && cache != nullptr) cache->keep(key, *svg);
            return svg;
          }};
}

}  // namespace trellis::grader
