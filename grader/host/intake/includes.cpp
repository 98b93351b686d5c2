#include "intake/includes.hpp"

#include <algorithm>
#include <map>
#include "formats/error.hpp"
#include "formats/tokens.hpp"
#include "intake/other_sources.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t max_headers = 50;

// Where the name stands in a line `#include "name"`, and its length; 0 and 0 in any other.
std::pair<std::size_t, std::size_t> include_in(std::string_view line) {
  std::size_t at = 0;
  for (const std::string_view word : {"#", "include", "\""}) {
    at = std::min(line.find_first_not_of(" \t", at), line.size());
    if (!line.substr(at).starts_with(word)) return {};
    at += word.size();
  }
  const std::size_t end = line.find('"', at);
  return end == std::string_view::npos ? std::pair<std::size_t, std::size_t>{}
                                       : std::pair(at, end - at);
}

// The end of a name, which may be too long for the disk.
std::string last_of(const std::string& name) {
  return name.substr(name.size() - std::min<std::size_t>(name.size(), 100));
}

bool is_handed_out(const std::string& path) {
  return path.ends_with(".samples.cpp") || path.find(".exercise/") != npos ||
         path.find("CMakeFiles/") != npos;
}

class Includes {
 public:
  Includes(const std::string& exercise, const std::vector<const RawFile*>& files,
           std::vector<NamedText>& headers)
      : exercise_(exercise), files_(files), headers_(headers) {}

  std::string resolved(std::string text, const RawFile& from) {
    for (std::size_t line = 0; line < text.size();
         line = std::min(text.find('\n', line), text.size()) + 1) {
      const auto [at, size] =
          include_in(std::string_view(text).substr(line, text.find('\n', line) - line));
      if (size > 0) text.replace(line + at, size, name_for(text.substr(line + at, size), from));
    }
    return text;
  }

  // Adds the sources that complete `text`, and those that complete them in turn.
  void add_other_sources(const std::string& text, const RawFile& from) {
    constexpr int most_sources = 12;
    for (int added = 0; added < most_sources; ++added) {
      CodeOutline solution;
      solution.add(text);
      for (const NamedText& header : headers_) solution.add(header.content);
      const RawFile* file = best_other_source(solution, from);
      if (file == nullptr) return;
      const std::string name = last_of(fs::path(file->name()).replace_extension(".cpp"));
      add(*file, name.starts_with(included_source_prefix) ? '_' + name : name);
    }
  }

  [[nodiscard]] std::vector<const RawFile*> used() const {
    std::vector<const RawFile*> files;
    for (const auto& [file, name] : names_) files.push_back(file);
    return files;
  }

 private:
  // The nearer the better, and then the last upload.
  [[nodiscard]] const RawFile* best_other_source(const CodeOutline& solution,
                                                 const RawFile& from) const {
    const RawFile* best = nullptr;
    std::tuple<bool, int, int> best_rank;
    for (const RawFile* file : files_) {
      const LooseName own = loose_name(file->name());
      const bool is_beside =
          fs::path(file->path).parent_path() == fs::path(from.path).parent_path();
      const std::tuple rank{is_beside, file->upload, own.upload};
      const auto is_an_upload_of_it = [&](const auto& entry) {
        return loose_name(entry.first->name()).original == own.original &&
               is_source(entry.first->name());
      };
      if (!is_source(file->name()) || own.original == loose_name(from.name()).original ||
          std::ranges::any_of(names_, is_an_upload_of_it) || is_handed_out(file->path) ||
          (best != nullptr && rank <= best_rank))
        continue;
      try {
        if (!completes(solution, *file, exercise_, is_beside)) continue;
      } catch (const InputError&) {
        continue;
      }
      best = file;
      best_rank = rank;
    }
    return best;
  }

  // Throws InputError.
  std::string add(const RawFile& file, std::string name) {
    const std::string text = file.text();
    while (std::ranges::any_of(names_, [&](const auto& each) { return each.second == name; }))
      name.insert(name.starts_with(included_source_prefix) ? included_source_prefix.size() : 0,
                  "_");
    names_[&file] = name;
    const std::string content = resolved(text, file);
    headers_.push_back({name, content});
    return name;
  }

