#include "intake/groups.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "intake/directory.hpp"
#include "intake/moodle_sheet.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

constexpr const char* if_not_joint =
    "if the work is not joint, add 'groups: false' to the assignment";

bool has_groups(const Roster& list) {
  return std::ranges::any_of(list.students,
                             [](const Student& each) { return !each.group.empty(); });
}

// Those of the group for which the submission is named, unless it is a student's own.
Directory::Several members_behind(const Student& filed, const Directory& directory, System system) {
  if (system == System::Moodle) return directory.members_of(filed.name);
  if (directory.by_id(filed.id) || directory.by_id(filed.filed_as)) return {};
  for (const std::string& part :
       parts_of_name(filed.filed_as.empty() ? filed.name : filed.filed_as)) {
    if (Directory::Several members = directory.members_of(part); !members.empty()) return members;
    if (directory.by_id(part)) return {};
  }
  return directory.members_of(filed.id);
}

// Before Moodle 4.1, each member had a copy named <group>-<member>.
bool is_own_copy(const Student& filed, const Student& listed) {
  const std::string name = bare_name(filed.name);
  return name == bare_name(listed.name) || name.starts_with(bare_name(listed.group + listed.name));
}

std::string work_digest(const Submission& submission) {
  Digest digest;
  for (const RawFile& file : submission.files) {
    try {
      if (file.is_work()) digest.add(file.name()).add(file.content());
    } catch (const InputError& error) {
      digest.add(error.cause());
    }
  }
  return digest.text();
}

void share_among(const std::vector<Submission*>& members) {
  Strings ids;
  Strings senders;
  bool differ = false;
  const Submission* work = nullptr;
  for (const Submission* each : members) {
    ids.push_back(each->student.id);
    if (!each->has_files()) continue;
    senders.push_back(each->student.id);
    differ = differ || (work != nullptr && work_digest(*each) != work_digest(*work));
    if (work == nullptr) work = each;
  }
  for (Submission* each : members) {
    Student& student = each->student;
    if (differ) {
      each->remarks.push_back(
          flag(Concern::Files,
               fmt::format("the group {} has submissions that differ ({}), so each member is "
                           "marked on their own; keep one, or {}",
                           in_quotes(student.group), shortened(join(senders), 200), if_not_joint)));
      continue;
    }
    student.partners = ids;
    std::erase(student.partners, student.id);
    if (work == nullptr || each->has_files()) continue;
    each->files = work->files;
    each->remarks.insert(each->remarks.end(), work->remarks.begin(), work->remarks.end());
    if (!student.submitted) student.submitted = work->student.submitted;
    student.is_marked_late = work->student.is_marked_late;
    const std::string shared =
        fmt::format("has the files of {}, for the group {}", senders[0], in_quotes(student.group));
    // Where many have handed in for themselves, the column may name a tutorial.
    if (senders.size() > 2) {
      each->remarks.push_back(
          flag(Concern::Identity, fmt::format("{}, though {} members have handed in; {}", shared,
                                              senders.size(), if_not_joint)));
    } else {
      each->remarks.push_back({Remark::Kind::Guess, shared});
    }
  }
}

}  // namespace

void find_group_column(const Download& download, Roster& worksheet) {
  if (worksheet.system != System::Moodle || has_groups(worksheet)) return;
  std::set<std::string> folders;
  for (const Submission& each : download.submissions) folders.insert(bare_name(each.student.name));
  for (const Student& each : worksheet.students) folders.erase(bare_name(each.name));
  folders.erase("");
  const std::size_t end =
      std::min(moodle_columns(worksheet.header, worksheet.rows).maximum, worksheet.header.size());
  for (std::size_t column = 2; column + 1 < end; ++column) {
    const auto names_a_folder = [&](const Strings& row) {
      return folders.contains(bare_name(cell_at(row, column)));
    };
    if (std::ranges::none_of(worksheet.rows, names_a_folder)) continue;
    for (std::size_t i = 0; i < worksheet.rows.size(); ++i)
      worksheet.students[i].group = cell_at(worksheet.rows[i], column);
  }
}

void file_under_members(const Roster& list, Download& download) {
  if (!has_groups(list)) return;
  const Directory directory(list.students);
  std::set<std::string> taken;
  for (const Submission& each : download.submissions) {
    if (download.system != System::Moodle) taken.insert(each.student.id);
  }
  for (auto& [student, files, remarks] : download.submissions) {
    const Directory::Several members = members_behind(student, directory, download.system);
    const auto member = std::ranges::find_if(
        members, [&](std::size_t i) { return !taken.contains(list.students[i].id); });
    if (member != members.end()) {
      const Student& listed = list.students[*member];
      taken.insert(student.id = listed.id);
      student.name = listed.name;
      student.filed_as.clear();
      // Canvas has a member's number beside the group's name.
      if (download.system != System::Canvas) student.system_id = listed.system_id;
    } else if (list.system == System::Moodle && download.system == System::Moodle) {
      // The number may be a group's, and a stranger may have the same.
      const Directory::Found owner = directory.by_own_id(student.id);
      if (owner && is_own_copy(student, list.students[*owner])) continue;
      student.id = "group-" + student.id;
      student.system_id.clear();
    }
  }
}

// Canvas names a group's files for the group, and gives the number of one member.
GroupSigns signs_of_groups(const Download& download, const Roster& list) {
  const Directory directory(list.students);
  GroupSigns signs;
  for (const auto& [student, files, remarks] : download.submissions) {
    if (download.system == System::Ilias && !student.group.empty()) signs.is_certain = true;
    if (download.system != System::Canvas) continue;
    const Directory::Found listed = directory.by_id(student.id);
    if (listed ? is_same_name(student.name, list.students[*listed].name)
               : directory.by_name(student.name).has_value())
      continue;
    if (listed) signs.names.push_back(in_quotes(student.name));
    for (const char* word : {"group", "team", "grupp", "grupo", "skupina", "quipe"})
      signs.is_certain = signs.is_certain || student.name.find(word) != npos;
  }
  signs.is_certain = signs.is_certain || 2 * signs.names.size() > download.submissions.size();
  return signs;
}

void share_within_groups(Download& download, const GroupSigns& signs) {
  constexpr const char* advice =
      "the download does not say, so give a roster with a column 'group'";
  std::map<std::string, std::vector<Submission*>> groups;
  for (Submission& each : download.submissions)
    groups[lower_case(each.student.group)].push_back(&each);
  std::vector<Submission*> alone = groups[""];
  groups.erase("");
  for (const auto& [name, members] : groups) {
    if (members.size() > 1) share_among(members);
  }
  // A list that has groups says that the others are in none.
  if (!groups.empty() && download.system != System::Ilias) return;
  std::erase_if(alone, std::mem_fn(&Submission::has_files));
  if (signs.is_certain) {
    for (Submission* each : alone)
      each->remarks.push_back(
          flag(Concern::Identity,
               fmt::format("has no files, but may be in a group that has; {}", advice)));
  } else if (!signs.names.empty() && !alone.empty()) {
    download.remarks.push_back(
        flag(Concern::Identity,
             fmt::format("the files of {} may be a group's, whose other members have 0; {}",
                         shortened(join(signs.names), 200), advice)));
  }
}

}  // namespace trellis::grader
