// `grade` on small classes that each test makes.
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

constexpr const char* one_task =
    "seed: SEEDTEXT\ntasks:\n  - {exercise: epsilon-closure, points: 4}\n";

TEST(Grade, RefusesABrokenFixtureBeforeAnyGrading) {
  const Bench bench;
  bench.write("class/s01/epsilon-closure.cpp", "");
  bench.write("class/assignment.yaml", replaced(one_task, "4}", "4, fixtures: [hidden/x.yaml]}"));
  bench.write("class/hidden/x.yaml",
              "cases:\n- name: x\n  input:\n    automaton: {alphabet: a, start: 1, final: [], "
              "table: {0: {}}}");
  const Ran ran = bench.run("trellis grade class --out out");
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, testing::StartsWith("class/hidden/x.yaml:4: undefined state '1'"));
  EXPECT_FALSE(fs::exists(bench.path("out")));
}

TEST(Grade, OddFilesCostOnlyTheirOwner) {
  const Bench bench;
  bench.write("class/assignment.yaml", one_task);
  bench.write("class/s1/epsilon-closure.cpp", solution_of("epsilon-closure"));
  bench.write("class/s2/epsilon-closure.cpp", std::string("\177ELF\0\0\0", 7));
  bench.write("class/s3/epsilon-closure.cpp", std::string(2'000'000, ' '));
  bench.write("class/=1+1,\"\xff/x", "");
  bench.write("class/" + std::string(254, 'z') + "/x", "");
  bench.run(
      R"(cd class; mkdir s4 s5 s10 .git __MACOSX; ln -s ../s1/epsilon-closure.cpp s4; mkfifo s5/epsilon-closure.cpp
               sed 's/$/\r/' s1/epsilon-closure.cpp | iconv -f UTF-8 -t UTF-16 >s10/epsilon-closure.cpp)");
  bench.run("mkdir -p class/report");
  EXPECT_EQ(bench.run("trellis grade class --out class/report").status, 0);
  EXPECT_EQ(bench.read("class/report/grades.csv"),
            "id,epsilon-closure,score,max_score\n\"'=1+1,\"\"\\xff\",0,0,4\ns1,4,4,4\ns2,0,0,4\ns3,"
            "0,0,4\ns4,0,0,4\n"
            "s5,0,0,4\ns10,4,4,4\n" +
                std::string(254, 'z') + ",0,0,4\n");
  const Data results = parse_json(bench.read("class/report/results.json"));
  Strings verdicts;
  for (const Data& student : results.at("students").items()) {
    verdicts.push_back(student.at("tasks").items()[0].at("verdict").text());
  }
  EXPECT_EQ(join(verdicts, " "),
            "missing passed unreadable unreadable unreadable unreadable passed missing");
}

TEST(Grade, RefusesToRunUnconfinedUnlessTold) {
  const Bench bench;
  bench.write("class/assignment.yaml", one_task);
  bench.write("class/s1/epsilon-closure.cpp", solution_of("epsilon-closure"));
  const std::string command =
      "TRELLIS_SKIP_LAYERS=seccomp,landlock,bubblewrap,separate-user,file-guard trellis grade "
      "class --out out";
  const Ran refused = bench.run(command);
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("--unconfined"));
  const Ran told = bench.run(command + " --unconfined");
  EXPECT_THAT(told.err, HasSubstr("Confinement: rlimits\nwarning: without seccomp"));
  EXPECT_THAT(told.out, HasSubstr("4 of 4"));
}

TEST(Grade, AMissingOrBrokenCompilerIsNoStudentsZero) {
  const Bench bench;
  bench.write("class/assignment.yaml", one_task);
  bench.write("class/s1/epsilon-closure.cpp", solution_of("epsilon-closure"));
  bench.copy_product("copy");
  for (const char* compiler : {"/usr/bin/no-such-compiler", "/bin/false"}) {
    bench.write("copy/share/trellis/kit/compile.txt", compiler);
    EXPECT_EQ(bench.run("copy/trellis grade class --out out").status, 3);
    EXPECT_EQ(bench.read("out/grades.csv"), "id,epsilon-closure,score,max_score\ns1,,,4\n");
    EXPECT_THAT(bench.read("out/results.json"),
                HasSubstr("\"verdict\": \"grader-error\",\n          \"score\": null"));
  }
}

// Skips the last window. On the instructor's case it also prints the text and throws it.
class Secrets : public testing::Test {
 protected:
  void grade_with(const std::string& top, const std::string& in_task) {
    bench_.write(
        "class/assignment.yaml",
        top + "\nseed: SEEDTEXT\ntasks: [{exercise: horspool, points: 1, fixtures: h/h.yaml" +
            in_task + "}]");
    bench_.write("class/h/h.yaml",
                 "cases: [{name: SECRETNAME, input: {pattern: E, text: SECRETTEXT}}]");
    bench_.write("class/s1/horspool.cpp",
                 "#define horspool_search skipping\n" +
                     read_text(checkout() / "grader/tests/wrong/horspool/last-window-skipped.cpp") +
                     R"(
      #undef horspool_search
      kit::SearchRun horspool_search(const std::string& p, const std::string& t) {
        std::printf("PRINTED %s\n", t.c_str());
        if (t.starts_with("SEC")) throw std::runtime_error(t);
        return skipping(p, t);
      })");
    ASSERT_EQ(bench_.run("trellis grade class --out out").status, 0);
  }

  [[nodiscard]] std::string student_sees() const {
    const Data results = parse_json(bench_.read("out/results.json"));
    EXPECT_EQ(results.at("students").items().size(), 1U);
    return bench_.read("out/students/s1.html") +
           results.at("students").items()[0].at("tasks").items()[0].at("feedback").text();
  }

  [[nodiscard]] std::string read(const std::string& name) const { return bench_.read(name); }

 private:
  Bench bench_;
};

TEST_F(Secrets, FullFeedbackShowsAllButTheInstructorsCases) {
  grade_with("", "");
  EXPECT_THAT(student_sees(),
              testing::AllOf(HasSubstr("Smallest failing input"), HasSubstr("PRINTED"),
                             HasSubstr("fails 1 of the instructor")));
  EXPECT_THAT(student_sees() + read("out/results.json"),
              Not(testing::ContainsRegex("SECRET|SEEDTEXT")));
  EXPECT_THAT(read("out/instructor/s1.html"),
              testing::AllOf(HasSubstr("SECRETNAME"), HasSubstr("PRINTED SECRETTEXT")));
}

TEST_F(Secrets, HintsShowNoCase) {
  grade_with("feedback: hints", "");
  EXPECT_THAT(student_sees(), HasSubstr("known mistake"));
  EXPECT_THAT(student_sees(),
              Not(testing::ContainsRegex("SECRET|PRINTED|failing input|runtime_error")));
}

TEST_F(Secrets, TheMarkAloneShowsNoHint) {
  grade_with("feedback: mark", "");
  EXPECT_THAT(student_sees(), HasSubstr("wrong-answer"));
  EXPECT_THAT(student_sees(),
              Not(testing::ContainsRegex("SECRET|PRINTED|known mistake|horspool_search")));
  EXPECT_THAT(read("out/instructor/s1.html"), HasSubstr("known mistake"));
}

TEST_F(Secrets, ReleasedFixturesAreShrunkLikeAnyOther) {
  grade_with("", ", release_fixtures: true");
  EXPECT_THAT(student_sees(), HasSubstr("std::runtime_error: SEC\n"));
}

}  // namespace
}  // namespace trellis::grader
