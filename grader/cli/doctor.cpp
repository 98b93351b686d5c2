#include <fmt/format.h>
#include <algorithm>
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "formats/unicode.hpp"
#include "grading/verify.hpp"
#include "sandbox/confinement.hpp"
#include "system/data_folder.hpp"

namespace trellis::grader {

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
