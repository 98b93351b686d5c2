// Starting one process under limits, and waiting for it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "system/descriptor.hpp"

namespace trellis::grader {

// A limit of 0 is none. All is in force before the process's first instruction.
struct Launch {
  std::vector<std::string> command;  // begins with the program's path
  std::vector<std::string> environment{};
  std::filesystem::path folder = "/";
  std::vector<int> descriptors{};  // become 0, 1, 2, …; at most 8

  double cpu_seconds = 0;
  double wall_seconds = 60;
  std::size_t address_bytes = 0;
  std::size_t resident_bytes = 0;  // polled, for programs that cannot run under address_bytes
  std::size_t stack_bytes = 0;
  std::size_t file_bytes = 0;
  std::size_t processes = 0;

  std::optional<unsigned> user{};
  int landlock_ruleset = -1;
  const std::string* seccomp_filter = nullptr;
};

struct Exit {
  int status = 0;  // if it was not ended by a signal
  int signal = 0;
  double cpu_seconds = 0;
  bool past_wall_limit = false;
  bool past_resident_limit = false;

  [[nodiscard]] bool succeeded() const { return status == 0 && signal == 0; }
};

// Ends whatever is left of the process's group before it returns. Throws GraderError if the process
// cannot be started just as asked.
Exit run_process(const Launch& launch);

// Ends every process that run_process() is waiting for, and holds up those calls for good.
// For a program that is about to exit.
void abandon_processes();

// What a trusted program from the PATH prints when given `input`; nothing if it is missing or
// fails.
std::optional<std::string> run_tool(std::vector<std::string> command, std::string_view input);

std::optional<std::filesystem::path> find_on_path(const std::string& name);
std::filesystem::path own_executable();
int usable_cores();

}  // namespace trellis::grader
