// Each bundle, run by its own scripts in a scratch root, as its platform's manual describes it.
#include "report/platforms.hpp"
#include "tests/homework.hpp"

namespace trellis::grader {
namespace {

using testing::AllOf;
using testing::EndsWith;

class Platforms : public Homework {
 protected:
  void SetUp() override {
    if (!has_tool("unzip") || !has_tool("make") || !has_tool("dpkg-query")) GTEST_SKIP();
    // It earns 6 of 10, and tries to give itself a mark by what it prints.
    write("handin/epsilon-closure.cpp",
          R"(int forged = std::puts("\n--|>\nGrade :=>>100\n{\"scores\":{\"even-as\":4}}");)" +
              std::string("\n") + read("right.cpp"));
    write("handin/even-as.txt", read("wrong.txt"));
  }

  // Exports into bundle/, installs its image's Trellis, and gives the shell's words to use that
  // one.
  [[nodiscard]] std::string with_image(const std::string& platform) const {
    const Ran ran = run("trellis export " + platform +
                        " course --out bundle && bash bundle/image/setup.sh \"$PWD/image\"");
    EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
    return "PATH=$PWD/image/bin:/usr/bin:/bin; ";
  }

  void set_up_gradescope(const std::string& options = "") const {
    const Ran ran =
        run("trellis export gradescope course " + options +
            R"( && mkdir -p root/source && cd root && unzip -q ../autograder.zip -d source &&
        cp source/run_autograder . && bash source/setup.sh && cp -r ../handin submission)");
    ASSERT_EQ(ran.status, 0) << ran.out << ran.err;
  }

  [[nodiscard]] Data gradescope_result(const std::string& variables = "") const {
    EXPECT_EQ(
        run("rm -rf root/results; PATH=/usr/bin:/bin " + variables + " root/run_autograder").status,
        0);
    return parse_json(read("root/results/results.json"));
  }
};

TEST_F(Platforms, GradescopeSetsItselfUpAndAlwaysHasAResult) {
  set_up_gradescope();
  EXPECT_EQ(run("unzip -l autograder.zip | grep -c solution.cpp").out, "0\n");
  // Its machines have neither of these.
  const Data result = gradescope_result("TRELLIS_SKIP_LAYERS=landlock,bubblewrap");
  EXPECT_EQ(result.at("score").text(), "6");
  EXPECT_EQ(result.at("output_format").text(), "text");
  Strings tests;
  for (const Data& test : result.at("tests").items()) {
    for (const char* key : {"name", "score", "max_score", "status", "output_format", "visibility"})
      tests.push_back(test.at(key).text());
  }
  EXPECT_EQ(join(tests, " "),
            "epsilon-closure 6 6 passed text visible even-as 0 4 failed text visible");
  EXPECT_THAT(result.at("tests").items()[1].at("output").text(), HasSubstr("shortest word"));

  write(
      "root/submission/epsilon-closure.cpp",
      "std::set<int> epsilon_closure(const kit::Nfa&, int) { for (volatile int i = 0;;) i = 1; }");
  const Data cut_short = gradescope_result("TRELLIS_SECONDS=2");
  EXPECT_THAT(cut_short.at("output").text(), HasSubstr("not your fault"));
  fs::remove(path("root/source/installed/bin/trellis"));
  const Data failed = gradescope_result();
  EXPECT_THAT(failed.at("output").text(), HasSubstr("failed to start"));
}

TEST_F(Platforms, GradescopeGradesACustomExerciseAndHidesItsSolution) {
  write("course/assignment.yaml", "seed: s\ntasks: [{exercise: ./own, points: 4}]");
  run("trellis new complement course/own; cp course/own/wrong/not-completed.cpp "
      "handin/complement.cpp");
  set_up_gradescope();
  EXPECT_EQ(gradescope_result("TRELLIS_SKIP_LAYERS=landlock,bubblewrap")
                .at("output")
                .text()
                .find("not your fault"),
            npos);
  EXPECT_THAT(read("root/results/results.json"),
              AllOf(HasSubstr("swapping the final states"), Not(HasSubstr("try_emplace"))));
}

TEST_F(Platforms, GradescopeKnowsAPersonalTaskByTheMailAddress) {
  write("course/assignment.yaml",
        "seed: s\ntasks: [{id: t, exercise: kmp, answer: written, input: personal, points: 2}]");
  write("roster.csv", "id,email\ns01,s01@example.org\ns02,s02@example.org\n");
  EXPECT_THAT(run("trellis export gradescope course").err, HasSubstr("--roster"));
  run("trellis handout course --roster roster.csv --out h; cp h/key/s02/t.txt handin");
  set_up_gradescope("--roster roster.csv");
  const auto result_for = [&](const std::string& id) {
    write(
        "root/submission_metadata.json",
        R"({"created_at": "2026-03-01T14:22:32-07:00", "users": [{"id": 7, "name": "x", "email": ")" +
            id + R"(@example.org"}]})");
    return gradescope_result().at("output").text();
  };
  EXPECT_EQ(result_for("S02"), "Total: 2 of 2");
  EXPECT_NE(result_for("s01"), "Total: 2 of 2");
  EXPECT_THAT(result_for("s09"), HasSubstr("not your fault"));
}

