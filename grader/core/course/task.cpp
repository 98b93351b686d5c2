#include "course/task.hpp"

namespace trellis::grader {

Task task_from_file(const std::string& id, const Exercise& exercise, const Data& data) {
  data.allow_file_keys({"exercise", "input", "question", "questions", "accepts", "rejects",
                        "self_check", "mistakes"});
  static_cast<void>(data.at("input").keys());  // a student's copy has the input itself
  Task task{.id = id,
            .exercise = exercise,
            .points = 100,
            .written = read_written(data, *exercise.construction)};
  if (const Data* prices = data.find("mistakes"))
    task.prices = read_prices(*prices, task.construction());
  if (task.kind() == TaskKind::Design && !task.written->input->design().language)
    task.written->self_check = false;
  return task;
}

}  // namespace trellis::grader
