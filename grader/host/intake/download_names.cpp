#include "intake/download_names.hpp"

#include <algorithm>
#include <array>
#include <regex>
#include <set>

#include "system/archive.hpp"

namespace trellis::grader {
namespace {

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
    return Label{{(*groups)[2], "", (*groups)[2], {}, !(*groups)[1].empty()},
                 (*groups)[4],
                 (*groups)[3],
                 true};
  const auto groups = groups_in(path, named);
  if (!groups) return std::nullopt;
  return Label{{(*groups)[3], (*groups)[1], (*groups)[3], {}, !(*groups)[2].empty()},
               (*groups)[5],
               (*groups)[4]};
}

std::string without_slash(const std::string& rest) {
  return rest.substr(rest.starts_with('/') ? 1 : 0);
}

// <Full Name>_<participant>_assignsubmission_<plugin>[_][/]<file>. A team has its own name and
// number there, and the default group has no number.
std::optional<Label> by_moodle(const std::string& path) {
  static const std::regex pattern(R"((.*?)(?:_(\d+))?_assignsubmission_[a-z]+_?(.*))");
  const auto groups = groups_in(path, pattern);
  if (!groups) return std::nullopt;
  const std::string& number = (*groups)[2];
  return Label{{number.empty() ? (*groups)[1] : number, (*groups)[1], number},
               without_slash((*groups)[3])};
}

// <Assignment>_<user>_attempt_<time>_<file>, and a receipt that ends with <time>.txt. Both names
// may have underscores, so the id is the two together until the others are known.
std::optional<Label> by_blackboard(const std::string& path) {
  static const std::regex pattern(R"((.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt$|_)(.*))");
  const auto groups = groups_in(path, pattern);
  if (!groups) return std::nullopt;
  return Label{{(*groups)[1], "", "", parse_time((*groups)[2])}, (*groups)[3], (*groups)[2]};
}

// <user>-<folder> - <name> - <time>, and then / or " - " before the file. The grade export does not
// have that user's number, and the name may begin with a login.
std::optional<Label> by_brightspace(const std::string& path) {
  static const std::regex pattern(
      R"((\d+)-\d+ ?- (.+?) ?- ([^-]*\d{4},? \d{1,2}[:_]?\d\d(?: ?[AaPp][Mm])?)(?: - |$)(.*))");
  const auto groups = groups_in(path, pattern);
  if (!groups) return std::nullopt;
  const std::optional<TypedTime> time = parse_time(replace_all((*groups)[3], "_", ":"));
  return Label{
      {.id = (*groups)[1], .name = (*groups)[2], .submitted = time, .filed_as = (*groups)[2]},
      without_slash((*groups)[4]),
      time ? std::to_string(time->shown) : ""};
}

// [Team <number>/]<Last>_<First>_<login>_<number>/[Late Submission - ]<file>. A login may have
// underscores, and so has a name where ILIAS could not spell it. The id is the folder's name until
// the others are known.
std::optional<Label> by_ilias(const std::string& path) {
  static const std::regex team(R"(Team \d+())");
  static const std::regex spelt(R"(([^_]*[^_\d])_([^_]*[^_\d])_([^_].*)_\d+())");
  static const std::regex garbled(R"((.*[^_]_*)_([^_]+_*)_([^_]+)_\d+())");
  static const std::regex late(
      R"((?:Late Submission|Verspätete Abgabe|Verspaetete Abgabe) - (.*))");
  const bool is_team = groups_in(path, team).has_value();
  const std::string own = is_team ? after_first_step(path) : path;
  const auto groups = groups_in(own, first_step(own).find("__") == npos ? spelt : garbled);
  if (own.find('/') == npos || (!groups && !is_team)) return std::nullopt;
  const std::string folder = first_step(own);
  Label label{{.id = folder, .name = folder}, after_first_step(own)};
  if (groups) {
    label.student.name = (*groups)[2] + " " + (*groups)[1];
    label.student.system_id = (*groups)[3];
    label.student.filed_as = folder;
  }
  if (is_team) label.student.group = first_step(path);
  if (const auto rest = groups_in(label.path, late)) {
    label.path = (*rest)[1];
    label.student.is_marked_late = true;
  }
  return label;
}

// A subfolder, or an archive.
std::optional<Label> by_folder(const std::string& path) {
  const bool is_folder = path.find('/') != npos;
  if (!is_folder && !is_archive(path)) return std::nullopt;
  const std::string name = is_folder ? first_step(path) : archive_stem(path);
  return Label{{.id = name, .filed_as = name}, is_folder ? after_first_step(path) : path};
}

}  // namespace

std::string first_step(const std::string& path) { return path.substr(0, path.find('/')); }

std::string top_of(const RawFile& file) {
  return file.path.substr(0, first_step(file.path).size() + 1);
}

std::string after_first_step(const std::string& path) {
  return path.substr(std::min(first_step(path).size() + 1, path.size()));
}

std::optional<Label> label_of(System system, const std::string& path) {
  static constexpr std::array readers{by_folder,     by_canvas,      by_moodle,
                                      by_blackboard, by_brightspace, by_ilias};
  return litter_in(top_of({path})).empty() ? readers[static_cast<int>(system)](path) : std::nullopt;
}

// Canvas's pattern is the loosest, and its download has no folders. A folder named for a team is
// ILIAS's only by its members' folders.
System system_of(const RawFiles& files) {
  const auto fitting = [&](System system) {
    std::set<std::string> names;
    std::string tried;
    for (const RawFile& file : files) {
      const std::string top = top_of(file);
      if (top == tried || (system == System::Canvas && top.ends_with('/'))) continue;
      if (!top.starts_with("Team ")) tried = top;
      const std::optional<Label> label = label_of(system, file.path);
      if (!label || (system == System::Ilias && label->student.system_id.empty())) continue;
      // Folders that all end in one number, such as a year, are not ILIAS's.
      names.insert(system == System::Ilias ? top.substr(top.rfind('_') + 1) : top);
    }
    return names.size();
  };
  const std::size_t folders = fitting(System::Plain);
  for (const System system :
       {System::Moodle, System::Blackboard, System::Brightspace, System::Ilias, System::Canvas}) {
    if (2 * fitting(system) > folders) return system;
  }
  return System::Plain;
}

}  // namespace trellis::grader
