#include <fmt/core.h>

#include <algorithm>

#include "catalogue/working.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "course/written.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"
#include "report/steps.hpp"

namespace trellis::grader {
namespace {

// Flags take the place of the file's keys of the same name.
Data input_data(const SolveOptions& options, const Strings& keys) {
  Data file = Data::map();
  if (options.file == "-") {
    file = parse_yaml(read_text("/dev/stdin"), "stdin");
  } else if (!options.file.empty()) {
    // An automaton's own file, in any format, gives the key `automaton`.
    const bool takes_automaton = std::ranges::count(keys, "automaton") > 0;
    const std::string ending = lower_case(fs::path(options.file).extension());
    const bool is_table =
        takes_automaton && is_among(ending, {".txt", ".csv", ".tsv", ".md", ".jff"});
    file = is_table ? Data::map({{"automaton", options.file}}) : read_yaml(options.file);
  } else if (options.flags.empty()) {
    throw InputError(fmt::format("{} needs an input; give a YAML file, or use --{}", options.id,
                                 join(keys, ", --")));
  }
  if (options.file.ends_with(task_file_ending)) file = Data(file.at("input"));
  if (file.find("table") != nullptr) file = Data::map({{"automaton", file}});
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
  return construction.solution != nullptr ? construction.solution(input)
                                          : answers_of(construction, input);
}

void show_steps(const Construction& construction, const Input& input, const SolveOptions& options) {
  if (construction.steps == nullptr) {
    throw InputError(construction.id +
                     " follows no procedure, so there is no working to show; leave --steps out");
  }
  const Steps steps = construction.steps(input);
  if (!options.out.empty()) {
    write_named_file(options.out, steps_page(page_maker(), load_exercise(construction).title,
                                             input.figures(), steps));
    return tell("Wrote " + options.out);
  }
  if (!options.json) return print(steps_text(input.figures(), steps, stdout_style()));
  Data list = Data::list();
  for (const Step& step : steps)
    list.push(Data::map({{"title", step.title}, {"working", document_text(step.working, {})}}));
  Data solution = construction.solve(input);
  solution.add("steps", list);
  print(to_json(solution) + '\n');
}

void emit_program(const Construction& construction, const Input& input,
                  const SolveOptions& options) {
  if (construction.program == nullptr)
    throw InputError(construction.id + " has no program to write; leave --emit out");
  if (options.out.empty()) return print(construction.program(input));
  write_named_file(options.out, construction.program(input));
  tell("Wrote " + options.out);
}

}  // namespace

std::map<std::string, bool> input_flags() {
  std::map<std::string, bool> flags;
  for (const Construction& construction : catalogue()) {
    for (const std::string& key : construction.signature.keys()) flags[key] = key == "patterns";
  }
  for (const char* too_long : {"machine", "sequence"}) flags.erase(too_long);
  return flags;
}

ExitStatus solve_command(const SolveOptions& options) {
  const Construction& construction = construction_named(options.id);
  if (!options.out.empty() && !options.steps && options.emit.empty())
    throw InputError("-o writes the working or a program; add --steps or --emit cpp");
  const Data data = input_data(options, construction.signature.keys());
  const Input input = construction.signature.read(data);
  try {
    if (!options.emit.empty()) {
      emit_program(construction, input, options);
    } else if (options.steps) {
      show_steps(construction, input, options);
    } else if (options.json) {
      print(to_json(construction.solve(input)) + '\n');
    } else {
      print(document_text(solution_document(construction, input), stdout_style()));
    }
  } catch (const LimitExceeded& error) {
    throw InputError({options.file.empty() ? "trellis" : options.file},
                     fmt::format("{}; use a smaller input", error.what()));
  }
  return Done;
}

}  // namespace trellis::grader
