#include "intake/includes.hpp"

#include <algorithm>
#include <map>
#include "formats/error.hpp"
#include "formats/tokens.hpp"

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

  [[nodiscard]] std::vector<const RawFile*> used() const {
    std::vector<const RawFile*> files;
    for (const auto& [file, name] : names_) files.push_back(file);
    return files;
  }

 private:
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
      const std::string text = file->text();
      // A source gets a name that no task's can be.
      std::string name = (is_source(plain) ? "own." : "") +
                         plain.substr(plain.size() - std::min<std::size_t>(plain.size(), 100));
      while (std::ranges::any_of(names_, [&](const auto& each) { return each.second == name; }))
        name.insert(0, "_");
      names_[file] = name;
      const std::string content = resolved(text, *file);
      headers_.push_back({name, content});
      return name;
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
  return includes.used();
}

}  // namespace trellis::grader
