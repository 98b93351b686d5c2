#include "intake/submissions.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <map>
#include <regex>
#include <set>
#include "formats/error.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "intake/includes.hpp"
#include "system/archive.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

// What a path in a download says.
struct Label {
  Student student;
  std::string path;       // within the submission; "" for what is no file of it
  std::string attempt{};  // later ones sort later
};

std::string first_step(const std::string& path) { return path.substr(0, path.find('/')); }

// The entry at the top that is the file or holds it; a folder's ends in a slash.
std::string top_of(const RawFile& file) {
  return file.path.substr(0, first_step(file.path).size() + 1);
}

std::string after_first_step(const std::string& path) {
  return path.substr(std::min(first_step(path).size() + 1, path.size()));
}

// The groups of `pattern` in the path's first step, with the rest of the path added to the last.
std::optional<Strings> groups_in(const std::string& path, const std::regex& pattern) {
  const std::string step = first_step(path);
  std::smatch match;
  if (step.size() > 400 || !std::regex_match(step, match, pattern)) return std::nullopt;
  Strings groups(match.begin(), match.end());
  groups.back() += path.substr(step.size());
  return groups;
}

// <lastfirst>[_LATE]_<user>_<attachment>_<file>, or [LATE_]anon_<id>_<attachment>_<file>
std::optional<Label> by_canvas(const std::string& path) {
  static const std::regex named(
      R"((.*?)_(LATE_|late_)?(\d+)_(?:(\d+)_|(?=(?:text|link)\.html$))(.+))");
  static const std::regex anonymous(R"((LATE_|late_)?anon_([A-Za-z0-9]+)_(\d+)_(.+))");
  if (const auto groups = groups_in(path, anonymous))
    return Label{
        {(*groups)[2], "", (*groups)[2], {}, !(*groups)[1].empty()}, (*groups)[4], (*groups)[3]};
  const auto groups = groups_in(path, named);
  if (!groups) return std::nullopt;
  return Label{{(*groups)[3], (*groups)[1], (*groups)[3], {}, !(*groups)[2].empty()},
               (*groups)[5],
               (*groups)[4]};
}

// <Full Name>_<participant>_assignsubmission_<plugin>[_][/]<file>
std::optional<Label> by_moodle(const std::string& path) {
  static const std::regex pattern(R"((.*)_(\d+)_assignsubmission_[a-z]+_?(.*))");
  const auto groups = groups_in(path, pattern);
  if (!groups) return std::nullopt;
  const std::string& rest = (*groups)[3];
  return Label{{(*groups)[2], (*groups)[1], (*groups)[2]},
               rest.starts_with('/') ? rest.substr(1) : rest};
}

// <Assignment>_<user>_attempt_<time>_<file>, and a receipt that ends with <time>.txt. Both names
// may have underscores, so the id is the two together until the others are known.
std::optional<Label> by_blackboard(const std::string& path) {
  static const std::regex pattern(R"((.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt$|_)(.*))");
  const auto groups = groups_in(path, pattern);
  if (!groups) return std::nullopt;
  return Label{{(*groups)[1], "", "", parse_moment((*groups)[2])}, (*groups)[3], (*groups)[2]};
}

// A subfolder, or an archive.
std::optional<Label> by_folder(const std::string& path) {
  if (path.find('/') != std::string::npos) return Label{{first_step(path)}, after_first_step(path)};
  return is_archive(path) ? std::optional(Label{{archive_stem(path)}, path}) : std::nullopt;
}

std::optional<Label> label_of(System system, const std::string& path) {
  static constexpr std::array readers{by_folder, by_canvas, by_moodle, by_blackboard};
  return litter_in(first_step(path)).empty() ? readers[static_cast<int>(system)](path)
                                             : std::nullopt;
}

