#include "grading/assignment_grader.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "assignment/portable.hpp"
#include "course/personal_input.hpp"

#include "formats/tokens.hpp"
#include "formats/yaml.hpp"
#include "marking/code_marking.hpp"
#include "marking/points.hpp"
#include "marking/sheet_marking.hpp"
#include "report/snapshot.hpp"
#include "system/bytes.hpp"
#include "system/data_folder.hpp"

namespace trellis::grader {
namespace {

Digest& add_file(Digest& digest, const fs::path& file) {
  std::error_code error;
  return digest.add(fs::is_regular_file(file, error) ? read_bytes(file) : "");
}

// The compiler, and what a submission is built with.
Digest& add_kit(Digest& digest, const Exercise& exercise) {
  const fs::path kit = data_folder() / "kit";
  for (const std::string& name : Strings{"compile.txt", "link.txt", "kit.hpp", "harness.o",
                                         exercise.id() + ".hpp", exercise.id() + ".o"})
    add_file(digest, kit / name);
  static const std::string version =
      run_tool({lines_of(read_text(kit / "compile.txt")).at(0), "--version"}, "").value_or("");
  return digest.add(version);
}

}  // namespace

AssignmentGrader::AssignmentGrader(const Assignment& assignment,
                                   const std::optional<Layers>& layers, Cache* cache)
    : assignment_(assignment), cache_(cache) {
  if (layers) sandbox_.emplace(data_folder() / "kit", construction_ids(), *layers);
  Digest grader;
  if (cache != nullptr) add_file(grader, own_executable());
  grader.add(join(limit_flags()));
  for (const Task& task : assignment.tasks) {
    Digest digest = grader;
    digest.add(to_yaml(task_entry(task)));
    for (const NamedText& file : task_files(task)) digest.add(file.content);
    if (task.is_code()) add_kit(digest, task.exercise);
    if (task.is_code() || task.is_personal()) digest.add(assignment.seed);
    if (task.is_personal()) digest.add(std::to_string(assignment.format));
    prepared_.emplace_back().digest = digest.text();
  }
}

Answers AssignmentGrader::answers_in(const Submission& submission, const Override& decided) const {
  std::vector<Wanted> wanted;
  for (const Task& task : assignment_.tasks)
    wanted.push_back({task.id, task.exercise_id(), task.is_code(),
                      decided.files.contains(task.id) ? decided.files.at(task.id) : "",
                      task.is_manual});
  return find_answers(submission.files, wanted);
}

TaskResult AssignmentGrader::grade(std::size_t task, const Strings& authors,
                                   const std::vector<HandedIn>& candidates, bool afresh,
                                   Remarks& remarks) {
  const Task& asked = assignment_.tasks[task];
  if (asked.is_manual)
    return {.id = asked.id,
            .exercise = asked.exercise_id(),
            .verdict = Verdict::Manual,
            .max_score = asked.points,
            .is_bonus = asked.is_bonus};
  Choosing choosing = one_result(asked, candidates, [&](const HandedIn& file) {
    TaskResult best = grade_file(task, authors[0], file, afresh);
    for (std::size_t i = 1; i < authors.size() && asked.is_personal() && best.credit < 1; ++i) {
      if (TaskResult other = grade_file(task, authors[i], file, afresh); other.credit > best.credit)
        best = std::move(other);
    }
    return best;
  });
  TaskResult& result = choosing.result;
  if (choosing.rivals.size() > 1) {
    remarks.push_back(
        {choosing.agree ? Remark::Kind::Guess : Remark::Kind::Flag,
         fmt::format("{}: several answers to {}, {}", join(choosing.rivals), asked.id,
                     choosing.agree ? "which earn the same mark"
                                    : "so it has 0 until the overrides name one under 'files'"),
         Concern::Unread,
         {asked.id}});
  } else if (!choosing.passed_over.empty() && result.verdict != Verdict::Passed) {
    remarks.push_back(flag(Concern::Unread,
                           fmt::format("{} is not right, and {} beside it is not graded",
                                       join(choosing.rivals), join(choosing.passed_over)),
                           {asked.id}));
  }
  return std::move(result);
}

Input AssignmentGrader::input_of(std::size_t task, const std::string& student) {
  const Task& asked = assignment_.tasks[task];
  if (asked.written->input) return *asked.written->input;
  {
    const std::lock_guard lock(mutex_);
    if (const auto known = inputs_.find({task, student}); known != inputs_.end())
      return known->second;
  }
  Input input =
      input_for(*asked.written, asked.construction(), assignment_.seed, asked.id, student);
  const std::lock_guard lock(mutex_);
  inputs_.try_emplace({task, student}, input);
  return input;
}

std::string AssignmentGrader::remembered(std::size_t task, const std::string& question,
                                         const std::function<std::string()>& make) {
  const std::string key =
      Digest().add(prepared_[task].digest).add("remembered").add(question).text();
  if (std::optional<std::string> kept = cache_->find(key)) return std::move(*kept);
  std::string made = make();
  cache_->keep(key, made);
  return made;
}

std::string AssignmentGrader::digest() const {
  Digest all;
  for (std::size_t i = 0; i < prepared_.size(); ++i)
    all.add(prepared_[i].digest).add(number_text(assignment_.tasks[i].points));
  return all.text();
}

TaskResult AssignmentGrader::grade_file(std::size_t task, const std::string& student,
                                        const HandedIn& file, bool afresh) {
  const Task& asked = assignment_.tasks[task];
  if (file.state != HandedIn::State::Found) return result_for(asked, file);
  if (cache_ == nullptr) return work_out(task, student, file);

  Digest key;
  key.add(prepared_[task].digest).add(file.text);
  for (const NamedText& header : file.headers) key.add(header.name).add(header.content);
  // Feedback on paper names the file, and a personal input is the student's own.
  if (asked.written) key.add(file.name + file.warning).add(asked.written->input ? "" : student);
  const std::optional<std::string> kept = afresh ? std::nullopt : cache_->find(key.text());
  std::optional<TaskResult> result = kept ? restored_task(*kept) : std::nullopt;
  {
    // An equal answer that this run has graded does not count, or the counts would vary by chance.
    const std::lock_guard lock(mutex_);
    if (!result) new_keys_.insert(key.text());
    ++(new_keys_.contains(key.text()) ? graded_ : reused_);
  }
  if (!result) {
    result = work_out(task, student, file);
    if (!result->score) return *result;  // the grader's own fault, to be tried again
    cache_->keep(key.text(), snapshot(*result));
  }
  result->file_name = file.name;
  result->max_score = asked.points;
  result->is_bonus = asked.is_bonus;
  result->score = points_for(result->credit, asked.points);
  return *result;
}

TaskResult AssignmentGrader::work_out(std::size_t task, const std::string& student,
                                      const HandedIn& file) {
  const Task& asked = assignment_.tasks[task];
  Prepared& own = prepared_[task];
  try {
    if (asked.written) return mark_sheet(asked, input_of(task, student), file);
    std::call_once(own.once, [&] {
      own.suite = prepare_suite(asked, generate_cases(asked.exercise, assignment_.seed));
    });
    return mark_code(sandbox_->compiler(), own.suite, file);
  } catch (const std::exception& error) {
    return failed_to_grade(result_for(asked, file), error);
  }
}

}  // namespace trellis::grader
