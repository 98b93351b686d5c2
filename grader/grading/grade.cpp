#include "grading/grade.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>

#include "formats/unicode.hpp"
#include "grading/compile_errors.hpp"
#include "grading/faults.hpp"
#include "judge/score.hpp"

namespace trellis::grader {
namespace {

constexpr double hurried_cpu_seconds = 0.05;

void explain_failed_build(const Sandbox& sandbox, const Suite& suite, const Source& source,
                          const Program& program, Notes& notes) {
  const Exercise& exercise = suite.task.exercise;
  const std::string& output = program.compiler_output();
  Document errors = explain_compile_errors(output, source);
  if (errors.empty()) {
    // Nothing points at the student's file, so see first that the compiler works at all.
    const Program starter(sandbox, source_for(suite.task, {.text = read_text(exercise.starter())}),
                          Build::Graded);
    if (!starter.compiled()) {
      throw GraderError("the compiler fails even on the starter: " +
                        shortened(starter.compiler_output(), 500));
    }
    if (program.compiler_limit().empty()) errors.emplace_back(Listing{"", shortened(output, 1000)});
  }
  notes.say(Disclosure::Hints, source.file_name + " does not compile.");
  if (!program.compiler_limit().empty()) {
    notes.say(Disclosure::Hints,
              fmt::format("Compiling it needs more than {}.", program.compiler_limit()));
  }
  for (const Part& part : suite.construction().parts) {
    if (!blames_signature(output, part.function)) continue;
    const Document words = explain_signature(part.function, read_text(exercise.header()), source);
    errors.insert(errors.begin(), words.begin(), words.end());
  }
  for (const Block& block : errors) notes.add(Disclosure::Hints, block);
}

void run_parts(const Sandbox& sandbox, const Suite& suite, const Source& source,
               const Program& program, TaskResult& result) {
  const Exercise& exercise = suite.task.exercise;
  std::optional<Program> sanitized;  // built at the first crash
  const Solver solver{
      .attempt =
          [&](const Part& part, const Test& test, bool hurry) {
            RunLimits limits = exercise.limits;
            if (hurry) limits.cpu_seconds = hurried_cpu_seconds;
            return outcome_of(part, test, program.run(test.request, limits), limits);
          },
      .explain_crash =
          [&](const Test& test, const std::string& cause) {
            if (!sandbox.layers().may_run_sanitized()) return Document{};
            if (!sanitized) sanitized.emplace(sandbox, source, Build::Sanitized);
            if (!sanitized->compiled()) return Document{};
            return explain_fault(sanitized->run(test.request, exercise.limits).printed, source,
                                 cause);
          },
      .explain_absence =
          [&](const Part& part) {
            return explain_signature(part.function, read_text(exercise.header()), source);
          }};

  std::vector<Share> shares;
  result.verdict = Verdict::Passed;
  double worst_loss = 0;  // the task takes the verdict of the part that loses most
  for (std::size_t i = 0; i < suite.tests.size(); ++i) {
    if (suite.tests[i].empty()) continue;
    const PartResult& part = result.parts.emplace_back(assess_part(suite, i, solver));
    shares.push_back({exercise.part_weights[i], part.credit});
    if (const double loss = exercise.part_weights[i] * (1 - part.credit); loss > worst_loss) {
      worst_loss = loss;
      result.verdict = part.verdict;
    }
  }
  result.credit = weighted_credit(shares);
  result.score = points_for(result.credit, suite.task.points);
  if (result.is_untouched()) {
    result.notes.say(Disclosure::Hints, source.file_name +
                                            " is still the starter. Put your own code "
                                            "in place of each kit::not_written_yet().");
  }
}

}  // namespace

Layers machine_layers(bool has_no_secrets) {
  Layers layers = probe_layers(data_folder() / "kit", layers_to_skip());
  layers.has_no_secrets = has_no_secrets;
  return layers;
}

Source source_for(const Task& task, const HandedIn& answer) {
  return {task.exercise.id(), task.id + ".cpp", answer.text, answer.headers};
}

Choosing one_result(const Task& task, const std::vector<HandedIn>& files,
                    const std::function<TaskResult(const HandedIn&)>& grade) {
  constexpr std::size_t most_files = 6;
  Choosing choosing;
  for (const HandedIn& file : files) {
    if (files.size() > most_files) {
      choosing.rivals.push_back(file.name);
      choosing.agree = false;
      continue;
    }
    TaskResult result = grade(file);
    if (result.verdict == Verdict::GraderError) return {result, {}};
    if (result.is_untouched() && (!choosing.rivals.empty() || &file != &files.back())) continue;
    if (choosing.rivals.empty()) choosing.result = result;
    if (!choosing.rivals.empty() && (!result.score || result.score != choosing.result.score))
      choosing.agree = false;
    choosing.rivals.push_back(file.name.empty() ? "one that cannot be read" : file.name);
  }
  if (!choosing.agree) {
    choosing.result = result_for(
        task, {HandedIn::State::Unreadable,
               "There are several answers to this task: " + shortened(join(choosing.rivals), 500) +
                   ". Keep one of them."});
  }
  return choosing;
}

TaskResult result_for(const Task& task, const HandedIn& answer) {
  TaskResult result{.id = task.id,
                    .exercise = task.exercise.id(),
                    .score = 0,
                    .max_score = task.points,
                    .is_code = !task.written};
  if (answer.state == HandedIn::State::Found) {
    result.file_name = answer.name;
    result.source = answer.text;
    result.headers = answer.headers;
  } else {
    result.verdict =
        answer.state == HandedIn::State::Missing ? Verdict::Missing : Verdict::Unreadable;
    result.notes.say(Disclosure::Mark, answer.text);
  }
  return result;
}

TaskResult failed_to_grade(const TaskResult& begun, const std::exception& error) {
  TaskResult result{.id = begun.id,
                    .exercise = begun.exercise,
                    .max_score = begun.max_score,
                    .source = begun.source,
                    .headers = begun.headers,
                    .is_code = begun.is_code};
  result.notes.say(
      Disclosure::Mark,
      fmt::format("The grader failed, so this task has no mark yet. The cause: {}", error.what()));
  return result;
}

TaskResult grade_task(const Sandbox& sandbox, const Suite& suite, const HandedIn& answer) {
  TaskResult result = result_for(suite.task, answer);
  if (answer.state != HandedIn::State::Found) return result;
  try {
    const Source source = source_for(suite.task, answer);
    const Program program(sandbox, source, Build::Graded);
    if (program.compiled()) {
      run_parts(sandbox, suite, source, program, result);
    } else {
      result.verdict = Verdict::CompileError;
      explain_failed_build(sandbox, suite, source, program, result.notes);
    }
  } catch (const std::exception& error) {
    return failed_to_grade(result, error);
  }
  return result;
}

void in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  std::once_flag once;
  std::exception_ptr first_error;
  const auto worker = [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        work(i);
      } catch (...) {
        next = count;
        std::call_once(once, [&] { first_error = std::current_exception(); });
      }
    }
  };
  {
    std::vector<std::jthread> threads;
    for (std::size_t i = 1; i < std::min<std::size_t>(count, jobs); ++i)
      threads.emplace_back(worker);
    worker();
  }
  if (first_error) std::rethrow_exception(first_error);
}

}  // namespace trellis::grader
