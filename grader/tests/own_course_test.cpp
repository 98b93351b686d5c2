// An instructor's own exercises, and the installed program.
#include <fmt/format.h>

#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

using testing::AllOf;

TEST(OwnExercise, GoesFromNewThroughTheHandoutToItsMarks) {
  const Bench bench;
  ASSERT_EQ(bench.run("trellis new horspool shifts").status, 0);
  bench.write("shifts/README.md", "# Only the table\n");
  bench.write("shifts/exercise.yaml",
              "construction: horspool\ntitle: Shifts\nparts: [{function: horspool_shifts, weight: "
              "1}]\ngroups: {small: {cases: 9}}\n");
  bench.write("shifts/sample.yaml",
              "exercise: horspool\ncases: [{name: ours, input: {pattern: abcab, text: abcab}}]\n");
  EXPECT_EQ(bench.run("trellis fill shifts/sample.yaml -o shifts/sample.yaml").status, 0);
  EXPECT_THAT(bench.read("shifts/sample.yaml"), HasSubstr("{a: 1, b: 3, c: 2, other: 5}"));
  const Ran verified = bench.run("trellis verify shifts/");
  EXPECT_EQ(verified.status, 0) << verified.out << verified.err;

  bench.write("hidden.yaml", "cases: [{name: SECRETNAME, input: {pattern: SECRET, text: x}}]");
  bench.write("assignment.yaml",
              "seed: SEEDTEXT\ntasks: [{exercise: ./shifts, points: 3, fixtures: hidden.yaml}]");
  ASSERT_EQ(bench.run("trellis handout . --out h").status, 0);
  EXPECT_EQ(
      bench
          .run("cd h/students/all; find . -type f -not -path './samples/*' | LC_ALL=C sort | xargs")
          .out,
      "./CMakeLists.txt ./README.md ./horspool.cpp ./horspool.exercise/exercise.yaml "
      "./horspool.exercise/sample.yaml "
      "./horspool.hpp ./horspool.md ./kit.hpp\n");
  EXPECT_EQ(bench.run("grep -rE 'SECRET|SEEDTEXT|shifts.pattern.position' h/students").out, "");
  EXPECT_EQ(bench.read("h/students/all/horspool.md"), "# Only the table\n");

  const std::string solution = solution_of("horspool");
  bench.write("h/students/all/horspool.cpp", solution.substr(0, solution.find("kit::SearchRun")));
  const Ran checked = bench.run("trellis check h/students/all --case ours");
  EXPECT_EQ(checked.status, 0) << checked.out << checked.err;
  EXPECT_THAT(bench.run("trellis grade h/students --assignment . --out out").out,
              HasSubstr("3 of 3"));
}

TEST(OwnExercise, SlipsInItAreToldWithTheirLine) {
  const Bench bench;
  bench.write("assignment.yaml", "seed: s\ntasks: [{exercise: ./own, points: 3}]");
  EXPECT_THAT(bench.run("trellis handout . --out h").err,
              AllOf(HasSubstr("assignment.yaml:2: "), HasSubstr("trellis new")));
  bench.write("own/exercise.yaml",
              "construction: horspool\nparts: [{function: horspool_shift, weight: 1}]");
  EXPECT_THAT(bench.run("trellis handout . --out h").err,
              AllOf(HasSubstr("exercise.yaml:2: "), HasSubstr("horspool_shifts")));
}

TEST(Installed, TheProgramAndTheLibraryWorkFromTheirPrefix) {
  const Bench bench;
  ASSERT_EQ(
      bench.run(fmt::format("cmake --install '{}' --prefix \"$PWD/usr\"", build_folder().string()))
          .status,
      0);
  EXPECT_EQ(bench.run("find usr -type l").out, "");
  bench.write("horspool/horspool.cpp", solution_of("horspool"));
  const Ran ran = bench.run(
      "usr/bin/trellis doctor && usr/bin/trellis start horspool && usr/bin/trellis check horspool");
  EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
  EXPECT_THAT(ran.out, AllOf(HasSubstr("data: " + bench.path("usr/share/trellis").string()),
                             HasSubstr("confinement: rlimits")));

  bench.write(
      "user/CMakeLists.txt",
      "cmake_minimum_required(VERSION 3.22)\nproject(user CXX)\nfind_package(trellis 1 "
      "REQUIRED)\nadd_executable(user main.cpp)\ntarget_link_libraries(user trellis::reference)\n");
  bench.write("user/main.cpp",
              "#include <trellis/regex/syntax.hpp>\nint main() { return "
              "int(trellis::parse_regex(U\"(a+b)*c\").size()); }\n");
  EXPECT_EQ(bench
                .run("cmake -S user -B b -G Ninja -DCMAKE_PREFIX_PATH=\"$PWD/usr\" && ninja -C b "
                     "&& b/user")
                .status,
            6);
}

TEST(Installed, DoctorNamesWhatIsMissing) {
  const Bench bench;
  bench.copy_product("copy");
  bench.write("copy/share/trellis/kit/compile.txt", "/no/such/compiler");
  const Ran ran = bench.run("PATH=/nowhere TRELLIS_SKIP_LAYERS=seccomp copy/trellis doctor");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, AllOf(HasSubstr("install g++"), HasSubstr("install graphviz"),
                             HasSubstr("without seccomp")));
}

TEST(Help, CompletionKnowsCommandsIdsAndFlagsAndEachCommandHasAnExample) {
  const Bench bench;
  bench.write("try.bash",
              "source <(trellis completion); COMP_WORDS=(trellis \"$@\"); COMP_CWORD=$#; _trellis; "
              "echo \"${COMPREPLY[*]}\"");
  EXPECT_EQ(bench.run("bash try.bash gr").out, "grade\n");
  EXPECT_EQ(bench.run("bash try.bash start hors").out, "horspool\n");
  EXPECT_EQ(bench.run("bash try.bash grade --sh").out, "--shard\n");
  EXPECT_EQ(
      bench
          .run("for each in $(bash try.bash ''); do trellis $each --help | grep -q \"trellis "
               "$each\" || echo $each; trellis $each --help | grep -q ^Example || echo $each; done")
          .out,
      "");
}

TEST(Flags, AnEmptyValueAfterItsEqualsSignTakesNothingElse) {
  EXPECT_THAT(Bench().run("trellis solve horspool --pattern a --text= --json").out,
              HasSubstr("\"windows\":[]"));
}

}  // namespace
}  // namespace trellis::grader
