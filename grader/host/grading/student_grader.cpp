#include "grading/student_grader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "grading/adjustments.hpp"
#include "grading/public_answers.hpp"
#include "report/review.hpp"
#include "system/bytes.hpp"
#include "system/parallel.hpp"

namespace trellis::grader {
namespace {

bool has_blanks(const TaskResult& task) {
  return task.verdict != Verdict::Unreadable &&
         !std::ranges::all_of(task.parts, &PartResult::started);
}

// The answer may be in a file that no task uses.
void flag_what_may_be_missed(const Answers& answers, StudentResult& result) {
  if (!answers.files.contains("")) return;
  Strings unused;
  for (const RawFile& file : answers.files.at("")) unused.push_back(file.path);
  Strings missing;
  Strings blank;
  for (const TaskResult& task : result.tasks) {
    if (task.decision != Decision::None) continue;
    if (task.verdict == Verdict::Missing) missing.push_back(task.id);
    if (has_blanks(task)) blank.push_back(task.id);
  }
  for (const auto& [tasks, lead] :
       {std::pair(missing, "has no file for"), {blank, "has left blanks in"}}) {
    if (tasks.empty()) continue;
    result.remarks.push_back(flag(
        Concern::Unread,
        fmt::format("{} {}, but no task uses {}", lead, join(tasks), shortened(join(unused), 200)),
        tasks));
  }
}

// A flag is settled by a decision on each task that it may bear on. One about which files count
// cannot cost anything if all is right.
void drop_settled_flags(StudentResult& result) {
  const auto is_settled = [&](const Remark& remark) {
    if (remark.concern == Concern::Lateness || remark.concern == Concern::Identity) {
      return std::ranges::all_of(result.tasks, [](const TaskResult& task) {
        return task.decision == Decision::Override || task.decision == Decision::Excused;
      });
    }
    if (remark.tasks.empty()) return result.has_all_right();
    return std::ranges::all_of(result.tasks, [&](const TaskResult& task) {
      return task.decision != Decision::None || std::ranges::count(remark.tasks, task.id) == 0;
    });
  };
  for (Remark& remark : result.remarks) {
    if (remark.kind == Remark::Kind::Flag && is_settled(remark)) remark.kind = Remark::Kind::Guess;
  }
}

// A mark by hand may be for a file that a better one has replaced since.
void flag_outdated_marks(const Override& decided, StudentResult& result) {
  for (const TaskResult& task : result.tasks) {
    if (task.decision != Decision::ByHand || task.graded_score <= decided.marks.at(task.id).score)
      continue;
    result.remarks.push_back(
        flag(Concern::Files,
             task.id + " earns more than its mark by hand; take that out, or make it an override",
             {task.id}));
  }
}

}  // namespace

StudentResult StudentGrader::grade(const Submission& submission, bool afresh, int jobs,
                                   Progress& progress) {
  const std::vector<Task>& tasks = input_.assignment.tasks;
  const Student& student = submission.student;
  const Override& decided = input_.decisions.at(student.id);
  const Answers answers = grader_.answers_in(submission, decided);
  Strings authors = student.partners;
  authors.insert(authors.begin(), student.id);

  StudentResult result = input_.begun_for(submission);
  result.tasks.resize(tasks.size());
  std::vector<Remarks> remarks(tasks.size());
  in_parallel(tasks.size(), jobs, [&](std::size_t i) {
    TaskResult& task = result.tasks[i] =
        grader_.grade(i, authors, answers.candidates[i], afresh, remarks[i]);
    if (const auto other = other_inputs_.flag_for(i, authors, task)) remarks[i].push_back(*other);
    if (const auto copy = public_answer_flag(input_.assignment, tasks[i], authors, task))
      remarks[i].push_back(*copy);
    // Answers to different inputs do not agree, however alike they are.
    for (PartResult& part : task.parts) {
      if (tasks[i].is_personal()) part.likeness.clear();
    }
    progress.advance();
  });
  remarks.push_back(answers.remarks);
  for (const Remarks& more : remarks)
    result.remarks.insert(result.remarks.end(), more.begin(), more.end());

  adjust(result, input_.assignment.late, decided);
  flag_what_may_be_missed(answers, result);
  drop_settled_flags(result);
  flag_outdated_marks(decided, result);
  keep_files(answers, result);
  return result;
}

// Those of a task that a person marks stay at hand afterwards.
void StudentGrader::keep_files(const Answers& answers, StudentResult& result) {
  constexpr std::size_t most_for_each = 12;
  if (flags_of(result).empty() && std::ranges::none_of(result.tasks, [](const TaskResult& task) {
        return task.verdict == Verdict::Manual || task.decision == Decision::ByHand;
      }))
    return;
  for (const auto& [task, files] : answers.files) {
    for (std::size_t i = 0; i < std::min(files.size(), most_for_each); ++i) {
      try {
        const std::string content = files[i].content();
        result.files.push_back({task, files[i].path, Digest().add("file").add(content).text()});
        cache_.keep(result.files.back().key, content);
      } catch (const InputError&) {
        // A link, or one that is past a limit; its flag says so.
      }
    }
  }
}

}  // namespace trellis::grader
