// The one unit that includes CLI11, which is slow to compile.
#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/misuse.hpp"
#include "formats/limits.hpp"
#include "student/solve_input.hpp"
#include "system/scratch.hpp"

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
  list.footer("Example: trellis list --bank");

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
  check.add_option("DIR", options.path, "An exercise's id, folder or file, or a folder of several");
  check.add_flag("--json", options.json, "Print JSON");
  auto* watch = check.add_flag("--watch", options.watch, "Check again whenever a file is saved");
  auto* one = check.add_option("--case", options.only_case, "Show just the case with this name");
  check.add_flag("--thorough", options.thorough, "Count all kinds of case, large ones too")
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
  solve.add_option("ID", options.id, "The construction, or a folder of your own")->required();
  solve.add_option("FILE", options.file, "The input in YAML, or - for stdin");
  solve.add_flag("--json", options.json, "Print JSON");
  auto* steps = solve.add_flag("--steps", options.steps, "Show the derivation");
  solve.add_option("--emit", options.emit, "For bit-vector-run: print the automaton as a program")
      ->check(CLI::IsMember({"cpp"}))
      ->excludes(steps)
      ->excludes("--json");
  solve
      .add_option("-o,--out", options.out,
                  "Write the derivation as an HTML page, or the program, to this file")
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
  equiv
      .add_option("A", options.a,
                  "A file with an automaton or a regex, a regex itself, or - for stdin")
      ->required();
  equiv.add_option("B", options.b, "Another")->required();
  equiv.add_flag("--json", options.json, "Print JSON");
  equiv.footer(
      "Examples: trellis equiv mine.jff theirs.txt\n          trellis equiv mine.jff '(a+b)*abb'");

  const auto add_converter = [&](CLI::App& command, ExitStatus (*action)(const ConvertOptions&),
                                 const char* formats) {
    auto& own = add_action<ConvertOptions>(command, chosen, action);
    command
        .add_option("FILE", own.file,
                    "A file with an automaton or a regex, a regex itself, or - for stdin")
        ->required();
    command.add_option("-o,--out", own.out,
                       "The file to write; its ending gives the format (default: stdout)");
    command.add_option("--to", own.format, formats);
    command.footer("Example: trellis " + command.get_name() + " nfa.txt -o " +
                   (action == draw_command ? "nfa.svg" : "nfa.jff"));
  };
  add_converter(*app.add_subcommand("draw", "Draw an automaton, or the one in a .task.yaml"),
                draw_command, "svg, png, dot or tikz");
  add_converter(*app.add_subcommand("convert", "Write an automaton or a regex in another format"),
                convert_command, "table, csv, markdown, yaml or jflap");
}

void add_preparing(CLI::App& app, Command& chosen) {
  CLI::App& own = *app.add_subcommand("new", "Begin an exercise of your own");
  auto& fresh = add_action<NewOptions>(own, chosen, new_command);
  own.add_option(
         "ID", fresh.id,
         "A new name; or a construction to adapt; or the example product, complement or shift-or")
      ->required();
  own.add_option("DIR", fresh.folder,
                 "Where to write its files (default: ./ID). Nothing is overwritten");
  own.add_option("--input", fresh.input,
                 "What a new one is given, as NAME:KIND,… The kinds are word, pattern, words, "
                 "number, dfa, complete-dfa, nfa and regex")
      ->allow_extra_args(false)
      ->excludes(
          own.add_option("--like", fresh.like, "Or the construction whose inputs it borrows"));
  own.footer(
      "Examples: trellis new count-runs --input text:word,k:number\n          trellis new kmp "
      "borders-only");

  CLI::App& fill =
      *app.add_subcommand("fill", "Print a fixture file with its expected values filled in");
  auto& filling = add_action<FillOptions>(fill, chosen, fill_command);
  fill.add_option("FILE", filling.file, "Cases with a name and an input")->required();
  fill.add_option("-o,--out", filling.out,
                  "The file to write, which may be FILE. Comments are not kept");
  fill.footer("Example: trellis fill borders-only/sample.yaml -o borders-only/sample.yaml");

  CLI::App& verify = *app.add_subcommand("verify", "Prove exercises sound");
  verify.add_option("ID", add_action<Strings>(verify, chosen, verify_command),
                    "An id, or a folder of your own (default: all ids)");
  verify.footer("Example: trellis verify kmp ./borders-only");

  CLI::App& handout = *app.add_subcommand("handout", "Write what students get, and the answer key");
  auto& sheets = add_action<HandoutOptions>(handout, chosen, handout_command);
  handout
      .add_option("ASSIGNMENT", sheets.assignment, "An assignment.yaml, or a folder that holds one")
      ->required();
  handout.add_option("--roster", sheets.roster,
                     "The students: one id on each line, a CSV file with a column 'id', or a "
                     "course system's sheet");
  handout.add_option("--out", sheets.out, "The folder to write")->required();
  handout.add_flag("--print", sheets.print, "Write a paper exam instead: print.html, and key.html");
  handout.footer("Example: trellis handout assignment.yaml --roster roster.csv --out handout");

  CLI::App& workbook =
      *app.add_subcommand("workbook", "Write one web page for practice on the whole course");
  auto& page = add_action<WorkbookOptions>(workbook, chosen, workbook_command);
  workbook.add_option("--out", page.out, "The folder for index.html")->required();
  workbook.add_flag("--code", page.code, "Add the code exercises, and a compiler beside the page");
  workbook.footer("Example: trellis workbook --out practice --code");
}

