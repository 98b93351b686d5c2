#include "intake/matching.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include <set>
#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

// Its words run together, beginning with each in turn: Canvas writes "lastfirst".
Strings spellings_of(const std::string& name) {
  Strings words = items_of(replace_all(replace_all(lower_case(name), "'", ""), ".", ""), "-_");
  Strings spellings;
  for (std::size_t turns = 0; turns < std::min<std::size_t>(words.size(), 8); ++turns) {
    spellings.push_back(join(words, ""));
    std::rotate(words.begin(), words.begin() + 1, words.end());
  }
  return spellings;
}

// From each key to the students who have it.
using Index = std::map<std::string, std::set<std::size_t>>;

std::optional<std::size_t> only_one(const Index& index, const Strings& keys) {
  std::set<std::size_t> found;
  for (const std::string& key : keys) {
    if (const auto entry = index.find(key); entry != index.end() && !key.empty())
      found.insert(entry->second.begin(), entry->second.end());
  }
  return found.size() == 1 ? std::optional(*found.begin()) : std::nullopt;
}

// The cells of a student's row that are ids, logins or e-mail addresses, in lower case.
Strings identifiers_of(const Roster& roster, std::size_t student) {
  Strings cells;
  for (std::size_t column = 0; column < roster.rows[student].size(); ++column) {
    const std::string heading = lower_case(cell_at(roster.header, column));
    const auto has = [&](const char* word) { return heading.find(word) != std::string::npos; };
    if (heading.empty() || has("id") || has("mail") || has("login") || has("user"))
      cells.push_back(lower_case(cell_at(roster.rows[student], column)));
  }
  return cells;
}

class Lookup {
 public:
  explicit Lookup(const Roster& roster) {
    for (std::size_t i = 0; i < roster.students.size(); ++i) {
      ids_[roster.students[i].id].insert(i);
      for (const std::string& spelling : spellings_of(roster.students[i].name))
        names_[spelling].insert(i);
      for (const std::string& cell : identifiers_of(roster, i)) cells_[cell].insert(i);
    }
  }

  [[nodiscard]] std::optional<std::size_t> by_own_id(const std::string& id) const {
    return only_one(ids_, {id});
  }
  [[nodiscard]] std::optional<std::size_t> by_cells(const Strings& cells) const {
    return only_one(cells_, cells);
  }
  [[nodiscard]] std::optional<std::size_t> by_id(const std::string& id) const {
    return by_own_id(id) ? by_own_id(id) : by_cells({lower_case(id)});
  }
  [[nodiscard]] std::optional<std::size_t> by_name(const std::string& name) const {
    return only_one(names_, spellings_of(name));
  }

 private:
  Index ids_;
  Index cells_;
  Index names_;
};

struct Found {
  std::optional<std::size_t> student;  // in the roster
  std::optional<Remark> remark{};
};

class Matcher {
 public:
  Matcher(const Roster& roster, const Roster& sheet, System system)
      : roster_(roster), sheet_(sheet), system_(system), in_roster_(roster), in_sheet_(sheet) {}

  [[nodiscard]] Found find(const Student& student) const {
    if (system_ == roster_.system && system_ != System::Plain)
      return {in_roster_.by_own_id(student.id)};
    if (const std::optional<std::size_t> row = in_sheet_.by_own_id(student.system_id)) {
      Strings cells = identifiers_of(sheet_, *row);
      std::erase(cells, student.system_id);
      if (const auto found = in_roster_.by_cells(cells)) return {found};
    }
    const std::optional<std::size_t> by_id = in_roster_.by_id(student.id);
    const std::optional<std::size_t> by_name =
        in_roster_.by_name(student.name.empty() ? student.id : student.name);
    // These two systems' numbers may be anyone's on another list.
    const bool is_a_number = system_ == System::Canvas || system_ == System::Moodle;
    if (by_id && (!by_name || by_name == by_id || !is_a_number)) return {by_id};
    const std::string taken = fmt::format("the files of {} ({}) are taken for theirs, by the name",
                                          student.id, student.name);
    return {by_name, by_id ? Remark{Remark::Kind::Flag,
                                    taken + ", though the roster has that number for another"}
                           : Remark{Remark::Kind::Guess, taken}};
  }

 private:
  const Roster& roster_;
  const Roster& sheet_;
  System system_;
  Lookup in_roster_;
  Lookup in_sheet_;
};

void take_from(const Student& listed, Student& student) {
  student.id = listed.id;
  if (!listed.name.empty()) student.name = listed.name;
  if (student.system_id.empty()) student.system_id = listed.system_id;
  if (!student.submitted) student.submitted = listed.submitted;
}

}  // namespace

std::optional<std::size_t> find_student(const Roster& roster, const std::string& id) {
  return Lookup(roster).by_id(id);
}

void apply_roster(const Roster& roster, Download& download, const Roster& sheet) {
  const Matcher matcher(roster, sheet, download.system);
  std::vector<Found> found;
  std::map<std::size_t, int> claims;
  for (const Submission& each : download.submissions) {
    if (const auto listed = found.emplace_back(matcher.find(each.student)).student)
      ++claims[*listed];
  }
  std::set<std::size_t> present;
  std::vector<Student*> unlisted;
  for (std::size_t i = 0; i < found.size(); ++i) {
    auto& [student, files, remarks] = download.submissions[i];
    const auto& [listed, remark] = found[i];
    if (!listed || (claims[*listed] > 1 && roster.students[*listed].id != student.id)) {
      remarks.push_back({Remark::Kind::Flag,
                         listed
                             ? fmt::format("may be the roster's {}, but so may another submission",
                                           roster.students[*listed].id)
                             : "is not on the roster"});
      unlisted.push_back(&student);
      continue;
    }
    if (remark) remarks.push_back(*remark);
    take_from(roster.students[*listed], student);
    present.insert(*listed);
  }
  for (Student* student : unlisted) {
    if (std::ranges::count(roster.students, student->id, &Student::id) > 0)
      student->id += "-unlisted";
  }
  for (std::size_t i = 0; i < roster.students.size(); ++i) {
    if (!present.contains(i)) download.submissions.push_back({roster.students[i]});
  }
  sort_by_id(download.submissions);
}

void apply_sheet(const Roster& sheet, Download& download) {
  const Lookup lookup(sheet);
  std::set<std::string> taken;
  for (const Submission& each : download.submissions) taken.insert(each.student.system_id);
  for (auto& [student, files, remarks] : download.submissions) {
    const bool is_known = !student.system_id.empty();
    std::optional<std::size_t> found =
        is_known ? lookup.by_own_id(student.system_id) : lookup.by_id(student.id);
    if (!found && !is_known) found = lookup.by_name(student.name);
    if (!found || (!is_known && !taken.insert(sheet.students[*found].id).second)) {
      remarks.push_back({Remark::Kind::Flag, fmt::format("is not found in the sheet from {}",
                                                         system_name(sheet.system))});
      continue;
    }
    student.system_id = sheet.students[*found].id;
    if (!student.submitted) student.submitted = sheet.students[*found].submitted;
  }
}

}  // namespace trellis::grader
