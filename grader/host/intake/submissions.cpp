#include "intake/submissions.hpp"

#include <fmt/format.h>
#include <algorithm>

#include <map>

#include <set>
#include "formats/error.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "intake/download_names.hpp"
#include "intake/includes.hpp"
#include "system/archive.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

// Its first line is "Name: Full Name (user)".
void read_receipt(const RawFile& receipt, Student& student) {
  std::string text;
  try {
    text = receipt.text();
  } catch (const InputError&) {
    return;
  }
  const std::string line = trimmed(text.substr(0, text.find('\n')));
  const std::size_t colon = line.find(':');
  const std::size_t bracket = line.rfind('(');
  if (bracket == std::string::npos || colon > bracket || !line.ends_with(')')) return;
  const std::string user = line.substr(bracket + 1, line.size() - bracket - 2);
  if (user.empty() || !student.id.ends_with('_' + user)) return;
  student.system_id = user;
  student.name = trimmed(line.substr(colon + 1, bracket - colon - 1));
}

// The assignment's name is known from a receipt, or else is all that the ids have in common.
void cut_assignment_name(std::vector<Submission>& submissions) {
  std::string prefix = submissions[0].student.id;
  for (const Submission& each : submissions) {
    const std::string& id = each.student.id;
    prefix.erase(std::ranges::mismatch(
                     prefix, id.substr(0, id.size() - std::max<std::size_t>(
                                                          each.student.system_id.size(), 1)))
                     .in1,
                 prefix.end());
  }
  prefix.resize(prefix.rfind('_') + 1);
  for (Submission& each : submissions)
    each.student.system_id = each.student.id.erase(0, prefix.size());
}

// Each goes by their login, and a team's members have all the files that any of them has uploaded.
void settle_ilias(std::vector<Submission>& submissions) {
  std::map<std::string, int> logins;
  std::map<std::string, Submission> teams;
  for (const auto& [student, files, remarks] : submissions) {
    ++logins[student.system_id];
    Submission& team = teams[student.group];
    team.student.is_marked_late = team.student.is_marked_late || student.is_marked_late;
    for (RawFile file : student.group.empty() ? RawFiles{} : files) {
      file.path.insert(0, student.id + '/');
      team.files.push_back(std::move(file));
    }
  }
  for (auto& [student, files, remarks] : submissions) {
    if (!student.system_id.empty() && logins[student.system_id] == 1)
      student.id = student.system_id;
    if (student.group.empty()) continue;
    files = teams[student.group].files;
    student.is_marked_late = teams[student.group].student.is_marked_late;
  }
}

// Cloned repositories are named as hw3-s01. The assignment's name is the longest beginning that
// more than half of them share.
void cut_repository_names(std::vector<Submission>& submissions) {
  const auto is_git = [](const RawFile& file) { return first_step(file.path) == ".git"; };
  std::map<std::string, std::size_t> beginnings;
  std::set<std::string> ids;
  for (const auto& [student, files, remarks] : submissions) {
    ids.insert(student.id);
    if (std::ranges::none_of(files, is_git)) continue;
    for (std::size_t at = 0; (at = student.id.find_first_of("-_", at + 1)) < student.id.size() - 1;)
      ++beginnings[student.id.substr(0, at + 1)];
  }
  std::string prefix;
  for (const auto& [beginning, count] : beginnings) {
    if (count > 1 && 2 * count > submissions.size()) prefix = beginning;
  }
  for (auto& [student, files, remarks] : submissions) {
    if (student.id.starts_with(prefix) && student.id != prefix &&
        ids.insert(student.id.substr(prefix.size())).second)
      student.id.erase(0, prefix.size());
  }
}

std::string original_of(const std::string& name) { return loose_name(archive_stem(name)).original; }

using Labelled = std::vector<std::pair<Label, RawFile>>;

// Blackboard keeps whole attempts. On Canvas and Brightspace only a file of the same name replaces
// another.
Submission last_attempt(System system, Labelled labelled) {
  std::stable_sort(labelled.begin(), labelled.end(), [](const auto& a, const auto& b) {
    return natural_less(b.first.attempt, a.first.attempt);
  });
  Submission submission{labelled[0].first.student};
  std::set<std::string> taken;
  int upload = static_cast<int>(labelled.size());
  const bool adds_up = system == System::Canvas || system == System::Brightspace;
  for (auto& [label, file] : labelled) {
    if (adds_up) file.upload = upload--;
    const bool is_earlier =
        system == System::Blackboard
            ? label.attempt != labelled[0].first.attempt
            : adds_up && !file.path.ends_with('/') && !taken.insert(label.path).second;
    submission.student.is_marked_late =
        submission.student.is_marked_late || label.student.is_marked_late;
    if (system == System::Blackboard && label.path.empty()) {
      read_receipt(file, submission.student);
    } else if (is_earlier) {
      const bool is_replaced =
          std::ranges::any_of(submission.files, [&path = label.path](const RawFile& later) {
            return original_of(later.path) == original_of(path);
          });
      submission.remarks.push_back({is_replaced ? Remark::Kind::Unused : Remark::Kind::Flag,
                                    file.path + ": of an earlier attempt" +
                                        (is_replaced ? "" : ", and the last has no such file")});
    } else if (!label.path.empty() || !file.problem.empty()) {
      file.path = label.path.empty() ? "/" : label.path;
      submission.files.push_back(file);
    }
  }
  return submission;
}

