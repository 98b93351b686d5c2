#include <fmt/core.h>
#include <algorithm>
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "formats/unicode.hpp"
#include "grading/grade.hpp"

namespace trellis::grader {
namespace {

// "" if a starter compiles, links, and runs up to its kit::not_written_yet().
std::string trial_build(const Layers& layers) {
  try {
    const Construction& first = *std::ranges::find_if(catalogue(), &Construction::has_code);
    const Sandbox sandbox(data_folder() / "kit", {first.id}, layers);
    const Suite suite = prepare_suite(practice_task(first), {});
    const TaskResult result = grade_task(
        sandbox, suite, {HandedIn::State::Found, read_text(suite.task.exercise.starter())});
    return result.is_untouched() ? "" : feedback_text(result, Disclosure::Instructor, {});
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace

ExitStatus doctor_command() {
  const TextStyle style = stdout_style();
  const auto line = [&](bool is_fine, const std::string& text) {
    print(fmt::format("{} {}\n", verdict_sign(is_fine, style), printable(text, true)));
  };
  const std::string compiler = lines_of(read_text(data_folder() / "kit/compile.txt")).at(0);
  const std::optional<std::string> version = run_tool({compiler, "--version"}, "");
  const Layers layers = machine_layers();
  const std::string fault = trial_build(layers);

  line(true, "data: " + data_folder().string());
  line(version.has_value(),
       "compiler: " + (version ? compiler + ", " + version->substr(0, version->find('\n'))
                               : compiler + " does not run; install g++"));
  line(fault.empty(), fault.empty() ? "a starter compiles and runs"
                                    : "a starter does not compile and run: " + fault);
  const std::optional<fs::path> dot = find_on_path("dot");
  line(dot.has_value(),
       "Graphviz: " +
           (dot ? dot->string() : "not installed, so pages have no diagrams; install graphviz"));
  line(layers.warnings().empty(), "confinement: " + join(layers.names()));
  for (const std::string& warning : layers.warnings())
    print(document_text({Paragraph{warning}}, style, 2));
  return fault.empty() ? Done : Failed;
}

ExitStatus completion_command() {
  print(read_text(data_folder() / "scripts/completion.bash"));
  return Done;
}

}  // namespace trellis::grader
