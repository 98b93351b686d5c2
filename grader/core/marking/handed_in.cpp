#include "marking/handed_in.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {

TaskResult result_for(const Task& task, const HandedIn& answer) {
  TaskResult result{.id = task.id,
                    .exercise = task.exercise_id(),
                    .score = 0,
                    .max_score = task.points,
                    .is_code = task.is_code(),
                    .is_bonus = task.is_bonus};
  if (answer.state == HandedIn::State::Found) {
    result.file_name = answer.name;
    result.source = answer.text;
    result.headers = answer.headers;
  } else {
    result.verdict =
        answer.state == HandedIn::State::Missing ? Verdict::Missing : Verdict::Unreadable;
    result.notes.say(Disclosure::Mark, answer.text);
  }
  return result;
}

TaskResult failed_to_grade(const TaskResult& begun, const std::exception& error) {
  TaskResult result{.id = begun.id,
                    .exercise = begun.exercise,
                    .max_score = begun.max_score,
                    .source = begun.source,
                    .headers = begun.headers,
                    .is_code = begun.is_code,
                    .is_bonus = begun.is_bonus};
  result.notes.say(
      Disclosure::Mark,
      fmt::format("The grader failed, so this task has no mark yet. The cause: {}", error.what()));
  return result;
}

Choosing one_result(const Task& task, const std::vector<HandedIn>& files,
                    const std::function<TaskResult(const HandedIn&)>& grade) {
  constexpr long most_files = 6;
  Choosing choosing;
  for (bool has_answer = false; const HandedIn& file : files) {
    if (file.gives_way && has_answer) {
      choosing.passed_over.push_back(file.name);
      continue;
    }
    if (std::ranges::count(files, file.gives_way, &HandedIn::gives_way) > most_files) {
      choosing.rivals.push_back(file.name);
      choosing.agree = false;
      continue;
    }
    TaskResult result = grade(file);
    if (result.verdict == Verdict::GraderError) return {result, {}};
    if (result.is_untouched() && (!choosing.rivals.empty() || &file != &files.back())) continue;
    has_answer = has_answer || !file.gives_way;
    if (choosing.rivals.empty()) choosing.result = result;
    if (!choosing.rivals.empty() && (!result.score || result.score != choosing.result.score))
      choosing.agree = false;
    choosing.rivals.push_back(file.name);
  }
  if (!choosing.agree) {
    choosing.result = result_for(
        task, {HandedIn::State::Unreadable,
               "There are several answers to this task: " + shortened(join(choosing.rivals), 500) +
                   ". Keep one of them."});
  }
  for (const std::string& name : choosing.passed_over)
    choosing.result.notes.say(Disclosure::Mark, fmt::format("{} is passed over, since {} is there.",
                                                            name, join(choosing.rivals)));
  return choosing;
}

}  // namespace trellis::grader