bool is_beside_a_wrapper(const RawFile& file) {
  return file.path == file.name() &&
         is_among(ending_of(file.path), {".xlsx", ".xls", ".ods", ".csv", ".html", ".yaml"});
}

RawFiles looked_through(RawFiles files) {
  for (RawFile& file : files) {
    if (litter_in(top_of(file)).empty() && !is_beside_a_wrapper(file))
      file.path = after_first_step(file.path);
  }
  std::erase_if(files, [](const RawFile& file) { return file.path.empty(); });
  return files;
}

// One folder around all the rest is a wrapper, unless it has answers of its own: then it is the
// only student. A course system may put a spreadsheet or a page beside it.
bool has_wrapper(const RawFiles& files) {
  std::set<std::string> tops;
  RawFiles inside;
  bool has_company = false;
  for (const RawFile& file : files) {
    if (!litter_in(file.path).empty()) continue;
    if (is_beside_a_wrapper(file)) {
      has_company = true;
    } else {
      tops.insert(top_of(file));
    }
    if (!after_first_step(file.path).empty()) inside.push_back({after_first_step(file.path)});
  }
  if (tops.size() != 1 || !tops.begin()->ends_with('/') || inside.empty() ||
      system_of(files) != System::Plain)
    return false;
  if (has_company) return system_of(inside) != System::Plain;
  const auto at_the_top = [&](const auto& test) {
    return std::ranges::any_of(
        inside, [&](const RawFile& file) { return file.path == file.name() && test(file.path); });
  };
  return system_of(inside) != System::Plain ||
         at_the_top([](const std::string& name) { return name == "assignment.yaml"; }) ||
         (!at_the_top(is_source) && std::ranges::any_of(inside, [](const RawFile& file) {
           return label_of(System::Plain, file.path).has_value();
         }));
}

}  // namespace

RawFiles files_of_download(const fs::path& archive, const fs::path& spool) {
  RawFiles files = files_in_download(archive, spool);
  while (has_wrapper(files)) files = looked_through(std::move(files));
  return files;
}

RawFiles files_of_class(const fs::path& folder) {
  RawFiles files;
  std::error_code error;
  for (const fs::path& entry : folder_entries(folder)) {
    const std::string name = entry.filename();
    if (!fs::is_directory(entry, error)) {
      files.push_back(
          {name, entry, {}, fs::is_regular_file(entry, error) ? "" : "it is no plain file"});
      continue;
    }
    files.push_back({name + '/', entry});
    for (const RawFile& file : files_in_folder(entry))
      files.push_back(
          {name + '/' + (file.path == "/" ? "" : file.path), file.on_disk, {}, file.problem});
  }
  return files;
}

void drop_own_files(RawFiles& files, const fs::path& root, const std::vector<fs::path>& own) {
  std::set<std::string> tops;
  for (const fs::path& path : own) {
    std::error_code error;
    const std::string relative = path.empty() ? "" : fs::relative(path, root, error);
    const std::string top = fs::is_directory(root / first_step(relative), error)
                                ? first_step(relative) + '/'
                                : relative;
    if (!relative.empty()) tops.insert(top);
  }
  std::set<std::string> dropped;
  std::erase_if(files, [&](const RawFile& file) {
    const std::string top = top_of(file);
    if (tops.contains(top) && top.ends_with('/')) dropped.insert(first_step(top));
    return tops.contains(top);
  });
  for (const std::string& name : dropped)
    warn(name + " holds fixtures or the report, and is not taken for a student");
}

Download sort_by_student(RawFiles files) {
  // A download that was unpacked by hand still has its wrappers.
  for (RawFiles inner = files; system_of(files) == System::Plain && has_wrapper(inner);) {
    inner = looked_through(std::move(inner));
    if (system_of(inner) != System::Plain) files = inner;
  }
  Download download{system_of(files)};
  std::map<std::string, Labelled> by_id;
  for (RawFile& file : files) {
    if (const std::optional<Label> label = label_of(download.system, file.path)) {
      download.is_anonymous = download.is_anonymous || label->is_anonymous;
      by_id[label->student.id].emplace_back(*label, std::move(file));
    } else if (file.is_work()) {
      download.strays.push_back(std::move(file));
    }
  }
  for (auto& [id, labelled] : by_id)
    download.submissions.push_back(last_attempt(download.system, std::move(labelled)));
  if (download.system == System::Blackboard) cut_assignment_name(download.submissions);
  if (download.system == System::Ilias) settle_ilias(download.submissions);
  if (download.system == System::Plain) cut_repository_names(download.submissions);
  sort_by_id(download.submissions);
  return download;
}

bool Submission::has_files() const {
  return std::ranges::any_of(
      files, [](const RawFile& file) { return file.is_work() || !file.problem.empty(); });
}

std::vector<Student> students_of(const Download& download) {
  std::vector<Student> students;
  students.reserve(download.submissions.size());
  for (const Submission& each : download.submissions) students.push_back(each.student);
  return students;
}

void sort_by_id(std::vector<Submission>& submissions) {
  std::stable_sort(submissions.begin(), submissions.end(),
                   [](const Submission& a, const Submission& b) {
                     return natural_less(a.student.id, b.student.id);
                   });
}

}  // namespace trellis::grader
