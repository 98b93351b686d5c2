#include <fmt/format.h>

#include "formats/unicode.hpp"
#include "report/pages.hpp"

namespace trellis::grader {
namespace {

Data source_lines(const std::string& source) {
  Data lines = Data::list();
  for (const std::string& line : lines_of(shortened(source, 200'000))) lines.push(line);
  return lines;
}

Data task_section(const PageMaker& maker, const TaskResult& task, Disclosure level) {
  Data parts = Data::list();
  for (const PartResult& part : task.parts) {
    if (level == Disclosure::Mark) break;
    parts.push(Data::map({{"function", part.function},
                          {"passed", part.verdict == Verdict::Passed},
                          {"tally", part.tally()},
                          {"notes", maker.blocks(part.notes.shown_at(level))}}));
  }
  const bool with_source = level == Disclosure::Instructor && !task.source.empty();
  return Data::map(
      {{"id", task.id},
       {"passed", task.verdict == Verdict::Passed},
       {"verdict", verdict_name(task.verdict)},
       {"score", score_text(task.score, task.max_score)},
       {"notes", maker.blocks(task.notes.shown_at(level))},
       {"parts", parts},
       {"source", with_source ? Data::map({{"lines", source_lines(task.source)}}) : Data()}});
}

}  // namespace

std::string student_page(const PageMaker& maker, const std::string& title,
                         const StudentResult& student, Disclosure level) {
  Data tasks = Data::list();
  for (const TaskResult& task : student.tasks) tasks.push(task_section(maker, task, level));
  Data remarks = Data::list();
  for (const auto& [kind, text] : level == Disclosure::Instructor ? student.remarks : Remarks{})
    remarks.push(Data::map({{"kind", kind_name(kind)}, {"text", text}}));
  return maker.render(
      "student.html",
      Data::map({{"title",
                  title + ": " +
                      (student.name.empty() ? student.id : student.name + " (" + student.id + ")")},
                 {"remarks", remarks},
                 {"total", score_text(student.score(), student.max_score())},
                 {"for_instructor", level == Disclosure::Instructor},
                 {"tasks", tasks}}));
}

std::string folder_name(const std::string& student_id) {
  constexpr std::size_t longest = 240;  // file names end at 255 bytes
  std::string name = replace_all(replace_all(student_id, "/", "%2F"), "\n", "%0A");
  if (name.empty() || name.starts_with('.')) name.insert(0, "%");
  if (name.size() <= longest) return name;
  return fmt::format("{}{:x}", shortened(name, 200), std::hash<std::string>{}(student_id));
}

}  // namespace trellis::grader
