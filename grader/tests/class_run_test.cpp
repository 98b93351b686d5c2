// Grading a class through the host's functions, with no command line.
#include "grading/class_run.hpp"

#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

class SheetsOnly : public testing::Test, public Bench {
 protected:
  SheetsOnly() {
    write("class/assignment.yaml",
          "{seed: s, tasks: [{id: even, exercise: design-automaton, input: {regex: (aa)*}, points: "
          "4}]}");
    write("class/s01/even.txt", "δ a\n*e o\no e\n");
    write("class/s02/even.txt", "δ a\ne e\n");
  }

  [[nodiscard]] ClassRequest request(const std::string& out = "out") const {
    return {.files = {.submissions = path("class"), .out = path(out)}};
  }

  static std::string scores(const ClassRun& graded) {
    Strings all;
    for (const StudentResult& student : graded.result.students)
      all.push_back(student.id + " " + score_text(student.score(), student.max_score()));
    return join(all);
  }
};

TEST_F(SheetsOnly, ARosterAddsThoseWhoHandedInNothing) {
  ClassRequest with_roster = request();
  with_roster.files.roster = write("roster.txt", "s01\ns02\ns03\n");
  EXPECT_EQ(scores(grade_class(with_roster)), "s01 4 of 4, s02 0 of 4, s03 0 of 4");
}

TEST_F(SheetsOnly, APublicationListsTheMarksThatMoved) {
  EXPECT_THAT(grade_class(request()).publication.value().moved, testing::IsEmpty());
  write("class/s02/even.txt", read("class/s01/even.txt"));
  EXPECT_THAT(grade_class(request()).publication.value().moved,
              testing::ElementsAre(HasSubstr("s02, even: 0 → 4")));
}

TEST_F(SheetsOnly, ShardsPublishNothingUntilTheyAreMerged) {
  for (const int index : {1, 2}) {
    ClassRequest part = request("parts");
    part.shard = {index, 2};
    EXPECT_FALSE(grade_class(part).publication);
  }
  EXPECT_EQ(scores(merge_class({path("parts")}, path("out"))), "s01 4 of 4, s02 0 of 4");
  EXPECT_THAT(read("out/grades.csv"), HasSubstr("\ns01,4,4,4\n"));
}

TEST_F(SheetsOnly, AnUnknownStudentIsRefusedBeforeAnyReportIsWritten) {
  ClassRequest one = request();
  one.only = {"s1"};
  EXPECT_THAT(refusal([&] { grade_class(one); }), HasSubstr("there is no student 's1'"));
  EXPECT_FALSE(fs::exists(path("out/grades.csv")));
}

}  // namespace
}  // namespace trellis::grader
