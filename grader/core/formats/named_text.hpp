// Files as the core sees them: a name, which it shows and never opens, and the content.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace trellis::grader {

struct NamedText {
  std::string name;
  std::string content;
  bool is_executable = false;
};

// What an input may need from beyond its own text, such as the file in `automaton: nfa.jff`.
// Whoever hands the core that text provides it.
struct Surroundings {
  // The name of the file that `name` means where it stands in the file `from`.
  std::string (*resolve)(const std::string& from, const std::string& name);
  // Decoded, or nothing if there is no such file. Throws InputError.
  std::optional<std::string> (*read)(const std::string& file);
  // For what was read in one way and could have been meant in another.
  void (*warn)(std::string_view message);
};

// Where a tree of Data was read from. Without surroundings it can name no other file.
struct Origin {
  std::string file;
  const Surroundings* surroundings = nullptr;
};

// ".txt" for "hw/A.TXT", and "" for ".txt".
std::string ending_of(std::string_view file_name);

}  // namespace trellis::grader
