// The workbench of the tests: a scratch folder, the built program, and the graders behind it.
#pragma once

#include <gmock/gmock.h>

#include "assignment/course_files.hpp"
#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "feedback/text.hpp"
#include "marking/code_marking.hpp"
#include "sandbox/confinement.hpp"
#include "system/data_folder.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {

using testing::HasSubstr;
using testing::Not;

struct Ran {
  int status = 0;
  std::string out;
  std::string err;
};

class Bench {
 public:
  [[nodiscard]] fs::path path(const std::string& name = "") const { return folder_.path() / name; }
  fs::path write(const std::string& name, std::string_view content) const;  // NOLINT(*-nodiscard)
  [[nodiscard]] std::string read(const std::string& name) const;

  // The program and its data, in a subfolder where a test may change them.
  void copy_product(const std::string& name) const;

  // A shell command in the folder, with `trellis` on the PATH.
  Ran run(const std::string& command) const;  // NOLINT(*-nodiscard)

 private:
  ScratchFolder folder_;
};

fs::path build_folder();
fs::path checkout();
Strings ids_with_code();
std::string solution_of(const std::string& exercise);

// By another parser than the one that wrote it. Throws on invalid JSON.
Data parse_json(const std::string& text);
Input input_for(const std::string& construction, const std::string& yaml);

// The message of the InputError that `action` throws, or "accepted".
std::string refusal(const std::function<void()>& action);

// `text` with its one `old_part` replaced.
std::string replaced(std::string text, const std::string& old_part, const std::string& new_part);

// On the samples as `check` does it, or else with the cases of the seed "tests" as well.
TaskResult graded(const std::string& exercise, const std::string& source, bool with_hidden = false);

// A written answer to the task whose input is `yaml`, out of 100.
TaskResult marked(const std::string& exercise, const std::string& yaml, const std::string& sheet,
                  const std::string& file = "a.txt");

// With each paragraph on one line.
std::string feedback_of(const TaskResult& result, Disclosure level = Disclosure::Full);

// False, for a test to skip itself, if the program is not installed. A failure in CI.
bool has_tool(const std::string& name);

// For the names of parameterised tests.
std::string identifier(std::string text);

}  // namespace trellis::grader
