// Which kinds of confinement this machine offers. Resource limits are always in force.
#pragma once

#include <string>
#include <vector>

#include "sandbox/filters.hpp"

namespace trellis::grader {

struct Layers {
  bool seccomp = false;
  bool separate_user = false;
  // These two give the same view of the files. A process under Landlock may not mount, so they do
  // not stack, and bubblewrap serves only where Landlock is missing.
  bool landlock = false;
  bool bubblewrap = false;
  // Where both are missing, this gives the compiler that view. See guard/guard.cpp.
  bool file_guard = false;
  // Not a layer: the code is the user's own, or the machine holds nothing to hide from it.
  bool has_no_secrets = false;

  [[nodiscard]] bool any() const { return seccomp || separate_user || landlock || bubblewrap; }
  // A program that is built to explain its crash has to be let open files.
  [[nodiscard]] bool may_run_sanitized() const { return landlock || bubblewrap || has_no_secrets; }
  [[nodiscard]] std::vector<std::string> names() const;
  // What cannot be promised for lack of a layer, a sentence each.
  [[nodiscard]] std::vector<std::string> warnings() const;
};

// Tries each layer on a real process, except those that are named in `skip`. `kit` is the built
// kit's folder. Throws InputError on an unknown name.
Layers probe_layers(const std::filesystem::path& kit, const std::vector<std::string>& skip);

// The names in the variable TRELLIS_SKIP_LAYERS, which commas separate.
std::vector<std::string> layers_to_skip();

// A user id that no account has, and no other thread of this process.
unsigned spare_user();

// Where programs and their libraries live, this compiler's too, and nothing of anybody's own.
std::vector<std::filesystem::path> compiler_paths(const std::string& compiler);

// The variables that hold a compiler to `view`, if its folder has the kit's guard.so by this name.
inline constexpr const char* guard_file = ".guard.so";
std::vector<std::string> guard_environment(const View& view);

// The start of a command that runs the rest in `view`, under the seccomp filter in descriptor 5.
inline constexpr int bubblewrap_filter_descriptor = 5;
std::vector<std::string> bubblewrap_command(const View& view, const std::filesystem::path& folder);

}  // namespace trellis::grader