void add_class_options(CLI::App& command, ClassFiles& options) {
  command.add_option("--assignment", options.assignment,
                     "Default: the assignment.yaml inside, or else beside the archive");
  command.add_option("--roster", options.roster, "Adds names, and those who handed in nothing");
  command.add_option("--worksheet", options.worksheet,
                     "The course system's own sheet, to be filled in");
  command.add_option(
      "--overrides", options.overrides,
      "Extensions, excuses and set marks (default: overrides.yaml beside the assignment)");
  command.add_option("--marks", options.marks,
                     "Marks given by hand (default: manual-marks.csv under --out)");
}

void add_grading(CLI::App& app, Command& chosen) {
  CLI::App& grade =
      *app.add_subcommand("grade", "Grade a class; run again, it redoes only what has changed");
  auto& options = add_action<GradeOptions>(grade, chosen, grade_command);
  grade.add_option("SUBMISSIONS", options.files.submissions,
                   "A course system's download, or a folder with a subfolder for each student; "
                   "none for a class on paper");
  grade.add_option("--out", options.files.out, "The folder for marks and pages")->required();
  add_class_options(grade, options.files);
  auto* only =
      grade.add_option("--only", options.only, "Regrade this student, and leave the others' marks")
          ->allow_extra_args(false);
  grade.add_option("--shard", options.shard, "Grade part I of N, for `merge`")
      ->type_name("I/N")
      ->excludes(only);
  grade.add_option("--jobs", options.jobs, "How many at a time (default: all cores)")
      ->check(CLI::Range(1, 256));
  grade.add_flag("--unconfined", options.unconfined, "Go on even if no confinement is available");
  grade.footer(
      "Examples: trellis grade fixtures/sample-class --out report\n          trellis grade "
      "moodle.zip --assignment hw2.yaml --worksheet grades.csv --out report");

  CLI::App& merge = *app.add_subcommand("merge", "Join the shards of one run into its report");
  auto& joining = add_action<MergeOptions>(merge, chosen, merge_command);
  merge.add_option("SHARDS", joining.shards, "The folders that the shards were written into")
      ->required();
  merge.add_option("--out", joining.out, "The folder for marks and pages")->required();
  merge.footer("Example: trellis merge part1 part2 --out report");
}

void add_platforms(CLI::App& app, Command& chosen) {
  CLI::App& bundle = *app.add_subcommand("export", "Write what a grading platform or Slurm runs");
  auto& options = add_action<ExportOptions>(bundle, chosen, export_command);
  options.files.submissions = ".";
  bundle.add_option("TARGET", options.target, "gradescope, prairielearn, autolab, vpl or slurm")
      ->required();
  bundle.add_option("SOURCE", options.files.submissions,
                    "The assignment or its folder; for slurm, the submissions (default: .)");
  bundle.add_option("-o,--out", options.files.out,
                    "Default: autograder.zip, or a folder named for the target");
  add_class_options(bundle, options.files);
  bundle
      .add_option("--shards", options.shards, "For slurm: the size of the job array (default: 8)")
      ->check(CLI::Range(1, 10000));
  bundle.footer(
      "Examples: trellis export gradescope assignment.yaml\n          trellis export slurm "
      "submissions.zip --shards 20 --out jobs");

  CLI::App& one =
      *app.add_subcommand("autograde", "Grade one submission for a platform, as the bundles do");
  auto& single = add_action<AutogradeOptions>(one, chosen, autograde_command);
  one.add_option("PLATFORM", single.platform, "gradescope, prairielearn, autolab or vpl")
      ->required();
  one.add_option("DIR", single.submission, "The student's files")->required();
  one.add_option("--assignment", single.assignment, "The bundle's folder of that name")->required();
  one.add_option("--out", single.out, "The result, which is rewritten after each task")->required();
  one.add_option("--metadata", single.metadata, "Gradescope's submission_metadata.json");
  one.add_flag("--consume", single.consume, "Delete the assignment's files once they are read");
  one.footer("Example: trellis autograde gradescope s01 --assignment . --out results.json");
}

