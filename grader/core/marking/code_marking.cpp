#include "marking/code_marking.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "marking/assessment.hpp"
#include "marking/case_credit.hpp"
#include "marking/compile_errors.hpp"
#include "marking/missing_includes.hpp"
#include "marking/runner.hpp"
#include "marking/signature.hpp"
#include "marking/warnings.hpp"

namespace trellis::grader {
namespace {

// Adds to `source` the standard headers that it lacks.
Compiled compile_with_includes(const Compiler& compile, Source& source, Notes& notes) {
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

// Which other sources belong to a solution is a guess, so it is also tried without them.
Compiled compile_leniently(const Compiler& compile, Source& source, Notes& notes) {
  Compiled program = compile_with_includes(compile, source, notes);
  if (program.run || std::ranges::none_of(source.headers, is_compiled_apart)) return program;
  Source alone = source;
  std::erase_if(alone.headers, is_compiled_apart);
  Compiled other = compile_with_includes(compile, alone, notes);
  if (!other.run) return program;
  Strings names;
  for (const NamedText& file : source.headers) {
    if (is_compiled_apart(file)) names.push_back(file.name);
  }
  notes.say(Disclosure::Hints,
            fmt::format("{} does not compile together with {}, so it is taken alone.",
                        source.file_name, join(names, " and ")));
  source = std::move(alone);
  return other;
}

void tell_of_odd_spaces(const HandedIn& answer, const Source& source, Notes& notes) {
  const Strings given = lines_of(answer.text);
  const Strings plain = lines_of(source.text);
  const auto odd = std::mismatch(given.begin(), given.end(), plain.begin(), plain.end()).first;
  if (odd == given.end()) return;
  notes.say(Disclosure::Hints,
            fmt::format("{}:{}: this line has a no-break space or another character that cannot be "
                        "seen, perhaps from a web page. It costs nothing here, but your own "
                        "compiler may refuse it.",
                        source.file_name, odd - given.begin() + 1));
}

void show_warnings(const Source& source, const Compiled& program, TaskResult& result) {
  const auto fails = [](const PartResult& part) {
    return part.started && part.verdict != Verdict::Passed && part.verdict != Verdict::CompileError;
  };
  if (std::ranges::none_of(result.parts, fails)) return;
  result.warnings = telling_warnings(program.output, source, result.mistakes().empty());
  for (const Clue& warning : result.warnings) result.notes.add(Disclosure::Hints, warning.block());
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

void run_parts(const Suite& suite, const Source& source, const Solver& solver, TaskResult& result) {
  Assessor assessor(suite, solver);
  std::vector<PartCredit> credits;
  result.verdict = Verdict::Passed;
  double worst_loss = 0;  // the task takes the verdict of the part that loses most
  for (const PartCases& asked : suite.parts) {
    const auto [part, credit] = assessor.assess(asked);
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
  std::vector<NamedText> headers = answer.headers;
  for (NamedText& header : headers) {
    header.content = with_plain_spaces(header.content);
    if (header.name == task.id + ".cpp") header.name.insert(0, "_");
  }
  return {.exercise = exercise.id(),
          .file_name = task.id + ".cpp",
          .text = with_plain_spaces(answer.text),
          .headers = headers,
          .own_header = exercise.custom ? exercise.header : "",
          .parts_object = exercise.parts_object};
}

TaskResult mark_code(const Compiler& compile, const Suite& suite, const HandedIn& answer) {
  TaskResult result = result_for(suite.task, answer);
  if (answer.state != HandedIn::State::Found) return result;
  try {
    Source source = source_for(suite.task, answer);
    tell_of_odd_spaces(answer, source, result.notes);
    const Compiled program = compile_leniently(compile, source, result.notes);
    if (program.run) {
      Runner runner(compile, suite.task.exercise, source, program);
      run_parts(suite, source, runner.solver(), result);
      show_warnings(source, program, result);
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
