// The one unit that includes CLI11, which is slow to compile.
#include <CLI/CLI.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "sandbox/scratch.hpp"

namespace trellis::grader {
namespace {

// Parsing only picks the command, which runs afterwards.
using Command = std::function<ExitStatus()>;

template <class Options>
Options& add_action(CLI::App& app, Command& chosen,
                    const std::function<ExitStatus(const Options&)>& action) {
  auto options = std::make_shared<Options>();
  app.callback([=, &chosen] { chosen = [=] { return action(*options); }; });
  return *options;
}

void add_list_and_start(CLI::App& app, Command& chosen) {
  CLI::App& list = *app.add_subcommand("list", "List the exercises in teaching order");
  auto& listing = add_action<ListOptions>(list, chosen, list_command);
  list.add_flag("--json", listing.json, "Print JSON");
  list.add_flag("--bank", listing.bank, "The ready design tasks instead");

  CLI::App& start =
      *app.add_subcommand("start", "Write an exercise's task and starter, or a sheet to fill in");
  auto& options = add_action<StartOptions>(start, chosen, start_command);
  start.add_option("ID", options.id, "The exercise, or a task of the bank")->required();
  start.add_option("DIR", options.folder,
                   "Where to write them (default: ./ID). Nothing is overwritten");
  start.add_flag("--written", options.written, "A task to work by hand instead");
  start.add_option("--seed", options.seed, "Each seed gives another written task (default: 1)")
      ->each([&options](const std::string&) { options.written = true; });
  start.footer(
      "Examples: trellis start horspool\n          trellis start subset-construction --written "
      "--seed 7");
}

void add_check(CLI::App& app, Command& chosen) {
  CLI::App& check = *app.add_subcommand("check", "Try your work on the sample cases");
  auto& options = add_action<CheckOptions>(check, chosen, check_command);
  check.add_option("DIR", options.path, "An exercise's folder or file, or a folder of several");
  check.add_flag("--json", options.json, "Print JSON");
  auto* watch = check.add_flag("--watch", options.watch, "Check again whenever a file is saved");
  auto* one = check.add_option("--case", options.only_case, "Show just the case with this name");
  check.add_flag("--thorough", options.thorough, "Add generated cases like the grader's")
      ->excludes(one);
  check.add_flag("--save", options.save, "Keep the smallest failing input in ID.cases.yaml")
      ->excludes(one)
      ->excludes(watch);
  check.add_flag("--debug", options.debug, "Build a program that runs the case under gdb")
      ->needs(one);
  check.footer("Example: trellis check horspool --case banana");
}

void add_solve(CLI::App& app, Command& chosen) {
  CLI::App& solve = *app.add_subcommand("solve", "Print the reference's answer for an input");
  auto& options = add_action<SolveOptions>(solve, chosen, solve_command);
  solve.add_option("ID", options.id, "The construction")->required();
  solve.add_option("FILE", options.file, "The input in YAML, or - for stdin");
  solve.add_flag("--json", options.json, "Print JSON");
  auto* steps = solve.add_flag("--steps", options.steps, "Show the working");
  solve.add_option("--emit", options.emit, "For bit-vector-run: print the automaton as a program")
      ->check(CLI::IsMember({"cpp"}))
      ->excludes(steps)
      ->excludes("--json");
  solve
      .add_option("-o,--out", options.out,
                  "Write the working as an HTML page, or the program, to this file")
      ->excludes("--json");
  for (const auto& [key, is_list] : input_flags()) {
    solve
        .add_option("--" + key +
                    (key.find('_') == std::string::npos ? "" : ",--" + replace_all(key, "_", "-")))
        ->description(is_list ? "One item of this list; repeat it for each"
                              : "This key of the input")
        ->type_name("TEXT")
        ->group("Instead of FILE")
        ->take_all()
        ->each([&options, key = key](const std::string& value) {
          options.flags[key].push_back(value);
        });
  }
  solve.footer("Example: trellis solve horspool --pattern abcab --text abdabcabcab");
}

void add_file_tools(CLI::App& app, Command& chosen) {
  CLI::App& equiv =
      *app.add_subcommand("equiv", "Say whether two automata or regexes have one language");
  auto& options = add_action<EquivOptions>(equiv, chosen, equiv_command);
  equiv.add_option("A", options.a, "A table, YAML or JFLAP file")->required();
  equiv.add_option("B", options.b, "Another")->required();
  equiv.add_flag("--json", options.json, "Print JSON");

  const auto add_converter = [&](CLI::App& command, ExitStatus (*action)(const ConvertOptions&),
                                 const char* formats) {
    auto& own = add_action<ConvertOptions>(command, chosen, action);
    command.add_option("FILE", own.file, "A table, YAML or JFLAP file")->required();
    command.add_option("-o,--out", own.out,
                       "The file to write; its ending gives the format (default: stdout)");
    command.add_option("--to", own.format, formats);
  };
  add_converter(*app.add_subcommand("draw", "Draw an automaton"), draw_command,
                "svg, png, dot or tikz");
  add_converter(*app.add_subcommand("convert", "Write an automaton or a regex in another format"),
                convert_command, "table, csv, markdown, yaml or jflap");
}

void add_instructors_commands(CLI::App& app, Command& chosen) {
  CLI::App& handout = *app.add_subcommand("handout", "Write what students get, and the answer key");
  auto& sheets = add_action<HandoutOptions>(handout, chosen, handout_command);
  handout
      .add_option("ASSIGNMENT", sheets.assignment, "An assignment.yaml, or a folder that holds one")
      ->required();
  handout.add_option("--roster", sheets.roster,
                     "The students' ids: one on each line, or a CSV file with a column 'id'");
  handout.add_option("--out", sheets.out, "The folder to write")->required();

  CLI::App& grade = *app.add_subcommand("grade", "Grade a class");
  auto& options = add_action<GradeOptions>(grade, chosen, grade_command);
  grade
      .add_option("SUBMISSIONS", options.submissions, "A folder with a subfolder for each student")
      ->required();
  grade.add_option("--out", options.out, "The folder for marks and pages")->required();
  grade.add_option("--assignment", options.assignment, "Default: SUBMISSIONS/assignment.yaml");
  grade.add_option("--jobs", options.jobs, "How many at a time (default: all cores)")
      ->check(CLI::Range(1, 256));
  grade.add_flag("--unconfined", options.unconfined, "Go on even if no confinement is available");
  grade.footer("Example: trellis grade fixtures/sample-class --out report");

  CLI::App& verify = *app.add_subcommand("verify", "Prove exercises sound");
  verify.add_option("ID", add_action<Strings>(verify, chosen, verify_command),
                    "Default: all of them");
}

ExitStatus run(int argc, char** argv) {
  CLI::App app("Exercises and an autograder for a course on finite automata and text search.",
               "trellis");
  app.require_subcommand(0, 1);
  Command chosen;
  add_list_and_start(app, chosen);
  add_check(app, chosen);
  add_solve(app, chosen);
  add_file_tools(app, chosen);
  add_instructors_commands(app, chosen);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? Done : BadInput;
  }
  if (chosen) return chosen();
  tell(app.help());
  return BadInput;
}

}  // namespace
}  // namespace trellis::grader

int main(int argc, char** argv) {
  using namespace trellis::grader;
  try {
    clean_up_on_interrupt();
    return run(argc, argv);
  } catch (const InputError& error) {
    tell(error.what());
    return BadInput;
  } catch (const std::exception& error) {
    tell(std::string("trellis: ") + error.what());
    return OwnFault;
  }
}