  // The file at that path, or else the last upload of that name; the nearer the better.
  [[nodiscard]] const RawFile* find(const fs::path& written, const RawFile& from) const {
    const fs::path folder = fs::path(from.path).parent_path();
    const LooseName wanted = loose_name(written.filename());
    const RawFile* best = nullptr;
    std::tuple<bool, bool, int> best_rank;
    for (const RawFile* file : files_) {
      const LooseName own = loose_name(file->name());
      if (own.ending != wanted.ending || (own.stem != wanted.stem && own.original != wanted.stem) ||
          file->path == from.path)
        continue;
      const fs::path parent = fs::path(file->path).parent_path();
      const std::tuple rank{parent == (folder / written).lexically_normal().parent_path(),
                            parent == folder, own.stem == wanted.stem ? 0 : own.upload};
      if (best != nullptr && rank <= best_rank) continue;
      best = file;
      best_rank = rank;
    }
    return best;
  }

  std::string name_for(const std::string& written, const RawFile& from) {
    const fs::path path = replace_all(written, "\\", "/");
    const std::string plain = path.filename();
    for (const std::string& given : {exercise_ + ".hpp", std::string("kit.hpp")}) {
      if (loose_name(plain).stem == loose_name(given).stem && is_header(plain) &&
          loose_name(plain).ending == ".hpp")
        return given;
    }
    const RawFile* file = is_header(plain) || is_source(plain) ? find(path, from) : nullptr;
    if (file == nullptr || (names_.size() == max_headers && !names_.contains(file))) return written;
    if (names_.contains(file)) return names_.at(file);
    try {
      // A source gets a name that no task's can be.
      return add(*file,
                 std::string(is_source(plain) ? included_source_prefix : "") + last_of(plain));
    } catch (const InputError&) {
      return written;
    }
  }

  const std::string& exercise_;
  const std::vector<const RawFile*>& files_;
  std::vector<NamedText>& headers_;
  std::map<const RawFile*, std::string> names_;
};

}  // namespace

LooseName loose_name(const std::string& file_name) {
  fs::path name = lower_case(file_name);
  // Windows hides the .txt that an editor adds, and so a second ending is typed.
  if (const fs::path inner = name.stem().extension();
      inner == name.extension() || (name.extension() == ".txt" && is_source(name.stem())))
    name = name.stem();
  LooseName loose{trimmed(name.stem().string()), "", 0, name.extension()};
  std::ranges::replace_if(
      loose.stem, [](char c) { return c == '_' || c == ' '; }, '-');
  // Each upload may add a number of its own: -1, (1), or both.
  loose.original = loose.stem;
  for (int suffixes = 0; suffixes < 2; ++suffixes) {
    const bool in_brackets = loose.original.ends_with(')');
    const std::size_t before = loose.original.rfind(in_brackets ? '(' : '-');
    if (before == std::string::npos || loose.original.size() - before > 5 ||
        (suffixes > 0 && !in_brackets))
      break;
    const std::optional<int> number = whole_number(
        loose.original.substr(before + 1, loose.original.size() - before - (in_brackets ? 2 : 1)));
    if (!number || *number < 0) break;
    loose.upload += *number * (in_brackets ? 1 : 1000);
    loose.original.resize(before -
                          (in_brackets && before > 0 && loose.original[before - 1] == '-' ? 1 : 0));
  }
  return loose;
}

Strings included_names(const std::string& source) {
  Strings names;
  for (const std::string& line : lines_of(source)) {
    if (const auto [at, size] = include_in(line); size > 0) names.push_back(line.substr(at, size));
  }
  return names;
}

std::vector<const RawFile*> add_own_headers(std::string& text, const RawFile& from,
                                            const std::string& exercise,
                                            const std::vector<const RawFile*>& files,
                                            std::vector<NamedText>& headers) {
  Includes includes(exercise, files, headers);
  text = includes.resolved(text, from);
  includes.add_other_sources(text, from);
  return includes.used();
}

}  // namespace trellis::grader
