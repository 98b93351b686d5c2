#include "intake/matching.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include "formats/tokens.hpp"
#include "intake/directory.hpp"
#include "intake/download_names.hpp"
#include "system/archive.hpp"

namespace trellis::grader {
namespace {

struct Match {
  Directory::Found student;  // in the roster
  std::optional<Remark> remark{};
};

class Matcher {
 public:
  Matcher(const Roster& roster, const Roster& sheet, System system)
      : roster_(roster),
        sheet_(sheet),
        system_(system),
        in_roster_(roster.students),
        in_sheet_(sheet.students) {}

  [[nodiscard]] const Directory& in_roster() const { return in_roster_; }

  [[nodiscard]] Match find(const Student& student) const {
    if (system_ == roster_.system && !student.system_id.empty())
      return by_number(in_roster_.by_own_id(student.id), student);
    if (const Directory::Found row = in_sheet_.by_own_id(student.system_id)) {
      Strings cells = sheet_.students[*row].aliases;
      std::erase(cells, student.system_id);
      if (const auto found = in_roster_.by_aliases(cells)) return {found};
    }
    if (const auto found = in_roster_.by_own_id(student.filed_as)) return {found};
    const Directory::Found by_id = in_roster_.by_id(student.id);
    const Directory::Found by_name =
        in_roster_.by_name(student.name.empty() ? student.id : student.name);
    // These systems' numbers may be anyone's on another list.
    const bool is_a_number =
        system_ == System::Canvas || system_ == System::Moodle || system_ == System::Brightspace;
    if (by_id && (!by_name || by_name == by_id || !is_a_number)) return by_number(by_id, student);
    if (!by_name)
      return {
          in_roster_.by_part_of(system_ == System::Ilias ? student.system_id : student.filed_as)};
    const std::string taken = fmt::format("the files of {} ({}) are taken for theirs, by the name",
                                          student.id, student.name);
    if (by_id)
      return {by_name,
              flag(Concern::Identity, taken + ", though the roster has that number for another")};
    // Brightspace gives nothing else to go by.
    if (system_ == System::Brightspace) return {by_name};
    return {by_name, Remark{Remark::Kind::Guess, taken}};
  }

  // Of a submission that is not taken for anybody's.
  [[nodiscard]] Directory::Several possible_owners(const Student& student,
                                                   Directory::Found found) const {
    if (found) return {*found};
    Directory::Several owners = in_roster_.namesakes(student.name);
    owners.merge(in_roster_.named_in(student.filed_as));
    return owners;
  }

 private:
  // On Moodle the number may be a group's, and on Brightspace it is rarely the roster's.
  [[nodiscard]] Match by_number(Directory::Found found, const Student& student) const {
    if (!found || (system_ != System::Moodle && system_ != System::Brightspace) ||
        is_same_name(student.name, roster_.students[*found].name))
      return {found};
    return {
        found,
        flag(Concern::Identity,
             fmt::format(
                 "the files of {} are taken for theirs by the number {}, though the names differ",
                 in_quotes(student.name), student.id))};
  }

