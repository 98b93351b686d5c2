#include "intake/answers.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include <set>
#include "course/sheet_text.hpp"
#include "formats/answer_sheet.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "intake/includes.hpp"

namespace trellis::grader {
namespace {

bool is_sheet(const fs::path& name) {
  return has_sheet_ending(name) && !lower_case(name).ends_with(task_file_ending);
}

bool gives_way(const RawFile& file) { return sheet_format_of(file.path, "").gives_way; }

HandedIn read_answer(const RawFile& file, const std::string& shown_name) {
  HandedIn answer{.text = "", .name = shown_name, .gives_way = gives_way(file)};
  try {
    Decoded decoded = file.document();
    answer.text = std::move(decoded.text);
    answer.warning = std::move(decoded.warning);
  } catch (const InputError& problem) {
    answer.state = HandedIn::State::Unreadable;
    answer.text = fmt::format("{}: {}.", shown_name, problem.cause());
  }
  return answer;
}

HandedIn nothing_for(const Wanted& task, const RawFiles& files) {
  constexpr std::size_t most = 8;
  Strings names;
  std::string broken;
  std::string unread;
  for (const RawFile& file : files) {
    if (const std::string why = why_not_read(file.path);
        !why.empty() && unread.empty() && !task.is_code && litter_in(file.path).empty())
      unread = fmt::format(" {}: {}.", file.path, why);
    if ((file.is_bad_archive || is_archive(file.path)) && !file.problem.empty())
      broken += fmt::format(" {}: {}.", file.path, file.problem);
    if (file.is_work()) names.push_back(in_quotes(file.path));
  }
  if (names.size() > most) {
    names[most - 1] = fmt::format("and {} more", names.size() - most + 1);
    names.resize(most);
  }
  return {
      broken.empty() ? HandedIn::State::Missing : HandedIn::State::Unreadable,
      fmt::format(
          "There is no file {}{}; hand this task in under just that name. {}{}{}", task.id,
          task.is_code ? ".cpp" : ".txt",
          names.empty() ? "The submission is empty." : "The submission holds " + join(names) + ".",
          shortened(broken + unread, 500),
          task.is_code ? "" : " The name may end in " + join(sheet_extensions()) + ".")};
}

class Finder {
 public:
  Finder(const RawFiles& handed_in, const std::vector<Wanted>& tasks)
      : files_(unpacked(handed_in)), tasks_(tasks) {
    for (const RawFile& file : files_) {
      if (file.is_work()) usable_.push_back(&file);
    }
  }

  Answers answers() {
    std::vector<Files> found = find_all();
    // Apart, so that a file which gives way cannot hide another by having the better name.
    seeks_those_that_give_way_ = true;
    for (std::size_t i = 0; const Files& more : find_all()) {
      found[i].insert(found[i].end(), more.begin(), more.end());
      ++i;
    }
    for (std::size_t i = 0; i < tasks_.size(); ++i) {
      if (found[i].empty() && tasks_[i].chosen.empty()) found[i] = as_handin(tasks_[i]);
      result_.candidates.push_back(read_all(tasks_[i], tasks_[i].is_manual ? Files{} : found[i]));
      for (const RawFile* file : found[i]) result_.files[tasks_[i].id].push_back(*file);
    }
    list_the_rest();
    keep_the_remarks_few();
    return std::move(result_);
  }

 private:
  using Files = std::vector<const RawFile*>;

  std::vector<Files> find_all() {
    std::vector<Files> found;
    for (const Wanted& task : tasks_) {
      const bool is_settled = !task.chosen.empty();
      found.push_back(!is_settled                  ? by_name(task, task.id)
                      : seeks_those_that_give_way_ ? Files{}
                                                   : as_chosen(task));
    }
    for (std::size_t i = 0; i < tasks_.size(); ++i) {
      if (found[i].empty() && tasks_[i].chosen.empty()) found[i] = by_part_of_name(tasks_[i]);
    }
    for (std::size_t i = 0; i < tasks_.size(); ++i) {
      if (found[i].empty() && tasks_[i].chosen.empty()) found[i] = by_exercise(tasks_[i]);
    }
    return found;
  }

  void remark(Remark::Kind kind, const RawFile& file, const std::string& text) {
    result_.remarks.push_back({kind, file.path + ": " + text});
    told_.insert(&file);
  }

  Files as_chosen(const Wanted& task) {
    Strings names;
    for (const RawFile* file : usable_) names.push_back(file->path);
    // Or as the download has it, behind what the course system puts before it.
    auto found = std::ranges::find(names, task.chosen);
    if (found == names.end())
      found = std::ranges::find_if(
          names, [&](const std::string& name) { return task.chosen.ends_with('_' + name); });
    if (found != names.end()) {
      told_.insert(usable_[found - names.begin()]);
      return {usable_[found - names.begin()]};
    }
    result_.remarks.push_back(
        flag(Concern::Unread,
             fmt::format("{}: the overrides name this file for {}, but there are only: {}",
                         task.chosen, task.id, shortened(join(names), 500)),
             {task.id}));
    return {};
  }