Strings flags_in(const CLI::App& command) {
  Strings flags;
  for (const CLI::Option* option : command.get_options()) {
    if (!option->get_lnames().empty()) flags.push_back("--" + option->get_lnames().front());
  }
  return flags;
}

// The script asks the program for its words, since the layout of --help is CLI11's to change.
void add_completion(CLI::App& app, Command& chosen) {
  CLI::App& completion = *app.add_subcommand("completion", "Print the completion script for bash");
  CLI::Option* commands =
      completion.add_flag("--commands")->description("Print the commands instead");
  CLI::Option* flags = completion.add_option("--flags-of")
                           ->description("Print this command's flags instead")
                           ->type_name("NAME")
                           ->excludes(commands);
  completion.footer("Example: source <(trellis completion)");
  completion.callback([=, &app, &chosen] {
    Strings words;
    for (const CLI::App* command : app.get_subcommands([](const CLI::App*) { return true; })) {
      if (*commands) words.push_back(command->get_name());
      if (*flags && command->get_name() == flags->as<std::string>()) words = flags_in(*command);
    }
    const bool wants_script = !*commands && !*flags;
    chosen = [=] {
      if (wants_script) return completion_command();
      for (const std::string& word : words) print(word + '\n');
      return Done;
    };
  });
}

void add_upkeep(CLI::App& app, Command& chosen) {
  app.add_subcommand("doctor", "Report the compiler, Graphviz and the confinement available")
      ->footer("Example: trellis doctor")
      ->callback([&chosen] { chosen = doctor_command; });
  add_completion(app, chosen);
  app.set_version_flag("--version", "trellis " TRELLIS_VERSION);
  app.footer(
      "Examples: trellis start horspool\n          trellis check horspool\n          trellis grade "
      "submissions.zip --assignment hw2.yaml --out report\n"
      "Each command has a --help of its own.");
}

// Last first, as CLI11 takes them. It would read `--text=` as waiting for a value.
Strings arguments_of(int argc, char** argv) {
  Strings arguments;
  for (int i = argc - 1; i > 0; --i) {
    std::string argument = argv[i];
    if (argument.starts_with("--") && argument.find('=') + 1 == argument.size()) {
      argument.pop_back();
      arguments.emplace_back();
    }
    arguments.push_back(argument);
  }
  if (!arguments.empty() && arguments.back() == "help") {
    arguments.pop_back();
    arguments.insert(arguments.begin(), "--help");
  }
  return arguments;
}

// They may stand before or after any command.
void add_limits(CLI::App& app) {
  for (const LimitRow& row : limit_rows()) {
    app.add_option_function<long>(
           row.flag, [&row](long value) { set_limit(row.limit, value); },
           fmt::format("{} (default: {})", row.meaning, row.usual))
        ->check(CLI::Range(1L, row.highest).description(""))
        ->type_name("N")
        ->group("Limits, for any command");
  }
}

// The commands before the flags, nearly all of which are limits.
class CommandsFirst : public CLI::Formatter {
 public:
  std::string make_help(const CLI::App* app, std::string name,
                        CLI::AppFormatMode mode) const override {
    if (app->get_parent() != nullptr) return Formatter::make_help(app, name, mode);
    return make_description(app) + make_usage(app, name) + make_subcommands(app, mode) + '\n' +
           make_footer(app) + make_groups(app, mode);
  }
};

ExitStatus refuse(const CLI::App& app, const CLI::ParseError& error) {
  if (error.get_exit_code() != 0) {
    std::map<std::string, Strings> flags{{"", flags_in(app)}};
    for (const CLI::App* command : app.get_subcommands([](const CLI::App*) { return true; }))
      flags[command->get_name()] = flags_in(*command);
    const std::vector<CLI::App*> given = app.get_subcommands();
    const std::string message =
        misuse_message(flags, given.empty() ? "" : given[0]->get_name(), app.remaining(true));
    if (!message.empty()) throw InputError(message);
  }
  return app.exit(error) == 0 ? Done : BadInput;
}

ExitStatus run(int argc, char** argv) {
  CLI::App app("Exercises and an autograder for a course on finite automata and text search.",
               "trellis");
  app.formatter(std::make_shared<CommandsFirst>());
  app.require_subcommand(0, 1);
  app.fallthrough();
  add_limits(app);
  Command chosen;
  add_list_and_start(app, chosen);
  add_check(app, chosen);
  add_solve(app, chosen);
  add_file_tools(app, chosen);
  add_preparing(app, chosen);
  add_grading(app, chosen);
  add_platforms(app, chosen);
  add_upkeep(app, chosen);
  try {
    app.parse(arguments_of(argc, argv));
  } catch (const CLI::ParseError& error) {
    return refuse(app, error);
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
