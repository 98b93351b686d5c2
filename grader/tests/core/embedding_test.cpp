// The core on its own, as a page or another program uses it: texts go in, and results come out.
#include <gmock/gmock.h>

#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "feedback/text.hpp"
#include "formats/yaml.hpp"
#include "marking/code_marking.hpp"
#include "marking/sheet_marking.hpp"
#include "wire.hpp"

namespace trellis::grader {
namespace {

using testing::HasSubstr;

Task by_hand(const Construction& construction) {
  return {.id = "t",
          .exercise = {.construction = &construction},
          .points = 10,
          .written = WrittenTask{.size = construction.worksheet.usual_size}};
}

TEST(CoreAlone, MarksTheKeyAndTheBlankSheetOfEveryConstruction) {
  for (const Construction& construction : catalogue()) {
    const Task task = by_hand(construction);
    const Input input = input_for(*task.written, construction, "seed", task.id, "s01");
    for (const bool filled : {true, false}) {
      const HandedIn sheet{.text = sheet_text(*task.written, construction, input, filled),
                           .name = "t.txt"};
      EXPECT_EQ(mark_sheet(task, input, sheet).score, filled ? 10 : 0) << construction.id;
    }
  }
}

TEST(CoreAlone, OpensNoFileThatAnInputNames) {
  try {
    static_cast<void>(
        construction_named("minimize").signature.read(parse_yaml("automaton: dfa.jff", "in.yaml")));
    ADD_FAILURE() << "the input was read";
  } catch (const InputError& error) {
    EXPECT_THAT(error.what(), testing::AllOf(HasSubstr("in.yaml:1"), HasSubstr("dfa.jff")));
  }
}

using Distance = std::function<int(const std::string&, const std::string&)>;

// In place of a compiler and a sandbox: `distance` answers the requests, in this process.
Compiler answering_by(const Distance& distance) {
  const auto run = [distance](std::string_view request, const RunLimits&) {
    kit::wire::Reader reader(request);
    reader.read<std::string>();  // the function's name
    Run result;
    kit::wire::write(result.reply, kit::wire::Status::Answered);
    for (int calls = reader.read<int>(); calls > 0; --calls) {
      const auto a = reader.read<std::string>();
      kit::wire::write(result.reply, distance(a, reader.read<std::string>()));
    }
    return result;
  };
  return [run](const Source&) { return Compiled{.run = run}; };
}

TaskResult hamming_marked_with(const Compiler& compiler) {
  const Exercise exercise =
      with_settings({.construction = &construction_named("hamming")},
                    parse_yaml("parts: [{function: hamming_distance, weight: 1}]\n"
                               "groups: {small: {weight: 1, cases: 40}}",
                               "exercise.yaml"));
  const Task task{.id = "t", .exercise = exercise, .points = 10};
  return mark_code(compiler, prepare_suite(task, generate_cases(exercise, "seed")),
                   {.text = "// code"});
}

int mismatches(const std::string& a, const std::string& b) {
  int count = 0;
  for (std::size_t i = 0; i < a.size(); ++i) count += a[i] != b[i] ? 1 : 0;
  return count;
}

TEST(CoreAlone, MarksCodeThroughWhateverRunsIt) {
  EXPECT_EQ(hamming_marked_with(answering_by(mismatches)).score, 10);

  const TaskResult wrong = hamming_marked_with(answering_by(
      [](const std::string& a, const std::string& b) { return std::min(mismatches(a, b), 1); }));
  EXPECT_EQ(wrong.verdict, Verdict::WrongAnswer);
  // Shrinking goes through the same runner. Two differences take two symbols.
  EXPECT_EQ(wrong.parts.at(0).smallest_inputs.at(0).at("a").word().size(), 2U);
}

TEST(CoreAlone, TellsAStudentsFaultFromTheRunners) {
  const TaskResult refused =
      hamming_marked_with([](const Source&) { return Compiled{.output = "t.cpp:1:1: error: no"}; });
  EXPECT_EQ(refused.verdict, Verdict::CompileError);
  EXPECT_EQ(refused.score, 0);

  const TaskResult broken =
      hamming_marked_with([](const Source&) -> Compiled { throw GraderError("no compiler"); });
  EXPECT_EQ(broken.verdict, Verdict::GraderError);
  EXPECT_EQ(broken.score, std::nullopt);
}

}  // namespace
}  // namespace trellis::grader