  [[nodiscard]] bool has_ending_for(const RawFile& file, const Wanted& task) const {
    if (gives_way(file) != seeks_those_that_give_way_) return false;
    if (task.is_manual) return !lower_case(file.path).ends_with(task_file_ending);
    const LooseName own = loose_name(file.name());
    return task.is_code ? is_source(own.stem + own.ending) : is_sheet(own.stem + own.ending);
  }

  // Which upload of `name` the file is: 0 for the first. Nothing if it has another name, or is just
  // as well another task's.
  [[nodiscard]] std::optional<int> upload_of(const RawFile& file, const Wanted& task,
                                             const std::string& name) const {
    const LooseName own = loose_name(file.name());
    if (!has_ending_for(file, task)) return std::nullopt;
    if (own.stem == loose_name(name + ".x").stem) return 0;
    const bool is_anothers = std::ranges::any_of(
        tasks_, [&](const Wanted& each) { return own.stem == loose_name(each.id + ".x").stem; });
    return !is_anothers && own.original == loose_name(name + ".x").stem ? std::optional(own.upload)
                                                                        : std::nullopt;
  }

  // The same for the uploads of one file, also within the uploads of one archive.
  static std::string place_of(const RawFile& file) {
    std::string folder = fs::path(file.path).parent_path();
    const std::string top = folder.substr(0, folder.find('/'));
    if (file.upload > 0 && is_archive(top))
      folder.replace(0, top.size(), loose_name(archive_stem(top) + ".x").original);
    return folder + '/' + loose_name(file.name()).ending;
  }

  // Of several uploads of one file the last counts: by the course system, or else by the name.
  Files by_name(const Wanted& task, const std::string& name) {
    std::map<std::string, std::map<std::pair<int, int>, Files>> uploads;
    for (const RawFile* file : usable_) {
      const std::optional<int> upload =
          told_.contains(file) ? std::nullopt : upload_of(*file, task, name);
      if (upload) uploads[place_of(*file)][{file->upload, *upload}].push_back(file);
    }
    Files found;
    for (const auto& [place, by_number] : uploads) {
      const Files& last = by_number.rbegin()->second;
      found.insert(found.end(), last.begin(), last.end());
      for (auto earlier = std::next(by_number.rbegin()); earlier != by_number.rend(); ++earlier) {
        for (const RawFile* file : earlier->second) pass_over(*file, *last[0]);
      }
    }
    for (const RawFile* file : found) {
      const bool is_exact =
          fs::path(file->path).stem() == task.id && (!task.is_code || file->path.ends_with(".cpp"));
      if (!is_exact) remark(Remark::Kind::Guess, *file, "taken for " + task.id);
      told_.insert(file);
    }
    return found;
  }

  void pass_over(const RawFile& file, const RawFile& later) {
    const bool is_certain =
        later.upload > file.upload || read_answer(file, "").text == read_answer(later, "").text;
    remark(is_certain ? Remark::Kind::Unused : Remark::Kind::Flag, file,
           later.path + " is taken for a later upload of it" +
               (is_certain ? "" : ", by its name alone"));
  }

  // The length of the id if the name holds it between hyphens, or is it but for its hyphens; or 0.
  [[nodiscard]] std::size_t fit_of(const RawFile& file, const Wanted& task) const {
    const std::string stem = loose_name(file.name()).stem;
    const std::string id = loose_name(task.id + ".x").stem;
    const bool fits = ('-' + stem + '-').find('-' + id + '-') != std::string::npos ||
                      replace_all(stem, "-", "") == replace_all(id, "-", "");
    return fits && has_ending_for(file, task) ? id.size() : 0;
  }

  // As s07_even-as.txt, if no other task fits it as well.
  Files by_part_of_name(const Wanted& task) {
    Files found;
    for (const RawFile* file : usable_) {
      const auto fits_as_well = [&](const Wanted& other) {
        return fit_of(*file, other) >= fit_of(*file, task);
      };
      if (!told_.contains(file) && fit_of(*file, task) > 0 &&
          std::ranges::count_if(tasks_, fits_as_well) == 1)
        found.push_back(file);
    }
    for (const RawFile* file : found) remark(Remark::Kind::Guess, *file, "taken for " + task.id);
    return found;
  }

  // If no other task could be meant: the file with the exercise's name, or the one that includes
  // its header.
  Files by_exercise(const Wanted& task) {
    const auto is_alike = [&](const Wanted& other) {
      return other.exercise == task.exercise && other.is_code == task.is_code;
    };
    if (task.is_manual || std::ranges::count_if(tasks_, is_alike) > 1) return {};
    Files found = by_name(task, task.exercise);
    if (!found.empty() || !task.is_code) return found;
    for (const RawFile* file : usable_) {
      if (told_.contains(file) || !has_ending_for(*file, task)) continue;
      if (std::ranges::count(included_names(read_answer(*file, "").text), task.exercise + ".hpp") >
          0)
        found.push_back(file);
    }
    for (const RawFile* file : found)
      remark(Remark::Kind::Guess, *file,
             fmt::format("taken for {}, since it includes {}.hpp", task.id, task.exercise));
    return found;
  }

