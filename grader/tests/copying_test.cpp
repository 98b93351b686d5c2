// What is listed as copied, and what is not.
#include <fmt/format.h>

#include "marking/code_shape.hpp"
#include "marking/code_tokens.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

// With other names for all that `kept` does not have, without comments, and on one line.
std::string disguised(const std::string& code, const std::string& kept) {
  const Strings known = code_tokens(kept);
  Strings tokens = code_tokens(code);
  for (std::string& token : tokens) {
    if (is_name(token) && std::ranges::count(known, token) == 0) token.insert(0, "my_");
  }
  return join(tokens, " ");
}

TEST(Copying, ADisguiseHidesNoLongModelAndNoModelIsAnothersCopy) {
  int compared = 0;
  for (const std::string& id : ids_with_code()) {
    const std::string starter = load_exercise(construction_named(id)).starter;
    const CodeShape model(solution_of(id), starter);
    EXPECT_EQ(CodeShape(disguised(solution_of(id), starter), starter).is_copy_of(model),
              model.is_long())
        << id;
    compared += model.is_long() ? 1 : 0;
    EXPECT_FALSE(CodeShape(starter, starter).is_copy_of(model)) << id;
    EXPECT_FALSE(
        CodeShape(solution_of(id == "kmp" ? "minimize" : "kmp"), starter).is_copy_of(model))
        << id;
  }
  EXPECT_GE(compared, 30);
}

class CopiedWork : public testing::Test, public Bench {
 protected:
  std::string review() {
    const Ran ran = run("trellis grade class --assignment a.yaml --out out");
    EXPECT_EQ(ran.status, 0) << ran.err;
    return read("out/review.csv");
  }
};

TEST_F(CopiedWork, TheModelSolutionIsListedAndKeepsItsMark) {
  write("a.yaml", "seed: s\ntasks: [{exercise: minimize, points: 5}]");
  write("class/s01/minimize.cpp",
        "// All my own work.\n" + replace_all(solution_of("minimize"), "\n  ", "\n\t"));
  EXPECT_THAT(review(), HasSubstr("minimize is the model solution"));
  EXPECT_EQ(parse_json(read("out/results.json")).at("students").items()[0].at("score").text(), "5");
  EXPECT_EQ(run("grep -rl 'model solution' out/students").out, "");
}

TEST_F(CopiedWork, WhatSolvePrintsIsListedAndTheSameAnswerByHandIsNot) {
  write("a.yaml",
        "seed: s\ntasks: [{id: t, exercise: kmp, answer: written, input: {pattern: abab, text: "
        "ababab}, points: 4}]");
  write("class/s01/t.txt", run("trellis solve kmp --pattern abab --text ababab --json").out);
  write("class/s02/t.txt", "border: 0 0 1 2\nends: 4, 6");
  EXPECT_THAT(review(),
              testing::AllOf(HasSubstr("s01"), HasSubstr("solve --json"), Not(HasSubstr("s02"))));
}

TEST_F(CopiedWork, TwoOddSlipsInCommonAreListedAndOneIsNot) {
  write("a.yaml",
        "seed: s\ntasks: [{id: t, exercise: kmp, answer: written, input: {pattern: abaababaab, "
        "text: abaababaab}, points: 4}]");
  const Strings borders{"0 0 1 1 2 3 2 3 4 5", "0 0 1 4 2 3 2 3 7 5", "0 0 1 1 2 3 2 3 4 9"};
  for (int i = 1; i <= 12; ++i) {
    const std::size_t kind = i <= 4 ? (i + 1) / 2 : 0;
    write(fmt::format("class/s{:02}/t.txt", i), "border: " + borders[kind] + "\nends: 10");
  }
  EXPECT_THAT(review(),
              testing::AllOf(HasSubstr("s01 and s02 have the same unusual wrong answers in t"),
                             Not(HasSubstr("s03")), Not(HasSubstr("s05"))));
}

}  // namespace
}  // namespace trellis::grader
