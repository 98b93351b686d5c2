#include "grading/report_folder.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "assignment/hand_marks.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "grading/own_files.hpp"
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

Strings review_lines(const Review& review) {
  constexpr std::size_t most_named = 5;
  Strings lines;
  for (const Review& entry : alike_together(review)) {
    Strings ids;
    for (const ReviewItem& item : entry) {
      if (item.student != nullptr) ids.push_back(item.student->id);
    }
    const std::string who = ids.size() > most_named ? counted(ids.size(), "student") : join(ids);
    lines.push_back(printable((who.empty() ? "" : who + ": ") + entry[0].flag.text));
  }
  return lines;
}

// Task by task, as a person marks them. A matter of the whole class is mended in the assignment.
std::vector<MarkWanted> marks_wanted(const ClassResult& result, const Review& review) {
  std::vector<MarkWanted> wanted;
  for (const TaskResult& task : result.students[0].tasks) {
    for (const ReviewItem& item : review) {
      if (item.flag.concern != Concern::Class && item.flag.concern != Concern::Copying &&
          std::ranges::count(item.flag.tasks, task.id) > 0)
        wanted.push_back(
            {item.student->id, item.student->name, task.id, task.max_score, item.place()});
    }
  }
  return wanted;
}

}  // namespace

ReportFolder::ReportFolder(fs::path folder, bool is_for_a_shard, const Observer& observer)
    : folder_(std::move(folder)), observer_(observer), cache_(cache_of(folder_)) {
  prepare_folder(folder_);
  prepare_folder(folder_ / ".trellis");
  lock_ = locked(folder_ / ".trellis/lock", !is_for_a_shard, [&] {
    observer_.tell("Another run is writing into " + folder_.string() + ". Waiting for it to end.");
  });
  if (!is_for_a_shard) remove_drafts(folder_);
}

std::optional<ClassResult> ReportFolder::last_class() const {
  const fs::path file = folder_ / ".trellis/class";
  return fs::exists(file) ? restored_class(read_bytes(file)) : std::nullopt;
}

Publication ReportFolder::publish(const ClassResult& result, int jobs, const Strings& inputs) {
  const Import import = import_for(result);
  const Review review = review_of(result, import);
  const std::vector<MarkWanted> wanted = marks_wanted(result, review);
  Publication publication{moved_marks(folder_ / "results.json", result),
                          import.file ? import.file->name : "", import.notes, review_lines(review),
                          !wanted.empty()};
  std::map<const StudentResult*, Remarks> flags;
  for (const ReviewItem& item : review) flags[item.student].push_back(item.flag);

  // Each is made only when it is written, since a class's pages would not fit in memory together.
  std::vector<std::pair<std::string, std::function<std::string()>>> files;
  const PageMaker maker = page_maker(observer_, &cache_);
  for (const StudentResult& student : result.students) {
    files.emplace_back("students/" + page_name(student.id),
                       [&] { return student_page(maker, result.title, student, result.feedback); });
    files.emplace_back(instructor_page(student), [&, &own = flags[&student]] {
      return student_page(maker, result.title, student, Disclosure::Instructor, own);
    });
    for (const NamedText& file : source_files(student))
      files.emplace_back("sources/" + file.name, [text = file.content] { return text; });
    for (const KeptFile& file : student.files)
      files.emplace_back(report_path(student, file),
                         [&] { return cache_.find(file.key).value_or(""); });
  }
  files.emplace_back("index.html", [&] { return class_page(maker, result, review, import.notes); });
  files.emplace_back("grades.csv", [&] { return grades_csv(result); });
  files.emplace_back("intake.csv", [&] { return intake_csv(result); });
  files.emplace_back("review.csv", [&] { return review_csv(review); });
  files.emplace_back("junit.xml", [&] { return junit_xml(result); });
  if (import.file) files.emplace_back(import.file->name, [&] { return import.file->content; });
  if (!publication.moved.empty())
    files.emplace_back("moved.txt", [&] { return join(publication.moved, "\n") + '\n'; });

  std::set<std::string> names{"results.json", ".trellis/class"};
  for (const auto& [name, make] : files) names.insert(name);
  const OwnFiles own(folder_);
  own.claim(names, inputs, observer_);
  {
    Progress progress(observer_, "writing pages", files.size());
    in_parallel(files.size(), jobs, [&](std::size_t i) {
      update_file(folder_ / files[i].first, files[i].second());
      progress.advance();
    });
  }
  update_file(folder_ / ".trellis/class", snapshot(result));
  // Last, so that a run which is cut short still has the old marks to compare with.
  update_file(folder_ / "results.json", results_json(result, review));
  own.keep_only(names);
  prepare_hand_marks(folder_ / hand_marks_name, result.title, wanted);
  return publication;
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
