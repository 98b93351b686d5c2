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
                          {"by_person", false},
                          {"tally", part.tally()},
                          {"notes", maker.blocks(part.notes.shown_at(level))}}));
  }
  const bool with_source = level == Disclosure::Instructor && !task.source.empty();
  Data section = Data::map(
      {{"id", task.id},
       {"score", task.decision == Decision::Excused ? "–" : score_text(task.score, task.max_score)},
       {"is_bonus", task.is_bonus},
       {"reason", task.reason.empty() ? Data() : Data(task.reason)},
       {"is_replaced", task.decision != Decision::None && task.verdict != Verdict::Manual},
       {"notes", maker.blocks(task.notes.shown_at(level))},
       {"parts", parts},
       {"source", with_source ? Data::map({{"lines", source_lines(task.source)}}) : Data()}});
  add_standing(task, section);
  return section;
}

}  // namespace

std::string student_page(const PageMaker& maker, const std::string& title,
                         const StudentResult& student, Disclosure level, const Remarks& flags) {
  const bool is_for_instructor = level == Disclosure::Instructor;
  Data tasks = Data::list();
  for (const TaskResult& task : student.tasks) tasks.push(task_section(maker, task, level));
  Data remarks = Data::list();
  for (const Remark& remark : flags)
    remarks.push(Data::map({{"kind", "To look at"}, {"text", remark.text}}));
  for (const Remark& remark : student.remarks) {
    if (is_for_instructor && remark.kind != Remark::Kind::Flag)
      remarks.push(Data::map({{"kind", kind_name(remark.kind)}, {"text", remark.text}}));
  }
  const bool has_files = is_for_instructor && !student.files.empty();
  return maker.render(
      "student.html",
      Data::map({{"title",
                  title + ": " +
                      (student.name.empty() ? student.id : student.name + " (" + student.id + ")")},
                 {"group", student.group.empty() ? Data() : Data(student.group)},
                 {"remarks", remarks},
                 {"has_files", has_files},
                 {"files", file_links(student, ReviewItem{&student, {}}.files(), "../")},
                 {"bonus", student.bonus > 0 ? Data(student.bonus) : Data()},
                 {"bonus_reason", student.bonus_reason},
                 {"total", student.total_text()},
                 {"for_instructor", is_for_instructor},
                 {"tasks", tasks}}));
}

std::string url_of(const std::string& path) {
  std::string url;
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    const bool plain = std::isalnum(byte) != 0 || std::string_view("./-_").find(c) != npos;
    url += plain ? std::string(1, c) : fmt::format("%{:02X}", byte);
  }
  return url;
}

Data file_links(const StudentResult& student, const std::vector<const KeptFile*>& files,
                const std::string& from) {
  Data links = Data::list();
  for (const KeptFile* file : files)
    links.push(Data::map({{"file", file->path.size() <= 40
                                       ? file->path
                                       : shortened(fs::path(file->path).filename().string(), 60)},
                          {"url", from + url_of(report_path(student, *file))}}));
  return links;
}

void add_standing(const TaskResult& task, Data& data) {
  data.add("passed", task.verdict == Verdict::Passed && !task.is_by_a_person());
  data.add("by_person", task.is_by_a_person());
  data.add("verdict", task.standing());
}

std::string folder_name(const std::string& student_id) {
  constexpr std::size_t longest = 240;  // file names end at 255 bytes
  std::string name = replace_all(replace_all(student_id, "/", "%2F"), "\n", "%0A");
  if (name.empty() || name.starts_with('.')) name.insert(0, "%");
  if (name.size() <= longest) return name;
  return fmt::format("{}{:x}", shortened(name, 200), std::hash<std::string>{}(student_id));
}

}  // namespace trellis::grader
