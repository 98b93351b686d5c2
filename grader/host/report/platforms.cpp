#include "report/platforms.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include "feedback/text.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

constexpr const char* incomplete =
    "Grading is not complete, and that is not your fault. Hand in again, or tell your instructor.";

// PrairieLearn takes 1 MB in all.
std::string feedback_of(const TaskResult& task, const StudentResult& student, Disclosure level) {
  return shortened(feedback_text(task, level, {}), 300'000 / student.tasks.size());
}

// A bonus cannot take it past 1.
double share_of(const StudentResult& student) {
  return student.max_score() > 0 ? std::min(1.0, student.score().value_or(0) / student.max_score())
                                 : 1;
}

std::string gradescope(const StudentResult& student, Disclosure level) {
  Data tests = Data::list();
  double sum = 0;
  for (const TaskResult& task : student.tasks) {
    Data test = Data::map({{"name", task.id},
                           {"status", task.verdict == Verdict::Passed ? "passed" : "failed"},
                           {"output", feedback_of(task, student, level)},
                           {"output_format", "text"},
                           {"visibility", "visible"}});
    if (task.score) test.add("score", *task.score);
    if (task.score) test.add("max_score", task.max_score);
    tests.push(test);
    sum += task.score.value_or(0);
  }
  return to_json(
      Data::map({{"score", sum},
                 {"output",
                  student.score() ? "Total: " + score_text(sum, student.max_score()) : incomplete},
                 {"output_format", "text"},
                 {"stdout_visibility", "hidden"},
                 {"tests", tests}}),
      true);
}

bool was_read(const TaskResult& task) {
  return !task.is_unanswered() && (task.verdict != Verdict::Unreadable || !task.parts.empty());
}

std::string prairielearn(const StudentResult& student, Disclosure level) {
  Data tests = Data::list();
  Strings faults;
  for (const TaskResult& task : student.tasks) {
    if (!task.score) faults.push_back(task.id + ": " + feedback_of(task, student, level));
    tests.push(Data::map({{"name", task.id},
                          {"points", task.score.value_or(0)},
                          {"max_points", task.max_score},
                          {"message", verdict_name(task.verdict)},
                          {"output", feedback_of(task, student, level)}}));
  }
  if (!faults.empty()) {
    faults.insert(faults.begin(), incomplete);
  } else if (std::ranges::none_of(student.tasks, was_read)) {
    faults.emplace_back("No answer was found, so this costs no attempt.");
    for (const TaskResult& task : student.tasks)
      faults.push_back(task.id + ": " + feedback_of(task, student, level));
  }
  if (!faults.empty())
    return to_json(Data::map({{"gradable", false}, {"format_errors", faults}}), true);

  return to_json(
      Data::map({{"gradable", true}, {"score", Data::exact(share_of(student))}, {"tests", tests}}),
      true);
}

// Each line behind `lead`, so that nothing that a student printed can begin one.
std::string lines_behind(std::string_view lead, const StudentResult& student, Disclosure level) {
  std::string all = student.score() ? "" : std::string(incomplete) + '\n';
  for (const TaskResult& task : student.tasks)
    all += shortened(task_text(task, level, {}), 30'000) + '\n';
  std::string text;
  for (const std::string& line : lines_of(all)) text.append(lead).append(line + '\n');
  return text;
}

// Autolab answers an empty map with a released 0 for every problem. It gives no score to a problem
// that is left out, or that has null.
std::string autolab(const StudentResult& student, Disclosure level) {
  Data scores = Data::map();
  for (const TaskResult& task : student.tasks) {
    if (task.score) scores.add(task.id, *task.score);
  }
  if (scores.keys().empty()) scores.add(student.tasks[0].id, Data());
  return lines_behind("  ", student, level) + to_json(Data::map({{"scores", scores}}));
}

// In a comment, > makes a line preformatted. VPL gives its range of grades in the environment.
std::string vpl(const StudentResult& student, Disclosure level) {
  std::string text = replace_all(
      replace_all(replace_all(lines_behind(">", student, level), ":=>>", ":=> >"), "--|>", "--| >"),
      "<|--", "< |--");
  text = "<|--\n" + text + "--|>";
  if (!student.score()) return text;
  const auto bound = [](const char* name, double otherwise) {
    return std::getenv(name) != nullptr ? std::strtod(std::getenv(name), nullptr) : otherwise;
  };
  const double least = bound("VPL_GRADEMIN", 0);
  const double share = share_of(student);
  return text + "\nGrade :=>>" +
         number_text(least + share * (bound("VPL_GRADEMAX", student.max_score()) - least));
}

}  // namespace

const Strings& platform_names() {
  static const Strings names{"gradescope", "prairielearn", "autolab", "vpl"};
  return names;
}

std::string platform_result(Platform platform, const StudentResult& student, Disclosure level) {
  static constexpr std::array writers{gradescope, prairielearn, autolab, vpl};
  return writers[static_cast<int>(platform)](student, level) + '\n';
}

}  // namespace trellis::grader