  // An upload that has lost its name, if only this task can be meant.
  Files as_handin(const Wanted& task) {
    for (const RawFile* file : usable_) {
      if (!is_handin(file->path) || told_.contains(file) || file->is_bad_archive) continue;
      const bool is_code =
          tasks_.size() == 1 ? task.is_code : read_answer(*file, "").text.find("return") != npos;
      if (task.is_code != is_code || std::ranges::count(tasks_, is_code, &Wanted::is_code) > 1)
        continue;
      remark(Remark::Kind::Guess, *file, "taken for " + task.id);
      return {file};
    }
    return {};
  }

  std::vector<HandedIn> read_all(const Wanted& task, const Files& found) {
    std::vector<HandedIn> answers;
    for (const RawFile* file : found) {
      HandedIn answer = read_answer(*file, found.size() > 1 ? file->path : file->name());
      if (task.is_code && answer.state == HandedIn::State::Found) {
        for (const RawFile* header :
             add_own_headers(answer.text, *file, task.exercise, usable_, answer.headers))
          told_.insert(header);
      }
      const auto is_same = [&](const HandedIn& other) {
        return other.text == answer.text &&
               std::ranges::equal(other.headers, answer.headers, {}, &NamedText::content,
                                  &NamedText::content);
      };
      if (std::ranges::any_of(answers, is_same)) {
        remark(Remark::Kind::Unused, *file, "a copy of another file for " + task.id);
      } else {
        answers.push_back(std::move(answer));
      }
    }
    return answers.empty() ? std::vector{nothing_for(task, files_)} : answers;
  }

  void list_the_rest() {
    std::set<std::string> litter;
    for (const RawFile& file : files_) {
      if (const std::string part = litter_in(file.path); !part.empty()) {
        if (is_only_copy(file)) result_.files[""].push_back(file);
        if (litter.insert(part).second)
          result_.remarks.push_back({Remark::Kind::Unused, part + ": litter"});
      } else if (!told_.contains(&file) && !file.problem.empty()) {
        remark(Remark::Kind::Flag, file, file.problem);
        if (file.is_bad_archive) result_.files[""].push_back(file);
      } else if (!told_.contains(&file) && !file.path.ends_with('/')) {
        remark(Remark::Kind::Unused, file, "no task uses it");
        if (!is_given(file)) result_.files[""].push_back(file);
      }
    }
  }

  // Such as even-as.txt~ where there is no even-as.txt.
  [[nodiscard]] bool is_only_copy(const RawFile& file) const {
    return std::ranges::any_of(tasks_, [&](const Wanted& task) {
      const std::string name = task.id + (task.is_code ? ".cpp" : ".txt");
      return !result_.files.contains(task.id) &&
             is_among(file.name(), {name + '~', name + ".bak", '.' + name});
    });
  }

  // By the handout, or by the tools of a repository or a platform.
  [[nodiscard]] bool is_given(const RawFile& file) const {
    return is_header(file.path) || file.path.ends_with(task_file_ending) ||
           file.path.find(".exercise/") != std::string::npos ||
           is_among(file.name(), {"Makefile", "CMakeLists.txt", "LICENSE", "vpl_environment.sh"}) ||
           (file.name() == cover_name && read_answer(file, "").text.find(cover_heading) != npos) ||
           std::ranges::any_of(tasks_, [&](const Wanted& task) {
             return task.is_code && is_among(file.name(), {"README.md", task.id + ".md"});
           });
  }

  void keep_the_remarks_few() {
    constexpr std::size_t most = 200;
    std::ranges::stable_sort(result_.remarks, {}, &Remark::kind);
    if (result_.remarks.size() <= most) return;
    result_.remarks[most - 1] = {Remark::Kind::Unused,
                                 fmt::format("and {} more", result_.remarks.size() - most + 1)};
    result_.remarks.resize(most);
  }

  const RawFiles files_;
  const std::vector<Wanted>& tasks_;
  Files usable_;
  bool seeks_those_that_give_way_ = false;
  std::set<const RawFile*> told_;  // used, or remarked on

  Answers result_;
};

}  // namespace

Answers find_answers(const RawFiles& handed_in, const std::vector<Wanted>& tasks) {
  return Finder(handed_in, tasks).answers();
}

HandedIn read_source(const fs::path& file) {
  const RawFile source{file.filename(), file};
  HandedIn answer = read_answer(source, source.path);
  const RawFiles beside = files_in_folder(file.parent_path(), 3);
  std::vector<const RawFile*> files;
  for (const RawFile& each : beside) files.push_back(&each);
  add_own_headers(answer.text, source, file.stem(), files, answer.headers);
  return answer;
}

std::vector<HandedIn> read_sheets(const fs::path& folder, const std::string& stem) {
  const RawFiles files = files_in_folder(folder, 1);
  std::vector<HandedIn> sheets;
  for (const std::string& extension : sheet_extensions()) {
    const auto file = std::ranges::find(files, stem + extension, &RawFile::path);
    if (file != files.end()) sheets.push_back(read_answer(*file, file->path));
  }
  return sheets.empty() ? std::vector{nothing_for({stem, stem, false}, files)} : sheets;
}

}  // namespace trellis::grader
