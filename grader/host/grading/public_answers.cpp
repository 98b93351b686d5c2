#include "grading/public_answers.hpp"

#include <algorithm>

#include "course/personal_input.hpp"
#include "formats/json.hpp"
#include "marking/code_shape.hpp"

namespace trellis::grader {
namespace {

bool is_the_model(const Task& task, const TaskResult& result) {
  if (result.verdict != Verdict::Passed) return false;
  std::string code = result.source;
  for (const NamedText& header : result.headers) code += '\n' + header.content;
  const std::string& starter = task.exercise.starter;
  return CodeShape(code, starter).is_copy_of(CodeShape(model_solution(task.exercise), starter));
}

// It may be pasted below the sheet's remarks, and may have the steps too.
bool is_what_solve_prints(const Assignment& assignment, const Task& task, const Strings& authors,
                          const std::string& sheet) {
  std::string text;
  for (const std::string& line : lines_of(sheet)) text += line.starts_with('#') ? "" : line + '\n';
  const std::size_t from = text.find('{');
  const std::size_t to = text.rfind('}');
  if (from == npos || to == npos || to < from || text.find("\":", from) > to) return false;
  try {
    const Data own = read_json(text.substr(from, to - from + 1));
    return std::ranges::any_of(authors, [&](const std::string& author) {
      const Data printed = task.construction().solve(
          input_for(*task.written, task.construction(), assignment.seed, task.id, author));
      return std::ranges::all_of(printed.keys(), [&](const Data& key) {
        const Data* value = own.find(key.text());
        return value != nullptr && to_json(*value) == to_json(printed.at(key.text()));
      });
    });
  } catch (const InputError&) {
    return false;
  } catch (const LimitExceeded&) {
    return false;
  }
}

}  // namespace

std::optional<Remark> public_answer_flag(const Assignment& assignment, const Task& task,
                                         const Strings& authors, const TaskResult& result) {
  if (task.is_code() && is_the_model(task, result))
    return flag(Concern::Copying,
                task.id + " is the model solution, but for names, comments and layout", {task.id});
  if (task.written && is_what_solve_prints(assignment, task, authors, result.source))
    return flag(Concern::Copying, task.id + " is what `trellis solve --json` prints", {task.id});
  return std::nullopt;
}

}  // namespace trellis::grader
