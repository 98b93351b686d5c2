#include <fmt/core.h>

#include "catalogue/catalogue.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"

namespace trellis::grader {
namespace {

// Flags take the place of the file's keys of the same name.
Data input_data(const SolveOptions& options, const Strings& keys) {
  Data file = Data::map();
  if (options.file == "-") {
    file = parse_yaml(read_text("/dev/stdin"), "stdin");
  } else if (!options.file.empty()) {
    file = read_yaml(options.file);
  } else if (options.flags.empty()) {
    throw InputError(fmt::format("{} needs an input; give a YAML file, or use --{}", options.id,
                                 join(keys, ", --")));
  }
  // An automaton's own file serves as the input of a construction that takes nothing else.
  if (keys == Strings{"automaton"} && file.find("table") != nullptr) {
    file = Data::map({{"automaton", file}});
  }
  if (options.flags.empty()) return file;

  Data data = Data::map();
  for (const auto& [key, values] : options.flags) {
    data.add(key, input_flags().at(key) ? Data(values) : Data(values.back()));
  }
  for (std::size_t i = 0; i < file.keys().size(); ++i) {
    if (!options.flags.contains(file.keys()[i].text())) data.add(file.keys()[i], file.values()[i]);
  }
  return data;
}

Document solution_document(const Construction& construction, const Input& input) {
  Document document;
  for (const Part& part : construction.parts) {
    if (!part.takes(input)) continue;
    Figure figure = answer_figure(part.expected(input), input);
    figure.caption = part.title;
    document.emplace_back(SideBySide{figure});
  }
  return document;
}

}  // namespace

std::map<std::string, bool> input_flags() {
  std::map<std::string, bool> flags;
  for (const Construction& construction : catalogue()) {
    for (const std::string& key : construction.signature.keys()) flags[key] = key == "patterns";
  }
  return flags;
}

ExitStatus solve_command(const SolveOptions& options) {
  const Construction& construction = construction_named(options.id);
  const Data data = input_data(options, construction.signature.keys());
  const Input input = construction.signature.read(data);
  try {
    print(options.json ? to_json(construction.solve(input)) + '\n'
                       : document_text(solution_document(construction, input), stdout_style()));
  } catch (const LimitExceeded& error) {
    throw InputError({options.file.empty() ? "trellis" : options.file},
                     fmt::format("{}; use a smaller input", error.what()));
  }
  return Done;
}

}  // namespace trellis::grader
