// equiv, draw and convert.
#include <fmt/format.h>

#include "assignment/course_files.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "course/sheet_text.hpp"
#include "formats/dot.hpp"
#include "formats/json.hpp"
#include "formats/tikz.hpp"
#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "system/input_files.hpp"
#include "system/process.hpp"
#include "values/language_file.hpp"

namespace trellis::grader {
namespace {

// The format that is named, or else that of the file's ending.
std::string format_of(const ConvertOptions& options,
                      const std::map<std::string, std::string>& by_ending) {
  Strings formats;
  Strings endings;
  for (const auto& [ending, format] : by_ending) {
    if (std::find(formats.begin(), formats.end(), format) == formats.end())
      formats.push_back(format);
    endings.push_back(ending);
  }
  if (by_ending.contains("." + options.format)) return by_ending.at("." + options.format);
  if (!options.format.empty()) return formats[Data(options.format).choice(formats)];
  const auto entry = by_ending.find(lower_case(fs::path(options.out).extension()));
  if (entry == by_ending.end()) {
    throw InputError(fmt::format(
        "the format is not clear; use -o with a name that ends in {}, or --to", join(endings)));
  }
  return entry->second;
}

void deliver(const ConvertOptions& options, const std::string& content) {
  if (options.out.empty() || options.out == "-") return print(content);
  if (std::error_code error; fs::equivalent(options.file, options.out, error)) {
    throw InputError({options.out}, "this is the file that is read; write to another");
  }
  write_named_file(options.out, content);
}

// A file, stdin for -, or else a regex. What looks like the name of a file is never a regex, so
// that a mistyped name is an error.
NamedText language_in(const std::string& argument) {
  if (argument == "-") return {"stdin", read_document("/dev/stdin")};
  std::error_code error;
  const std::string ending = fs::path(argument).extension();
  const auto is_plain = [](unsigned char c) { return std::isalnum(c) != 0; };
  const bool has_ending = ending.size() > 2 &&
                          std::all_of(ending.begin() + 1, ending.end(), is_plain) &&
                          argument.find_first_of("*+|()[]") == npos;
  if (fs::exists(argument, error) || has_ending || argument.find('/') != npos)
    return {argument, read_document(argument)};
  if (std::ranges::all_of(argument, is_plain))
    warn("there is no file " + in_quotes(argument) + ", so it is read as a regex");
  return {in_quotes(argument), "regex: " + argument + '\n'};
}

// A task's file stands for the automaton that the task shows.
Automaton automaton_to_draw(const std::string& file) {
  if (!file.ends_with(task_file_ending)) return as_automaton(read_and_warn(language_in(file)));
  const Task task = read_task_file(file);
  const Input& input = *task.written->input;
  if (task.construction().is_design()) {
    const auto& language = input.design().language;
    if (language && task.written->question.empty() && std::holds_alternative<Automaton>(*language))
      return std::get<Automaton>(*language);
  } else if (const std::vector<Automaton> automata = input.automata(); !automata.empty()) {
    if (automata.size() > 1) warn("the task has two automata, and this is the first");
    return automata[0];
  }
  throw InputError({file}, "this task gives no automaton; to draw your answer, name its sheet");
}

}  // namespace

ExitStatus equiv_command(const EquivOptions& options) {
  Strings notes;
  if (options.a == "-" && options.b == "-") throw InputError("only one of the two can be stdin");
  const NamedText a = language_in(options.a);
  const NamedText b = language_in(options.b);
  const auto [witness, in_a] = compare_descriptions(a, b, notes);
  for (const std::string& note : notes) warn(note);
  if (options.json) {
    print(to_json(Data::map(
              {{"equivalent", !witness}, {"witness", witness ? Data(*witness) : Data()}})) +
          '\n');
  } else if (witness) {
    print(printable(
        fmt::format(
            "Not equivalent: {} accepts {}, and {} does not. No shorter word tells them apart.\n",
            in_a ? a.name : b.name, word_phrase(*witness), in_a ? b.name : a.name),
        true));
  } else {
    print("Equivalent.\n");
  }
  return witness ? Failed : Done;
}

ExitStatus draw_command(const ConvertOptions& options) {
  const std::string format = format_of(options, {{".svg", "svg"},
                                                 {".png", "png"},
                                                 {".dot", "dot"},
                                                 {".gv", "dot"},
                                                 {".tex", "tikz"},
                                                 {".tikz", "tikz"}});
  const auto [nfa, names] = automaton_to_draw(options.file);
  const std::string dot = to_dot(nfa, names);
  if (format == "dot") {
    deliver(options, dot_file(nfa, names));
  } else if (format == "tikz") {
    deliver(options, to_tikz(nfa, names, run_tool({"dot", "-Tplain"}, dot).value_or("")));
  } else if (const auto picture = run_tool({"dot", "-T" + format, "-Gbgcolor=white",
                                            format == "png" ? "-Gdpi=150" : "-Gdpi=72"},
                                           dot)) {
    deliver(options, *picture);
  } else if (find_on_path("dot")) {
    throw InputError(
        {options.file},
        "Graphviz cannot lay this out within 20 s; draw a smaller automaton, or write .dot");
  } else {
    throw GraderError("Graphviz is not installed; install it, or write .dot or .tex");
  }
  return Done;
}

ExitStatus convert_command(const ConvertOptions& options) {
  const std::string format = format_of(options, {{".txt", "table"},
                                                 {".csv", "csv"},
                                                 {".md", "markdown"},
                                                 {".yaml", "yaml"},
                                                 {".yml", "yaml"},
                                                 {".jff", "jflap"}});
  const Description description = read_and_warn(language_in(options.file));
  if (format == "jflap") {
    deliver(options, std::visit([](const auto& value) { return jflap_text(value); }, description));
  } else if (format == "yaml") {
    deliver(options, yaml_text(description));
  } else {
    if (std::holds_alternative<Expression>(description))
      warn("the regex is written as Thompson's ε-NFA");
    const std::map<std::string, TableStyle> styles{{"table", TableStyle::Aligned},
                                                   {"csv", TableStyle::Csv},
                                                   {"markdown", TableStyle::Markdown}};
    deliver(options, table_text(as_table(as_automaton(description)), styles.at(format)));
  }
  return Done;
}

}  // namespace trellis::grader
