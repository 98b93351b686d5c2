#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "feedback/task_data.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"
#include "intake/answers.hpp"
#include "student/course_progress.hpp"
#include "system/bytes.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

// With no task to go by, all that can be said is how the file reads.
ExitStatus check_lone_file(const CheckOptions& options) {
  const Description description = read_and_warn({options.path, read_document(options.path)});
  if (options.json) {
    print(to_json(parse_yaml(yaml_text(description), options.path), true) + '\n');
    return Done;
  }
  const auto* expression = std::get_if<Expression>(&description);
  Figure figure = expression != nullptr ? reading_figure(expression->regex, expression->alphabet)
                                        : transition_figure(std::get<Automaton>(description));
  figure.caption = "Read as";
  print(document_text(
      {SideBySide{figure}, Paragraph{"There is no task file beside it, so it is not judged."}},
      stdout_style()));
  return Done;
}

// Or else it is one exercise's own folder, which may hold its code and sheets.
bool is_of_several(const std::vector<Checked>& checked, const fs::path& path) {
  return std::ranges::any_of(checked, [&](const Checked& each) {
    return each.work.exercise_id() != checked[0].work.exercise_id() ||
           (fs::is_directory(path) && !fs::equivalent(each.work.folder(), path));
  });
}

bool is_a_handout(const fs::path& folder) {
  std::error_code error;
  return fs::is_regular_file(folder / cover_name, error) &&
         read_bytes(folder / cover_name).find(cover_heading) != npos;
}

void print_result(const Checked& checked, const CheckOptions& options) {
  const auto& [work, result] = checked;
  print(task_text(result, Disclosure::Full, stdout_style()));
  if (result.verdict == Verdict::Readable)
    print("\nThis task is marked when you hand it in. See that the above is what you mean.\n");
  if (result.verdict != Verdict::Passed || !options.only_case.empty() || work.is_written()) return;
  if (!options.thorough) {
    print(
        "\nThe small practice cases pass as well.\nGrading uses more cases than these. Try cases "
        "like them with: trellis check "
        "--thorough\n");
  } else if (const std::string next = start_of_next(work.exercise_id()); !next.empty()) {
    print("\nNext: " + next + '\n');
  }
}

void print_results(const std::vector<Checked>& checked, const CheckOptions& options) {
  if (options.json) {
    Data tasks = Data::list();
    for (const Checked& each : checked) tasks.push(task_data(each.result, Disclosure::Full));
    return print(to_json(Data::map({{"format", 1}, {"tasks", tasks}}), !options.watch) + '\n');
  }
  if (options.only_case.empty() && is_of_several(checked, options.path))
    return print(progress_text(checked, is_a_handout(options.path), stdout_style()));
  for (const Checked& each : checked) {
    if (checked.size() > 1)
      print(fmt::format("{}{}:\n", &each == checked.data() ? "" : "\n", answer_file(each)));
    print_result(each, options);
  }
}

ExitStatus check_once(Checker& checker, const CheckOptions& options) {
  std::vector<Work> works = find_work(options.path);
  if (works.empty()) return check_lone_file(options);
  if (!options.only_case.empty() && !std::ranges::all_of(works, &Work::is_written))
    std::erase_if(works, [](const Work& work) { return work.is_written(); });
  const std::vector<Checked> checked = checker.check(works);
  print_results(checked, options);
  ExitStatus status = Done;
  for (const Checked& each : checked) {
    if (options.save && !each.work.is_written()) checker.save_smallest(each);
    if (options.debug) checker.prepare_debugging(each.work);
    if (!each.result.is_done())
      status = std::max(status, each.result.verdict == Verdict::GraderError ? OwnFault : Failed);
  }
  return status;
}

[[noreturn]] void watch(Checker& checker, const CheckOptions& options) {
  find_work(options.path);  // a wrong path is an error even when watching
  for (std::string seen;; std::this_thread::sleep_for(std::chrono::milliseconds(150))) {
    const std::string now = stamps_in(options.path);
    if (now.empty() || now == seen) continue;
    seen = now;
    if (stdout_is_terminal()) print("\x1b[H\x1b[2J");
    try {
      check_once(checker, options);
    } catch (const InputError& error) {
      tell(error.what());
    }
    tell("\nWatching for changes. Ctrl-C stops.");
  }
}

}  // namespace

ExitStatus check_command(const CheckOptions& options) {
  Checker checker({options.only_case, options.thorough}, terminal());
  if (options.watch) watch(checker, options);
  return check_once(checker, options);
}

}  // namespace trellis::grader
