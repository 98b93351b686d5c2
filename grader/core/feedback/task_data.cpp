#include "feedback/task_data.hpp"

#include "feedback/text.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

Data part_data(const PartResult& part) {
  Data groups = Data::map();
  for (const GroupResult& group : part.groups) {
    groups.add(group.name, Data::map({{"passed", group.passed}, {"total", group.total}}));
  }
  return Data::map({{"function", part.function},
                    {"verdict", verdict_name(part.verdict)},
                    {"passed", part.passed()},
                    {"total", part.total()},
                    {"groups", groups},
                    {"mistake", part.mistake ? Data(part.mistake->name) : Data()},
                    {"smallest_inputs", part.smallest_inputs}});
}

Data clues_data(const Clues& clues) {
  Data list = Data::list();
  for (const Clue& clue : clues) {
    list.push(Data::map({{"kind", clue.kind_name()},
                         {"text", printable(clue.text())},
                         {"line", clue.line > 0 ? Data(clue.line) : Data()}}));
  }
  return list;
}

}  // namespace

Data score_data(const std::optional<double>& score) { return score ? Data(*score) : Data(); }

Data task_data(const TaskResult& task, Disclosure level) {
  Data parts = Data::list();
  for (const PartResult& part : task.parts) parts.push(part_data(part));
  const std::vector<NamedMistake> mistakes = task.mistakes();
  Data names = Data::list();
  for (const NamedMistake& mistake : mistakes) names.push(mistake.name);
  Data data = Data::map({{"id", task.id},
                         {"exercise", task.exercise.empty() ? Data() : Data(task.exercise)},
                         {"verdict", verdict_name(task.verdict)},
                         {"score", score_data(task.score)},
                         {"max_score", task.max_score},
                         {"feedback", feedback_text(task, level, {})},
                         {"mistake", mistakes.empty() ? Data() : Data(mistakes[0].name)},
                         {"mistakes", names},
                         {"clues", clues_data(task.clues())},
                         {"parts", parts}});
  if (task.graded_score) data.add("graded_score", *task.graded_score);
  if (task.decision != Decision::None) data.add("decision", replace_all(task.standing(), " ", "-"));
  if (task.is_bonus) data.add("bonus", true);
  return data;
}

}  // namespace trellis::grader