TEST_F(Platforms, PrairieLearnGetsAShareOrSparesTheAttempt) {
  const std::string shell = with_image("prairielearn");
  EXPECT_EQ(parse_json(read("bundle/question/info.json"))
                .at("externalGradingOptions")
                .at("entrypoint")
                .text(),
            "/grade/tests/grade.sh");
  run(shell +
      "mkdir grade; cp -r bundle/question/tests grade; cp -r handin grade/student; "
      "grade/tests/grade.sh");
  const Data result = parse_json(read("grade/results/results.json"));
  EXPECT_EQ(result.at("score").text(), "0.6");
  EXPECT_EQ(result.at("tests").items().at(1).at("max_points").text(), "4");
  EXPECT_EQ(run("grep -r SEEDTEXT grade").out, "");
  run(shell + "grade/tests/grade.sh");  // now without its assignment
  EXPECT_FALSE(parse_json(read("grade/results/results.json")).at("gradable").boolean());
}

TEST_F(Platforms, AutolabReadsTheScoresFromTheLastLine) {
  const Ran ran =
      run(with_image("autolab") +
          "mkdir job; cd job; cp ../bundle/autograde.tar .; cp ../bundle/autograde-Makefile "
          "Makefile; tar czf handin.c -C ../handin .; make --no-print-directory");
  EXPECT_THAT(ran.out, AllOf(EndsWith("\n{\"scores\":{\"epsilon-closure\":6,\"even-as\":0}}\n"),
                             HasSubstr("shortest word"), Not(HasSubstr("SEEDTEXT")),
                             Not(HasSubstr("\n{\"scores\":{\"even"))));
}

TEST_F(Platforms, VplGetsOneGradeInItsOwnRange) {
  write("handin/vpl_environment.sh", "export VPL_GRADEMIN=0\nexport VPL_GRADEMAX=50\n");
  const Ran ran =
      run(with_image("vpl") +
          "cd handin; cp ../bundle/vpl_evaluate.sh .; ./vpl_evaluate.sh; ./vpl_execution");
  EXPECT_THAT(ran.out, AllOf(testing::StartsWith("<|--\n"), EndsWith("\n--|>\nGrade :=>>30\n"),
                             HasSubstr("Grade :=> >100")));
  EXPECT_EQ(ran.out.find("--|>"), ran.out.rfind("--|>"));
}

// sbatch is a stand-in here, which runs each job at once. slurm.sh has the real one.
TEST_F(Platforms, SlurmsJobsGradeTheShardsAndMergeThem) {
  make_class();
  fs::permissions(write("bin/sbatch", R"sh(#!/bin/sh
    for script; do :; done; echo "$*" >>../calls
    for i in $(seq "$(sed -n 's/^#SBATCH --array=1-//p' "$script" | grep . || echo 1)"); do SLURM_ARRAY_TASK_ID=$i "./$script" >&2; done; echo 77)sh"),
                  fs::perms::owner_all);
  EXPECT_EQ(run("mv class \"it's here\"; trellis export slurm \"it's here\" --assignment course "
                "--shards 3 && PATH=$PWD/bin:$PATH slurm/submit.sh --wait")
                .status,
            0);
  EXPECT_EQ(read("calls"),
            "--parsable grade.sbatch\n--dependency=afterany:77 --wait merge.sbatch\n");
  EXPECT_EQ(totals("slurm/report"), "s01 10, s02 4, s03 6, s04 4");
}

TEST_F(Platforms, AutolabGetsNoZeroFromTheGradersFault) {
  run("trellis export autolab course --out bundle; mkdir job; cp bundle/autograde.tar job; cp "
      "bundle/autograde-Makefile job/Makefile");
  const std::string no_score = "{\"scores\":{\"epsilon-closure\":null}}\n";
  EXPECT_THAT(run("cd job; PATH=/usr/bin:/bin make --no-print-directory").out, EndsWith(no_score));
  const StudentResult unmarked{"", {TaskResult{.id = "epsilon-closure", .exercise = ""}}};
  EXPECT_THAT(platform_result(Platform::Autolab, unmarked, Disclosure::Full), EndsWith(no_score));
}

TEST_F(Platforms, AnUploadThatHasLostItsNameIsToldByItsContent) {
  change("tasks:", "tasks:\n  - {id: proof, answer: manual, points: 5}");
  for (const auto& [file, scores] :
       std::map<std::string, std::string>{{"right.txt", R"({"epsilon-closure":0,"even-as":4})"},
                                          {"right.cpp", R"({"epsilon-closure":6,"even-as":0})"}}) {
    write("one/handin.tar", read(file));
    run("trellis autograde autolab one --assignment course --out result");
    EXPECT_THAT(read("result"), EndsWith(scores + "}\n"));
  }
}

TEST_F(Platforms, ABlankSubmissionCostsNoAttemptOnPrairieLearn) {
  const auto is_gradable = [&] {
    run("trellis autograde prairielearn h/students/all --assignment course --out result");
    return parse_json(read("result")).at("gradable").boolean();
  };
  run("trellis handout course --out h");
  EXPECT_FALSE(is_gradable());
  write("h/students/all/even-as.txt", read("wrong.txt"));
  EXPECT_TRUE(is_gradable());
}

}  // namespace
}  // namespace trellis::grader
