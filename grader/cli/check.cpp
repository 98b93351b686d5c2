#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/progress.hpp"
#include "course/kit_files.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"
#include "grading/grade.hpp"
#include "grading/written.hpp"
#include "report/records.hpp"

namespace trellis::grader {
namespace {

Suite suite_for(const Work& work, const CheckOptions& options) {
  const fs::path own = work.stem() += own_exercise_ending;
  Task task =
      practice_task(fs::exists(own) ? load_own_exercise(own) : load_exercise(*work.construction));
  if (fs::exists(work.cases_file())) {
    for (Case& each : read_fixtures(work.cases_file(), *work.construction, Group::Sample)) {
      task.fixtures.push_back(std::move(each));
    }
  }
  std::vector<Case> generated;
  if (!options.only_case.empty()) {
    Strings names;
    for (const Case& each : task.fixtures) names.push_back(each.name);
    task.fixtures = {Case(task.fixtures[Data(options.only_case).choice(names)])};
  } else if (options.thorough) {
    generated = generate_cases(task.exercise, practice_seed);
  }
  Suite suite = prepare_suite(task, generated);
  suite.one_case = !options.only_case.empty();
  suite.probes = generated.empty();
  return suite;
}

HandedIn own_answer(const Work& work) { return read_source(fs::absolute(work.file)); }

TaskResult check_written(const Work& work) {
  const Task task = read_task_file(work.file);
  return grade_written(task, *task.written->input, read_sheets(work.folder(), task.id),
                       task.written->self_check);
}

// With no task to go by, all that can be said is how the file reads.
ExitStatus check_lone_file(const CheckOptions& options) {
  const Description description = read_and_warn(options.path);
  if (options.json) {
    print(to_json(parse_yaml(yaml_text(description), options.path), true) + '\n');
    return Done;
  }
  Figure figure =
      std::visit([](const auto& value) { return show_value(value, "regex"); }, description);
  figure.caption = "Read as";
  print(document_text(
      {SideBySide{figure}, Paragraph{"There is no task file beside it, so it is not judged."}},
      stdout_style()));
  return Done;
}

void save_smallest(const Work& work, const TaskResult& result) {
  std::set<std::string> names;
  for (const PartResult& part : result.parts) {
    for (const Data& data : part.smallest_inputs) {
      names.insert(save_fixture(work.cases_file(), *work.construction,
                                work.construction->signature.read(data)));
    }
  }
  if (names.empty()) tell(work.file.string() + " has no failing input to save.");
  for (const std::string& name : names) {
    tell(fmt::format("Saved as {} in {}.", in_quotes(name), work.cases_file().string()));
  }
}

// A program with debug information, and a file with the case for each function to read.
void prepare_debugging(const Sandbox& sandbox, const Work& work, const Suite& suite) {
  const Program program(sandbox, source_for(suite.task, own_answer(work)), Build::Debug);
  if (!program.compiled()) return tell("There is nothing to debug until the file compiles.");
  const fs::path folder = work.folder() / ".trellis-debug";
  prepare_folder(folder);
  fs::remove(folder / "program");
  fs::copy_file(program.executable(), folder / "program");
  tell("To step through this case:");
  for (std::size_t i = 0; i < suite.tests.size(); ++i) {
    if (suite.tests[i].empty()) continue;
    const std::string& function = suite.construction().parts[i].function;
    write_file(folder / function, suite.tests[i].front().request);
    tell(
        fmt::format("  gdb -q -cd '{0}' -ex 'break {1}' -ex run --args .trellis-debug/program "
                    ".trellis-debug/{1}",
                    work.folder().string(), function));
  }
}

void print_results(const std::vector<Checked>& checked, const CheckOptions& options) {
  if (options.json) {
    Data tasks = Data::list();
    for (const Checked& each : checked) tasks.push(task_data(each.result, Disclosure::Full));
    return print(to_json(Data::map({{"format", 1}, {"tasks", tasks}}), !options.watch) + '\n');
  }
  const auto& [work, result] = checked.front();
  const bool in_subfolder =
      fs::is_directory(options.path) && !fs::equivalent(work.folder(), options.path);
  if (options.only_case.empty() && (checked.size() > 1 || in_subfolder)) {
    return print(progress_text(checked, stdout_style()));
  }
  print(task_text(result, Disclosure::Full, stdout_style()));
  if (result.verdict == Verdict::Readable)
    print("\nThis task is marked when you hand it in. See that the above is what you mean.\n");
  if (result.verdict != Verdict::Passed || !options.only_case.empty() || work.is_written()) return;
  if (!options.thorough) {
    print(
        "\nGrading uses more cases than these. Try cases like them with: trellis check "
        "--thorough\n");
  } else if (const std::string next = start_of_next(*work.construction); !next.empty()) {
    print("\nNext: " + next + '\n');
  }
}

// Results by the stamp of their files, so that watching redoes only what has changed.
using Known = std::map<std::string, TaskResult>;

ExitStatus check_once(std::optional<Sandbox>& sandbox, const CheckOptions& options, Known& known) {
  const std::vector<Work> works = find_work(options.path);
  if (works.empty()) return check_lone_file(options);
  if (!options.only_case.empty() && (works.size() > 1 || works[0].is_written())) {
    throw InputError("--case is for one exercise in code; name its .cpp file");
  }
  if (!sandbox && !std::ranges::all_of(works, &Work::is_written)) {
    sandbox.emplace(data_folder() / "kit", construction_ids(), machine_layers(true));
  }
  std::vector<Checked> checked(works.size());
  Strings stamps(works.size());
  {
    ProgressBar progress("checking", works.size());
    in_parallel(works.size(), usable_cores(), [&](std::size_t i) {
      stamps[i] = stamp_of(works[i]);
      const auto earlier = known.find(stamps[i]);
      checked[i].work = works[i];
      if (earlier != known.end()) {
        checked[i].result = earlier->second;
      } else if (works[i].is_written()) {
        checked[i].result = check_written(works[i]);
      } else {
        checked[i].result =
            grade_task(*sandbox, suite_for(works[i], options), own_answer(works[i]));
      }
      progress.advance();
    });
  }
  known.clear();
  for (std::size_t i = 0; i < works.size(); ++i) known[stamps[i]] = checked[i].result;

  print_results(checked, options);
  ExitStatus status = Done;
  for (const auto& [work, result] : checked) {
    if (options.save && !work.is_written()) save_smallest(work, result);
    if (options.debug) prepare_debugging(*sandbox, work, suite_for(work, options));
    if (!result.is_done())
      status = std::max(status, result.verdict == Verdict::GraderError ? OwnFault : Failed);
  }
  return status;
}

std::string stamps_in(const fs::path& path) {
  std::string stamps = fs::is_regular_file(path) ? stamp_of({nullptr, path}) : "";
  try {
    for (const Work& work : find_work(path)) stamps += stamp_of(work);
  } catch (const InputError&) {
    return "";  // an editor may take the file away for a moment while it saves
  }
  return stamps;
}

[[noreturn]] void watch(const CheckOptions& options) {
  find_work(options.path);  // a wrong path is an error even when watching
  std::optional<Sandbox> sandbox;
  Known known;
  for (std::string seen;; std::this_thread::sleep_for(std::chrono::milliseconds(150))) {
    const std::string now = stamps_in(options.path);
    if (now.empty() || now == seen) continue;
    seen = now;
    if (stdout_is_terminal()) print("\x1b[H\x1b[2J");
    try {
      check_once(sandbox, options, known);
    } catch (const InputError& error) {
      tell(error.what());
    }
    tell("\nWatching for changes. Ctrl-C stops.");
  }
}

}  // namespace

ExitStatus check_command(const CheckOptions& options) {
  if (options.watch) watch(options);
  std::optional<Sandbox> sandbox;
  Known known;
  return check_once(sandbox, options, known);
}

}  // namespace trellis::grader