  const Roster& roster_;
  const Roster& sheet_;
  System system_;
  Directory in_roster_;
  Directory in_sheet_;
};

// All but the ids and the name.
void add_facts(const Student& listed, Student& student) {
  if (!student.submitted) student.submitted = listed.submitted;
  if (!student.due) student.due = listed.due;
  student.aliases.insert(student.aliases.end(), listed.aliases.begin(), listed.aliases.end());
}

void take_from(const Student& listed, Student& student) {
  student.id = listed.id;
  if (!listed.name.empty()) student.name = listed.name;
  if (student.system_id.empty()) student.system_id = listed.system_id;
  if (!listed.group.empty()) student.group = listed.group;
  add_facts(listed, student);
}

}  // namespace

void apply_roster(const Roster& roster, Download& download, const Roster& sheet) {
  const Matcher matcher(roster, sheet, download.system);
  std::vector<Match> found;
  std::map<std::size_t, int> claims;
  for (const Submission& each : download.submissions) {
    if (const auto listed = found.emplace_back(matcher.find(each.student)).student)
      ++claims[*listed];
  }
  std::set<std::size_t> present;
  std::map<std::size_t, Strings> may_own;  // the submissions that may be each one's
  for (std::size_t i = 0; i < found.size(); ++i) {
    auto& [student, files, remarks] = download.submissions[i];
    const auto& [listed, remark] = found[i];
    if (listed && (claims[*listed] == 1 || roster.students[*listed].id == student.id)) {
      if (remark) remarks.push_back(*remark);
      // Under blind marking, Moodle's folders have "Participant" in place of a name.
      if (roster.system == System::Moodle) student.name.clear();
      take_from(roster.students[*listed], student);
      present.insert(*listed);
      continue;
    }
    remarks.push_back(
        flag(Concern::Identity,
             listed ? fmt::format("may be the roster's {}, but so may another submission",
                                  roster.students[*listed].id)
                    : "is not on the roster"));
    if (matcher.in_roster().by_own_id(student.id)) student.id += "-unlisted";
    for (const std::size_t owner : matcher.possible_owners(student, listed))
      may_own[owner].push_back(student.id);
  }
  for (std::size_t i = 0; i < roster.students.size(); ++i) {
    if (present.contains(i)) continue;
    Remarks& remarks = download.submissions.emplace_back(Submission{roster.students[i]}).remarks;
    if (may_own.contains(i))
      remarks.push_back(
          flag(Concern::Identity, fmt::format("has no files, but those of {} may be theirs; give "
                                              "that id or their group in the roster",
                                              join(may_own[i], " or "))));
  }
  sort_by_id(download.submissions);
}

void apply_sheet(const Roster& sheet, Download& download) {
  const Directory directory(sheet.students);
  std::set<std::string> taken;
  for (const Submission& each : download.submissions) taken.insert(each.student.system_id);
  for (auto& [student, files, remarks] : download.submissions) {
    const bool is_known = !student.system_id.empty();
    Directory::Found found =
        is_known ? directory.by_own_id(student.system_id) : directory.by_id(student.id);
    if (!found && !is_known) found = directory.by_aliases(student.aliases);
    if (!found && !is_known) found = directory.by_name(student.name);
    if (!found || (!is_known && !taken.insert(sheet.students[*found].id).second)) {
      remarks.push_back(flag(Concern::Identity, fmt::format("is not found in the sheet from {}",
                                                            system_name(sheet.system))));
      continue;
    }
    const Student& listed = sheet.students[*found];
    student.system_id = listed.id;
    // The course system knows who has handed in together.
    if (!listed.group.empty()) student.group = listed.group;
    add_facts(listed, student);
  }
}

void place_strays(Download& download) {
  const Directory directory(students_of(download));
  std::set<std::string> left;
  for (RawFile& file : std::exchange(download.strays, {})) {
    const std::string top = top_of(file);
    const std::string name = top.ends_with('/') ? first_step(top) : fs::path(top).stem().string();
    const Directory::Found by_id = directory.by_part_of(name);
    const Directory::Found owner = by_id ? by_id : directory.by_name(name);
    if (!owner) {
      left.insert(top);
      continue;
    }
    Submission& submission = download.submissions[*owner];
    submission.remarks.push_back(
        {Remark::Kind::Guess, file.path + ": taken for theirs, by its name"});
    submission.files.push_back(std::move(file));
  }
  const bool all_have_files = std::ranges::all_of(download.submissions, &Submission::has_files);
  for (const std::string& top : left) {
    const bool is_work = is_source(top) || is_archive(top) || top.ends_with('/');
    // These may as well be the instructor's.
    const bool may_be_work = is_among(
        ending_of(top), {".txt", ".pdf", ".jpg", ".jpeg", ".png", ".heic", ".docx", ".jff"});
    download.remarks.push_back(
        {is_work || (may_be_work && !all_have_files) ? Remark::Kind::Flag : Remark::Kind::Unused,
         top + ": belongs to no student", Concern::Identity});
  }
}

}  // namespace trellis::grader
