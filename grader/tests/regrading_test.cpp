// Nothing lost, nothing redone, and the same marks from many machines as from one.
#include <fmt/format.h>

#include "assignment/portable.hpp"
#include "tests/homework.hpp"

namespace trellis::grader {
namespace {

using testing::AllOf;

class Regrading : public Homework {
 protected:
  void SetUp() override { make_class(); }

  // What differs between two reports.
  [[nodiscard]] std::string difference(const std::string& a, const std::string& b) const {
    const Ran ran = run(fmt::format("diff -r -x .trellis -x '*.results' {} {}", a, b));
    return ran.out + ran.err;
  }
};

TEST_F(Regrading, RedoesOnlyWhatHasChangedAndSaysWhoseMarksMoved) {
  grade();
  EXPECT_EQ(totals(), "s01 10, s02 4, s03 6, s04 4");
  EXPECT_THAT(grade().err,
              AllOf(HasSubstr("0 answers graded, and 8 known"), Not(HasSubstr("moved"))));

  write("class/s04/epsilon-closure.cpp", read("right.cpp") + "// mended\n");
  EXPECT_THAT(grade().err,
              AllOf(HasSubstr("1 answer graded"), HasSubstr("s04, epsilon-closure: 0 → 6")));
  change("points: 4", "points: 8");
  EXPECT_THAT(grade().err, AllOf(HasSubstr("0 answers graded"), HasSubstr("s01, even-as: 4 → 8")));

  // Each of these bears on the code, and not on the sheets.
  write(
      "course/hidden.yaml",
      "cases: [{name: x, input: {automaton: {alphabet: a, start: 0, final: [], table: {0: {}}}}}]");
  for (const auto& [old_part, new_part] : std::map<std::string, std::string>{
           {"SEEDTEXT", "another"}, {"points: 6", "points: 6, fixtures: hidden.yaml"}}) {
    change(old_part, new_part);
    EXPECT_THAT(grade().err, HasSubstr("4 answers graded, and 4 known")) << new_part;
  }
  write("course/closure/exercise.yaml",
        read("course/closure/exercise.yaml") + "limits: {cpu_seconds: 2}\n");
  EXPECT_THAT(grade().err, HasSubstr("4 answers graded, and 4 known"));
}

TEST_F(Regrading, APriceOrTheFormatBearsOnItsTaskAndReachesABundle) {
  write("course/assignment.yaml",
        "seed: s\ntasks: [{id: t, exercise: design-automaton, input: personal, points: 10}]\n");
  const auto hand_in_key_without_final_marks = [&] {
    run("rm -rf class h; echo s01 >roster; trellis handout course --roster roster --out h; mkdir "
        "-p class/s01;"
        "tr '*' ' ' <h/key/s01/t.txt >class/s01/t.txt");
  };
  hand_in_key_without_final_marks();
  const std::string first_sheet = read("class/s01/t.txt");
  change("seed: s", "format: 2\nseed: s");
  hand_in_key_without_final_marks();
  EXPECT_NE(read("class/s01/t.txt"), first_sheet);
  grade();
  EXPECT_EQ(totals(), "s01 8");
  change("points: 10", "points: 10, mistakes: {final-marks-left-out: 35}");
  EXPECT_THAT(grade().err, HasSubstr("s01, t: 8 → 3.5"));

  for (const NamedText& file : assignment_files(read_assignment(path("course/assignment.yaml"))))
    write("course/" + file.name, file.content);
  grade("class --out bundled");
  EXPECT_EQ(totals("bundled"), "s01 3.5");
}

TEST_F(Regrading, AnotherCompilerOrGraderRedoesWhatItBearsOn) {
  run("rm -r class/s02 class/s03 class/s04");
  copy_product("copy");
  const std::string command = "copy/trellis grade class --assignment course --out out";
  run(command);
  write("copy/share/trellis/kit/compile.txt",
        read("copy/share/trellis/kit/compile.txt") + "\n-DANOTHER");
  EXPECT_THAT(run(command).err, HasSubstr("1 answer graded, and 1 known"));
  EXPECT_THAT(run("echo >>copy/trellis; " + command).err, Not(HasSubstr("known")));
}

TEST_F(Regrading, OnlyOneStudentLeavesTheOthersAsTheyWere) {
  grade();
  run("cp right.txt class/s03/even-as.txt; cp right.cpp class/s02/epsilon-closure.cpp");
  grade("class --out out --only s03");
  EXPECT_EQ(totals(), "s01 10, s02 4, s03 10, s04 4");
  EXPECT_TRUE(fs::exists(path("out/students/s01.html")));
  EXPECT_THAT(grade("class --out out --only s3").err, HasSubstr("there is no student 's3'"));
  run("rm -r class/s01");
  grade();
  EXPECT_FALSE(fs::exists(path("out/students/s01.html")));
}

TEST_F(Regrading, KilledAtRandomMomentsItEndsAsAnUnbrokenRunDoes) {
  grade("class --out whole");
  Random random{"moments"};
  int killed = 0;
  // Ever later, so that it gets to the end on a slow machine too.
  for (double seconds = 0.02;; seconds *= 1.2 + random.below(50) / 100.0) {
    const char* signal = killed % 3 == 2 ? "INT" : "KILL";
    const Ran ran =
        run(fmt::format("mkdir -p tmp; TMPDIR=$PWD/tmp timeout -s {} {:.3f} trellis grade class "
                        "--assignment course --out out",
                        signal, seconds));
    if (ran.status != 124 && ran.status != 137) break;
    ++killed;
  }
  EXPECT_GT(killed, 2);
  EXPECT_EQ(difference("whole", "out"), "");
}

TEST_F(Regrading, AfterAFullDiskTheSameCommandResumes) {
  if (run("mkdir disk; unshare -Urm mount -t tmpfs none disk").status != 0)
    GTEST_SKIP() << "no file system can be mounted";
  write("full.sh", R"(mount -t tmpfs -o size=9216k none disk
    head -c 9192k /dev/zero >disk/ballast
    trellis grade class --assignment course --out whole >/dev/null
    trellis grade class --assignment course --out disk/out; echo "status $?"
    rm disk/ballast
    trellis grade class --assignment course --out disk/out >/dev/null; cp -r disk/out out)");
  const Ran ran = run("unshare -Urm sh full.sh");
  EXPECT_EQ(ran.out, "status 3\n");
  EXPECT_THAT(ran.err, AllOf(HasSubstr("No space left"), HasSubstr("known already")));
  EXPECT_EQ(difference("whole", "out"), "");

  write("full.sh",
        "mount -t tmpfs -o size=200k none disk; TMPDIR=$PWD/disk trellis grade class --assignment "
        "course --out other");
  EXPECT_EQ(run("unshare -Urm sh full.sh").status, 3);
  EXPECT_THAT(read("other/grades.csv"), HasSubstr("\ns01,,4,,10\n"));
}

TEST_F(Regrading, TwoRunsOnOneFolderTakeTurns) {
  grade("class --out whole");
  const std::string command = "trellis grade class --assignment course --out out";
  const Ran ran = run(command + " & " + command + " && wait $!");
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.err, HasSubstr("0 answers graded, and 8 known"));
  EXPECT_EQ(difference("whole", "out"), "");
}

TEST_F(Regrading, ShardsMergeIntoTheSingleRunsReport) {
  grade("class --out whole");
  for (const char* shard : {"1/5 --out a", "2/5 --out a", "5/5 --out b"})
    EXPECT_EQ(grade(std::string("class --shard ") + shard).status, 0);
  const Ran early = run("trellis merge a b --out out");
  EXPECT_EQ(early.status, 2);
  EXPECT_THAT(early.err, HasSubstr("shards 3/5, 4/5 are missing"));

  grade("class --shard 3/5 --out b");
  grade("class --shard 4/5 --out b");
  EXPECT_EQ(run("trellis merge a b --out out").status, 0);
  EXPECT_EQ(difference("whole", "out"), "");
  EXPECT_THAT(grade().err, HasSubstr("0 answers graded"));

  run("cp right.txt class/s03/even-as.txt");
  grade("class --shard 3/5 --out b");
  EXPECT_THAT(run("trellis merge a b --out out").err, HasSubstr("is not of the same run"));
  EXPECT_THAT(grade("class --shard 6/5 --out b").err, HasSubstr("is no shard"));
}

}  // namespace
}  // namespace trellis::grader
