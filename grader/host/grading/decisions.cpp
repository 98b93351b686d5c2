#include "grading/decisions.hpp"

#include <fmt/format.h>

#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

class Namebook {
 public:
  explicit Namebook(std::vector<Student> students)
      : students_(with_other_ids(std::move(students))), directory_(students_) {}

  [[nodiscard]] const Directory& directory() const { return directory_; }

  [[nodiscard]] std::size_t index_of(const Data& name) const {
    if (const Directory::Found found = directory_.by_id(name.text())) return *found;
    Strings ids;
    for (const Student& each : students_) ids.push_back(each.id);
    name.fail(fmt::format("there is no student {}; {}", in_quotes(name.text()),
                          suggestion(name.text(), ids)));
  }

 private:
  static std::vector<Student> with_other_ids(std::vector<Student> students) {
    for (Student& each : students) {
      for (const std::string& id :
           {each.id, each.system_id, each.filed_as, as_a_spreadsheet_keeps(each.id)})
        each.aliases.push_back(lower_case(id));
    }
    return students;
  }

  std::vector<Student> students_;
  Directory directory_;
};

void add_hand_marks(const std::vector<Student>& students, const Namebook& book,
                    const std::vector<HandMark>& hand_marks, Decisions& decisions) {
  std::map<std::pair<std::size_t, std::string>, const HandMark*> own;
  for (const HandMark& each : hand_marks) {
    const auto [entry, is_new] = own.try_emplace({book.index_of(each.student), each.task}, &each);
    const HandMark& other = *entry->second;
    if (other.mark.score != each.mark.score || other.mark.decision != each.mark.decision) {
      each.student.fail(
          fmt::format("{}:{} has another mark for this student and task; keep one of the two",
                      other.student.place().file, other.student.place().line));
    }
  }
  for (const auto& [key, each] : own)
    decisions[students[key.first].id].marks[key.second] = each->mark;
  for (const auto& [key, each] : own) {
    for (const std::string& partner : students[key.first].partners) {
      if (each->mark.decision != Decision::Excused)
        decisions[partner].marks.emplace(key.second, each->mark);
    }
  }
}

}  // namespace

const Student& student_named(const Data& name, const std::vector<Student>& students) {
  return students[Namebook(students).index_of(name)];
}

Decisions decisions_for(const std::vector<Student>& students, const Overrides& overrides,
                        const std::vector<HandMark>& hand_marks) {
  const Namebook book(students);
  Decisions decisions;
  add_hand_marks(students, book, hand_marks, decisions);
  for (const Student& each : students) decisions[each.id].add(overrides.for_all);
  std::map<std::size_t, const NamedOverride*> own;
  for (const NamedOverride& each : overrides.named) {
    const std::string& name = each.name.text();
    const Directory::Several members =
        book.directory().by_id(name) ? Directory::Several{} : book.directory().members_of(name);
    for (const std::size_t member : members) decisions[students[member].id].add(each.decided);
    if (!members.empty()) continue;
    if (const auto [entry, is_new] = own.try_emplace(book.index_of(each.name), &each); !is_new)
      each.name.fail(fmt::format("this is the same student as {}; join the two",
                                 in_quotes(entry->second->name.text())));
  }
  for (const auto& [index, each] : own) decisions[students[index].id].add(each->decided);
  return decisions;
}

}  // namespace trellis::grader