// The one by which most of the names at the top can be read. Canvas's pattern is the loosest, and
// its download has no folders.
System system_of(const RawFiles& files) {
  std::set<std::string> names;
  for (const RawFile& file : files) names.insert(top_of(file));
  const auto fitting = [&](System system) {
    return std::ranges::count_if(names, [&](const std::string& name) {
      return (system != System::Canvas || !name.ends_with('/')) && label_of(system, name);
    });
  };
  for (const System system : {System::Moodle, System::Blackboard, System::Canvas}) {
    if (2 * fitting(system) > fitting(System::Plain)) return system;
  }
  return System::Plain;
}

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

std::string original_of(const std::string& name) { return loose_name(archive_stem(name)).original; }

using Labelled = std::vector<std::pair<Label, RawFile>>;

// Blackboard keeps whole attempts. On Canvas each file has a number of its own, and only one of the
// same name replaces it.
Submission last_attempt(System system, Labelled labelled) {
  std::stable_sort(labelled.begin(), labelled.end(), [](const auto& a, const auto& b) {
    return natural_less(b.first.attempt, a.first.attempt);
  });
  Submission submission{labelled[0].first.student};
  std::set<std::string> taken;
  int upload = static_cast<int>(labelled.size());
  for (auto& [label, file] : labelled) {
    if (system == System::Canvas) file.upload = upload--;
    const bool is_earlier = system == System::Blackboard
                                ? label.attempt != labelled[0].first.attempt
                                : system == System::Canvas && !taken.insert(label.path).second;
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

// One folder around all the rest is a wrapper, unless it has answers of its own: then it is the
// only student.
bool has_wrapper(const RawFiles& files) {
  std::set<std::string> tops;
  RawFiles inside;
  for (const RawFile& file : files) {
    if (!litter_in(file.path).empty()) continue;
    tops.insert(top_of(file));
    if (!after_first_step(file.path).empty()) inside.push_back({after_first_step(file.path)});
  }
  if (tops.size() != 1 || !tops.begin()->ends_with('/') || inside.empty() ||
      system_of(files) != System::Plain)
    return false;
  const auto at_the_top = [&](const auto& test) {
    return std::ranges::any_of(
        inside, [&](const RawFile& file) { return file.path == file.name() && test(file.path); });
  };
  return system_of(inside) != System::Plain ||
         at_the_top([](const std::string& name) { return name == "assignment.yaml"; }) ||
         (!at_the_top(is_source) && std::ranges::any_of(inside, [](const RawFile& file) {
           return by_folder(file.path).has_value();
         }));
}

}  // namespace

RawFiles files_of_download(const fs::path& archive, const fs::path& spool) {
  RawFiles files = files_in_download(archive, spool);
  while (has_wrapper(files)) {
    for (RawFile& file : files) {
      if (litter_in(first_step(file.path)).empty()) file.path = after_first_step(file.path);
    }
    std::erase_if(files, [](const RawFile& file) { return file.path.empty(); });
  }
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

Download sort_by_student(const RawFiles& files) {
  Download download{system_of(files)};
  std::map<std::string, Labelled> by_id;
  std::set<std::string> strays;
  for (const RawFile& file : files) {
    if (const std::optional<Label> label = label_of(download.system, file.path)) {
      by_id[label->student.id].emplace_back(*label, file);
    } else if (litter_in(first_step(file.path)).empty()) {
      strays.insert(top_of(file));
    }
  }
  for (auto& [id, labelled] : by_id)
    download.submissions.push_back(last_attempt(download.system, std::move(labelled)));
  if (download.system == System::Blackboard) cut_assignment_name(download.submissions);
  for (const std::string& name : strays) {
    const bool looks_like_work = is_source(name) || is_archive(name) || name.ends_with('/');
    download.remarks.push_back({looks_like_work ? Remark::Kind::Flag : Remark::Kind::Unused,
                                name + ": belongs to no student"});
  }
  sort_by_id(download.submissions);
  return download;
}

void sort_by_id(std::vector<Submission>& submissions) {
  std::stable_sort(submissions.begin(), submissions.end(),
                   [](const Submission& a, const Submission& b) {
                     return natural_less(a.student.id, b.student.id);
                   });
}

}  // namespace trellis::grader
