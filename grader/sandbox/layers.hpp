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

  [[nodiscard]] bool any() const { return seccomp || separate_user || landlock || bubblewrap; }
  [[nodiscard]] std::vector<std::string> names() const;
  // What cannot be promised for lack of a layer, a sentence each.
  [[nodiscard]] std::vector<std::string> warnings() const;
};

// Tries each layer on a real process, except those that are named in `skip`. Throws InputError on
// an unknown name.
Layers probe_layers(const std::vector<std::string>& skip);

// The names in the variable TRELLIS_SKIP_LAYERS, which commas separate.
std::vector<std::string> layers_to_skip();

// A user id that no account has, and no other thread of this process.
unsigned spare_user();

// Where programs and their libraries live, and nothing of anybody's own.
std::vector<std::filesystem::path> system_paths();

// The start of a command that runs the rest in `view`, under the seccomp filter in descriptor 5.
inline constexpr int bubblewrap_filter_descriptor = 5;
std::vector<std::string> bubblewrap_command(const View& view, const std::filesystem::path& folder);

}  // namespace trellis::grader
