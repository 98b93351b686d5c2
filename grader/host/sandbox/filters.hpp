// The kernel's two ways to confine a process that needs no privilege: seccomp and Landlock.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "system/descriptor.hpp"

namespace trellis::grader {

enum class Role {
  Compiling,  // anything but sockets, signals and the tracing of other processes
  Program,    // computing, and reading and writing the files that it is given. It can open none
  Sanitized,  // the same, and opening files to read, which a sanitizer has to
};

// The seccomp filter for a role, as BPF instructions. Throws GraderError.
const std::string& seccomp_filter(Role role);

// All that a process may see of the file system.
struct View {
  std::vector<std::filesystem::path> readable;  // those that do not exist are passed over
  std::vector<std::filesystem::path> writable;
};

bool landlock_available();
Descriptor landlock_ruleset(const View& view);

}  // namespace trellis::grader
