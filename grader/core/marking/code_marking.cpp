#include "marking/code_marking.hpp"

#include <fmt/format.h>

#include "formats/unicode.hpp"
#include "marking/case_credit.hpp"
#include "marking/compile_errors.hpp"
#include "marking/faults.hpp"
#include "marking/missing_includes.hpp"
#include "marking/signature.hpp"

namespace trellis::grader {
namespace {

constexpr double hurried_cpu_seconds = 0.05;

// Adds to `source` the standard headers that it lacks.
Compiled compile_leniently(const Compiler& compile, Source& source, Notes& notes) {
  Compiled program = compile(source);
  if (program.run || !program.limit.empty()) return program;
  const auto [blamed, to_add] = missing_includes(source, program.output);
  if (blamed.empty()) return program;
  source.includes = to_add;
  program = compile(source);
  if (program.run) {
    notes.say(
        Disclosure::Hints,
        fmt::format("{} lacks #include <{}>. Some compilers do without, so this costs nothing.",
                    source.file_name, join(blamed, "> and <")));
  }
  return program;
}

void explain_failed_build(const Compiler& compile, const Suite& suite, const Source& source,
                          const Compiled& program, Notes& notes) {
  const Exercise& exercise = suite.task.exercise;
  const std::string& output = program.output;
  Document errors = explain_compile_errors(output, source);
  if (errors.empty()) {
    // Nothing points at the student's file, so see first that the compiler works at all.
    const Compiled starter = compile(source_for(suite.task, {.text = exercise.starter}));
    if (!starter.run) {
      throw GraderError("the compiler fails even on the starter: " +
                        shortened(starter.output, 500));
    }
    if (program.limit.empty()) errors.emplace_back(Listing{"", shortened(output, 1000)});
  }
  notes.say(Disclosure::Hints, source.file_name + " does not compile.");
  if (!program.limit.empty()) {
    notes.say(Disclosure::Hints, fmt::format("Compiling it needs more than {}.", program.limit));
  }
  for (const Part* part : suite.construction().parts) {
    if (!blames_signature(output, part->function)) continue;
    const Document words = explain_signature(part->function, exercise.header, source);
    errors.insert(errors.begin(), words.begin(), words.end());
  }
  for (const Block& block : errors) notes.add(Disclosure::Hints, block);
}

void run_parts(const Suite& suite, const Source& source, const Compiled& program,
               TaskResult& result) {
  const Exercise& exercise = suite.task.exercise;

  const Solver solver{
      .attempt =
          [&](const Part& part, const PreparedCase& test, bool hurry) {
            RunLimits limits = exercise.limits;
            if (hurry) limits.cpu_seconds = hurried_cpu_seconds;
            return outcome_of(part, test, program.run(test.request, limits), limits);
          },
      .explain_crash =
          [&](const PreparedCase& test, const std::string& cause) {
            const std::optional<Run> run =
                program.run_sanitized ? program.run_sanitized(test.request, exercise.limits)
                                      : std::nullopt;
            return run ? explain_fault(run->printed, source, cause) : Document{};
          },
      .explain_absence =
          [&](const Part& part) {
            return explain_signature(part.function, exercise.header, source);
          }};

  std::vector<PartCredit> credits;
  result.verdict = Verdict::Passed;
  double worst_loss = 0;  // the task takes the verdict of the part that loses most
  for (const PartCases& asked : suite.parts) {
    const auto [part, credit] = assess_part(suite, asked, solver);
    result.parts.push_back(part);
    credits.push_back(credit);
    if (const double loss = asked.weight * (1 - credit.counted.right); loss > worst_loss) {
      worst_loss = loss;
      result.verdict = part.verdict;
    }
  }
  excuse_consequences(credits);
  const bool is_worth_a_word = !result.is_untouched() && !suite.one_case &&
                               !(suite.is_practice && result.verdict == Verdict::Passed);
  const char* lead = suite.is_practice ? "On these cases the mark would be" : "The mark is";
  award(mark_for(credits, suite.task.prices), suite.task.points, is_worth_a_word ? lead : "",
        result);
  if (result.is_untouched()) {
    result.notes.say(Disclosure::Hints, source.file_name +
                                            " is still the starter. Put your own code "
                                            "in place of each kit::not_written_yet().");
  }
}

}  // namespace

Source source_for(const Task& task, const HandedIn& answer) {
  const Exercise& exercise = task.exercise;
  return {.exercise = exercise.id(),
          .file_name = task.id + ".cpp",
          .text = answer.text,
          .headers = answer.headers,
          .own_header = exercise.custom ? exercise.header : "",
          .parts_object = exercise.parts_object};
}

TaskResult mark_code(const Compiler& compile, const Suite& suite, const HandedIn& answer) {
  TaskResult result = result_for(suite.task, answer);
  if (answer.state != HandedIn::State::Found) return result;
  try {
    Source source = source_for(suite.task, answer);
    const Compiled program = compile_leniently(compile, source, result.notes);
    if (program.run) {
      run_parts(suite, source, program, result);
    } else {
      result.verdict = Verdict::CompileError;
      explain_failed_build(compile, suite, source, program, result.notes);
    }
  } catch (const std::exception& error) {
    return failed_to_grade(result, error);
  }
  return result;
}

}  // namespace trellis::grader
