// The list of what needs a person: everybody who should be on it is, and nobody else.
#include <fmt/format.h>

#include "system/archive.hpp"

#include "tests/written_class.hpp"

namespace trellis::grader {
namespace {

using testing::Contains;
using testing::UnorderedElementsAre;

class ReviewList : public WrittenClass {};

TEST_F(ReviewList, IsEmptyForRightAnswersAndPlainMistakes) {
  hand_in({"s01/", "s02/", "s03/", "s03/again/"});
  write("class/s02/notes.pdf", "%PDF-");
  write("class/s04/even-as.txt", one_slip);
  write("class/s05/even-as.txt", "");
  write("class/s05/.DS_Store", "x");
  write("class/s05/Makefile", "all:");
  write("roster.txt", "s01\ns02\ns03\ns04\ns05\ns06\n");
  EXPECT_THAT(grade("--roster roster.txt").err, Not(HasSubstr("To look at")));
  EXPECT_EQ(listed(), "");
  EXPECT_EQ(read("out/review.csv"), "student,task,what,file\n");
  EXPECT_FALSE(fs::exists(path("out/manual-marks.csv")));
}

TEST_F(ReviewList, LinksToWhatMayHoldAnAnswerAlsoWithinArchives) {
  write("all.zip", packed({{"s01/even-as.txt", ""},
                           {"s01/my scan.jpg", photo},
                           {"s02/work.zip", packed({{"a/page.pdf", "%PDF-2"}}, ArchiveFormat::Zip)},
                           {"s03/even-as.txt", "see the board"},
                           {"s04/work.zip", "PK\3\4 cut off"},
                           {"s06/even-as.txt~", right},
                           {"s05/drawing.svg", "<svg><script/></svg>"}},
                          ArchiveFormat::Zip));
  run("trellis grade all.zip --assignment a.yaml --out out");
  EXPECT_EQ(listed(),
            "s01 even-as, s02 even-as, s03 even-as, s04 even-as, s04, s05 even-as, s06 even-as");
  EXPECT_THAT(linked_files(),
              testing::IsSupersetOf({photo, "%PDF-2", "see the board", "PK\3\4 cut off"}));
  EXPECT_THAT(read("out/review.csv"), HasSubstr(",files/s05/1/drawing.svg.txt\n"));
}

TEST_F(ReviewList, KeepsItsFilesThroughShardsAndOnlyAndLosesThemWhenSettled) {
  write("class/s01/a.jpg", photo);
  hand_in({"s02/"});
  for (const char* shard : {"1/2", "2/2"})
    run(fmt::format("trellis grade class --assignment a.yaml --out parts --shard {}", shard));
  run("trellis merge parts --out out");
  grade("--only s02");
  EXPECT_THAT(linked_files(), UnorderedElementsAre(photo));
  write("overrides.yaml", "students: {s01: {marks: {even-as: {score: 9, reason: Seen.}}}}");
  grade();
  EXPECT_EQ(listed(), "");
  EXPECT_FALSE(fs::exists(path("out/files")));
}

TEST_F(ReviewList, AClassThatAgreesAgainstTheKeyIsOneEntry) {
  write("a.yaml",
        "seed: s\ntasks: [{id: u, exercise: design-automaton, input: {regex: a+b}, points: 10}]");
  write("class/s01/u.txt", "a b\n->0 1 -\n1 1 2\n*2 - -\n");
  write("class/s02/u.txt", "b a\n->p x q\nq r q\n*r x x\nx x x\n");
  grade();
  EXPECT_EQ(listed(), "");
  write("class/s03/u.txt", "a b\n->0 {0,1} -\n1 - 2\n*2 - -\n");
  write("class/s04/u.txt", "a b\n->0 1 1\n*1 - -\n");
  EXPECT_THAT(grade().err,
              AllOf(HasSubstr("The key of u accepts \"a\", \"b\" and rejects ε, \"aa\","),
                    HasSubstr("s01, s02, s03: u: 3 of 4 answers agree with each other")));
  EXPECT_EQ(listed(), "class u, s01 u, s02 u, s03 u");
}

TEST_F(ReviewList, SoIsOneThatWorksAConstructionInAnotherWay) {
  write("a.yaml",
        "seed: s\ntasks: [{id: k, exercise: levenshtein, answer: written, input: {a: abc, b: abd}, "
        "points: 10}]");
  run("trellis handout a.yaml --out h");
  for (const std::string id : {"s01", "s02", "s03"})
    write("class/" + id + "/k.txt",
          replaced(read("h/key/all/k.txt"), "distance: 1", "distance: 2"));
  grade();
  EXPECT_EQ(listed(), "class k, s01 k, s02 k, s03 k");
}

TEST_F(ReviewList, AnAnswerToAnothersInputIsFoundWithoutItsHead) {
  write("a.yaml",
        "format: 2\nseed: s\ntasks:\n- {id: t, exercise: subset-construction, answer: written, "
        "input: personal, points: 2}");
  write("roster.txt", "s01\ns02\ns03\n");
  run("trellis handout a.yaml --roster roster.txt --out h; cp -r h/key class; grep -v '^#' "
      "h/key/s01/t.txt >class/s03/t.txt");
  grade();
  EXPECT_THAT(listed(), testing::MatchesRegex("s03 t(, s03 t)?"));
  EXPECT_THAT(read("out/review.csv"), HasSubstr("this sheet answers the input of s01"));
}

// Each ends with the right mark, or on the list.
TEST_F(ReviewList, AClassOf200WithEachTroubleOnce) {
  set("due: Mar 1, 2026 11:59pm\nlate: {percent_per_day: 10}",
      "- {id: own, exercise: levenshtein, answer: written, input: personal, points: 5}\n"
      "- {id: any, exercise: design-regex, input: {regex: (a+b)*}, points: 5}\n");
  std::string sheet =
      "Identifier,Full name,Email address,Status,Due date,Group,Grade,Maximum grade,Last modified "
      "(submission),Feedback comments\n";
  const auto group_of = [](int n) { return fmt::format("Team {}", n == 11 ? 10 : n); };
  for (int n = 1; n <= 200; ++n) {
    const bool is_absent = n == 20 || n == 21 || n == 22;
    sheet += fmt::format(
        "Participant {0},Student {0},s{0:03}@example.org,x,{1} March 2026 "
        "23:59,{2},{3},20.00,{4},\n",
        n, n == 30 ? 8 : 1, group_of(n), n == 20 ? "17.00" : "",
        is_absent ? "-" : fmt::format("{} March 2026 12:00", n / 10 == 3 && n < 33 ? 2 : 1));
  }
  write("sheet.csv", sheet);
  run("trellis handout a.yaml --roster sheet.csv --out h");
  // The groups' numbers are those of other participants.
  const auto folder = [&](int n) {
    return fmt::format("class/{}_{}_assignsubmission_file/", group_of(n), 201 - n);
  };
  for (int n = 1; n <= 200; ++n) {
    if (n == 10 || (n >= 20 && n <= 22)) continue;
    write(folder(n) + "even-as.txt", right);
    write(folder(n) + "any.txt", "(a+b)*");
    write(folder(n) + "own.txt", read(fmt::format("h/key/{}/own.txt", n == 44 ? 45 : n)));
  }
  write(folder(40) + "even-as.txt", "see the board");
  write(folder(41) + "even-as.txt", read("h/students/41/even-as.txt"));
  write(folder(41) + "IMG.jpg", photo);
  fs::rename(path(folder(42) + "even-as.txt"), path(folder(42) + "answer.pdf"));
  // This is right, and has 2^26 subsets.
  const std::string places(26, 'x');
  write(folder(43) + "any.txt",
        fmt::format("(a+b)*a{0}+(a+b)*b{0}+{1}", replace_all(places, "x", "(a+b)"),
                    replace_all(places, "x", "(ε+a+b)")));
  write(folder(46) + "old/even-as.txt", one_slip);
  write(folder(50) + "even-as.txt", "see the board");
  write(folder(51) + "even-as.txt", one_slip);
  write("overrides.yaml",
        "students:\n  s022: excused\n  s032@example.org: {extension: 1 day}\n"
        "  50: {marks: {even-as: {score: 10, reason: Seen.}}}\n  52: {bonus: 2}\n");
  EXPECT_EQ(grade("--worksheet sheet.csv").status, 0);
  EXPECT_EQ(listed(), "20, 40 even-as, 41 even-as, 42 even-as, 43 any, 44 own, 46 even-as");
  EXPECT_THAT(linked_files(), Contains(photo));

  const std::map<std::string, std::string> others{
      {"21", "0"}, {"22", ""}, {"31", "18"}, {"51", "16"}, {"52", "22"}};
  const Data results = parse_json(read("out/results.json"));
  ASSERT_EQ(results.at("students").items().size(), 200U);
  for (const Data& student : results.at("students").items()) {
    const std::string& id = student.at("id").text();
    if (!student.at("review").items().empty()) continue;
    EXPECT_EQ(student.at("score").text(), others.contains(id) ? others.at(id) : "20") << id;
  }
}

TEST_F(ReviewList, GradingRemovesOnlyItsOwnDraftsAndKeepsTheUsersFiles) {
  hand_in({"s01/"});
  for (const char* name :
       {".draft-thesis", ".draft-1-2", "a/.draft-2026/x", "grades.csv", "a/.trellis-draft-1-2"})
    write(std::string("out/") + name, "mine");
  EXPECT_THAT(grade().err, HasSubstr("is now out/grades-yours-1.csv"));
  EXPECT_EQ(run("cd out; grep -rlx mine . | LC_ALL=C sort | xargs").out,
            "./.draft-1-2 ./.draft-thesis ./a/.draft-2026/x ./grades-yours-1.csv\n");
  EXPECT_THAT(grade().err, Not(HasSubstr("in the way")));
  write("out/grades.csv", "edited");
  grade();
  EXPECT_EQ(read("out/grades-yours-2.csv"), "edited");

  write("other/review.csv", "id\ns01\n");
  EXPECT_EQ(
      run("trellis grade class --assignment a.yaml --out other --roster other/review.csv").status,
      2);
  EXPECT_EQ(read("other/review.csv"), "id\ns01\n");
}

}  // namespace
}  // namespace trellis::grader
