#include "report/lessons.hpp"

#include <algorithm>
#include <map>

namespace trellis::grader {
namespace {

// The members of a group agree in any case.
bool is_of_one_voice(const Lesson& lesson) {
  const StudentResult& first = *lesson.students.front();
  return std::ranges::all_of(lesson.students, [&](const StudentResult* each) {
    return each == &first || (!first.group.empty() && each->group == first.group);
  });
}

void add_lessons(const ClassResult& result, std::size_t index, std::vector<Lesson>& lessons) {
  std::map<std::string, Lesson> named;
  std::map<std::pair<std::size_t, std::string>, Lesson> unnamed;  // by part and likeness
  for (const StudentResult& student : result.students) {
    const TaskResult& task = student.tasks[index];
    for (const NamedMistake& mistake : task.mistakes())
      named.try_emplace(mistake.title, Lesson{task.id, mistake.title, ""})
          .first->second.students.push_back(&student);
    // Later parts are often wrong only through the first that is.
    const auto first = std::ranges::find_if(
        task.parts, [](const PartResult& part) { return !part.likeness.empty(); });
    if (first == task.parts.end() || first->mistake) continue;
    const Lesson lesson{task.id,
                        "no known mistake, but wrong in the same way in " + first->function,
                        first->departure};
    unnamed.try_emplace({first - task.parts.begin(), first->likeness}, lesson)
        .first->second.students.push_back(&student);
  }
  for (const auto& [title, lesson] : named) lessons.push_back(lesson);
  for (const auto& [likeness, lesson] : unnamed) {
    if (!is_of_one_voice(lesson)) lessons.push_back(lesson);
  }
}

}  // namespace

std::vector<Lesson> lessons_in(const ClassResult& result) {
  std::vector<Lesson> lessons;
  for (std::size_t task = 0; task < result.students.front().tasks.size(); ++task)
    add_lessons(result, task, lessons);
  std::ranges::stable_sort(lessons, std::greater(),
                           [](const Lesson& each) { return each.students.size(); });
  return lessons;
}

}  // namespace trellis::grader
