// What a term brings: groups, marks by hand, paper, excuses, bonuses and dates.
#include "system/moment.hpp"
#include "tests/written_class.hpp"

namespace trellis::grader {
namespace {

class Term : public WrittenClass {
 protected:
  Term() {
    write("roster.csv",
          "id,login,group\ns01,one,Red\ns02,two,Red\ns03,three,Blue\ns04,four,Blue\ns05,five,\n");
  }

  // NOLINTNEXTLINE(*-nodiscard)
  Ran grade_all(const std::string& more = "") const { return grade("--roster roster.csv " + more); }
};

TEST_F(Term, EachMemberGetsTheGroupsMark) {
  hand_in({"s02/"});
  write("class/hw2-blue/even-as.txt", one_slip);
  grade_all();
  EXPECT_EQ(totals(), "s01 10, s02 10, s03 6, s04 6, s05 0");
  EXPECT_EQ(listed(), "");
  write("overrides.yaml", "students: {Blue: {bonus: 1}, four: {bonus: 2}}");
  set("groups: true");
  grade_all();
  EXPECT_EQ(totals(), "s01 10, s02 10, s03 7, s04 9, s05 0");
  run("rm -r overrides.yaml class/hw2-blue");
  set("groups: false");
  grade_all();
  EXPECT_EQ(totals(), "s01 0, s02 10, s03 0, s04 0, s05 0");
}

TEST_F(Term, MembersWhoDifferKeepTheirOwnMarksAndAreListed) {
  hand_in({"s01/", "s03/", "s04/"});
  write("class/s02/even-as.txt", one_slip);
  grade_all();
  EXPECT_EQ(totals(), "s01 10, s02 6, s03 10, s04 10, s05 0");
  EXPECT_EQ(listed(), "s02");
  write("marks.csv", "id,task,mark\ns02,even-as,7\n");
  grade_all("--marks marks.csv");
  EXPECT_EQ(totals() + listed(), "s01 10, s02 7, s03 10, s04 10, s05 0");
  hand_in({"s02/better/"});
  run("rm class/s02/even-as.txt");
  grade_all("--marks marks.csv");
  EXPECT_THAT(read("out/review.csv"),
              HasSubstr("s02,even-as,\"even-as earns more than its mark by hand"));
}

TEST_F(Term, WhatOnlyLooksLikeAGroupIsListed) {
  write("roster.csv", "id,group,due\ns01,A,0.00\ns02,A,yes\ns03,A,\ns04,A,\ns05,,\ns06,,\n");
  hand_in({"s01/", "s02/", "s03/", "s05_s06/", "so7"});
  grade_all();
  EXPECT_EQ(listed(), "class, s04, s05, s05_s06, s06");
}

TEST_F(Term, AGroupMayWorkAnyMembersInput) {
  set("", "- {id: t, exercise: kmp, answer: written, input: personal, points: 2}");
  run("trellis handout a.yaml --roster roster.csv --out h; mkdir class; cp -r h/key/s02 class/s01");
  grade_all();
  EXPECT_EQ(totals(), "s01 12, s02 12, s03 0, s04 0, s05 0");
}

TEST_F(Term, ATaskByHandHasNoMarkUntilTheSpreadsheetGivesOne) {
  set("due: 2026-03-01\nlate: {percent_per_day: 50}",
      "- {id: proof, answer: manual, question: Prove it., points: 5}");
  write("overrides.yaml", "students: {s03: {submitted: 2026-03-02 10:00}}");
  hand_in({"s01/", "s03/"});
  write("class/s01/proof.jpg", photo);
  EXPECT_EQ(grade_all().status, 0);
  EXPECT_EQ(totals(), "s01 -, s02 -, s03 -, s04 -, s05 -");
  EXPECT_THAT(linked_files(), testing::Contains(photo));
  fill_in("s01", "proof", "4", "A gap, in \"step\" 2.");
  fill_in("s03", "proof", "3");
  fill_in("s04", "proof", "excused");
  grade_all();
  EXPECT_EQ(totals(), "s01 14, s02 14, s03 6.5, s04 5, s05 -");
  EXPECT_THAT(read("out/students/s02.html"),
              AllOf(HasSubstr("marked by hand"), HasSubstr("A gap, in")));

  // A new student gets a row, and nothing that was typed is lost.
  write("roster.csv", read("roster.csv") + "s06,six,\n");
  grade_all();
  fill_in("s06", "proof", "5.5");
  EXPECT_THAT(grade_all().err, HasSubstr("manual-marks.csv:7: '5.5' is no mark for proof"));
  fill_in("s06", "proof", "5");
  grade_all();
  EXPECT_EQ(totals(), "s01 14, s02 14, s03 6.5, s04 5, s05 -, s06 5");
  write("a.yaml", replaced(read("a.yaml"), "Homework 2", "Homework 3"));
  EXPECT_THAT(grade_all().err, HasSubstr("this mark is for 'Homework 2'"));
}

TEST_F(Term, AClassOnPaperNeedsOnlyItsRoster) {
  write("roster.csv", "007\n008\n");
  const std::string command = "trellis grade --assignment a.yaml --roster roster.csv --out out";
  EXPECT_THAT(run(command).err, HasSubstr("every task is marked by hand"));
  EXPECT_EQ(listed(), "007 even-as, 008 even-as");
  write("mine.csv", "Task;ID;Mark\neven-as;7;7,5\neven-as;8;0\n");
  run(command + " --marks mine.csv");
  EXPECT_EQ(totals(), "007 7.5, 008 0");
  write("class/008.jpg", photo);
  grade_all();
  EXPECT_THAT(linked_files(), testing::ElementsAre(photo));
}

TEST_F(Term, AStrayFileGoesToTheStudentWhomItNames) {
  hand_in({"s01/", "s05_"});
  write("class/three.jpg", photo);
  grade_all();
  EXPECT_EQ(totals(), "s01 10, s02 10, s03 0, s04 0, s05 10");
  EXPECT_EQ(listed(), "s03 even-as, s04 even-as");
}

TEST_F(Term, ExcusesAndBonusesChangeWhatATotalIsOutOf) {
  set("groups: false",
      "- {id: b, exercise: design-regex, input: {regex: a*b}, points: 10}\n"
      "- {id: c, exercise: design-regex, input: {regex: ab*}, points: 3, bonus: true}");
  hand_in({"s01/", "s02/"});
  write("class/s01/c.txt", "ab*");
  write("overrides.yaml", "students: {two: {excused: [b], reason: Ill.}, three: {excused: true}}");
  EXPECT_EQ(grade_all().status, 0);
  EXPECT_THAT(read("out/grades.csv"), HasSubstr("s01,10,0,3,13,20\ns02,10,,0,10,10\ns03,,,,,0\n"));
  EXPECT_THAT(read("out/students/s02.html"), HasSubstr("You are excused from this task: Ill."));
  EXPECT_THAT(read("out/junit.xml"), HasSubstr("<skipped message=\"excused\""));
}

TEST_F(Term, AnOverrideForAllGivesWayToAStudentsOwnAndShowsAsOne) {
  write("class/s05/even-as.txt", "see the board");
  write("overrides.yaml",
        "all: {marks: {even-as: {score: 10, reason: A typo.}}}\n"
        "students: {ONE: {marks: {even-as: {score: 2, reason: Copied.}}}}");
  EXPECT_THAT(grade_all().out, AllOf(HasSubstr("override"), Not(HasSubstr("unreadable"))));
  EXPECT_EQ(totals(), "s01 2, s02 10, s03 10, s04 10, s05 10");
  for (const char* page : {"out/index.html", "out/students/s05.html"})
    EXPECT_THAT(read(page), AllOf(HasSubstr("override"), Not(HasSubstr("unreadable"))));
  write("overrides.yaml", "students:\n  s01: {bonus: 1}\n  one: {bonus: 1}");
  EXPECT_THAT(grade_all().err, HasSubstr("overrides.yaml:3: this is the same student as 's01'"));
}

TEST_F(Term, TimesWithAZoneAreTakenToTheCoursesClock) {
  hand_in({"s01/", "s02/", "s03/"});
  write("roster.csv",
        "id,submitted,due\ns01,2026-04-10T21:59:00Z,\ns02,2026-04-10T22:00:00Z,\ns03,Apr 12 2026 "
        "6pm ET,13.4.2026\n");
  set("due: Apr 10, 2026 11:59pm\nlate: {percent_per_day: 10}");
  EXPECT_THAT(grade_all().err, HasSubstr("add 'timezone' to the assignment"));
  for (const std::string zone : {" Europe/Prague", " +02:00", "\ntimezone: CET"}) {
    set("late: {percent_per_day: 10}\ndue: Apr 10, 2026 11:59pm" + zone);
    grade_all();
    EXPECT_EQ(totals() + listed(), "s01 10, s02 9, s03 10") << zone;
  }
  write("overrides.yaml", "all: {extension: 2026-04-11 12:00}");
  grade_all();
  EXPECT_EQ(totals(), "s01 10, s02 10, s03 10");
}

// GNU date is the oracle.
TEST(Times, AreReadAsPeopleTypeThem) {
  const Bench bench;
  for (const auto& [typed, plain] : std::vector<std::pair<std::string, std::string>>{
           {"Apr 10, 2026 11:59pm", "2026-04-10 23:59"},
           {"Friday, April 10th, 2026 at 5 P.M.", "2026-04-10 17:00"},
           {"10 Apr 2026 12:05 am", "2026-04-10 00:05"},
           {"10 April 2026, noon", "2026-04-10 12:00"},
           {"April 10 2026 midnight", "2026-04-10 23:59"},
           {"10.4.2026", "2026-04-10 23:59"},
           {"2026-04-10", "2026-04-10 23:59"},
           {"4/13/2026 9:30", "2026-04-13 09:30"},
           {"13/4/2026 24:00", "2026-04-14 00:00"},
           {"2026-03-01-10-20-30", "2026-03-01 10:20"},
           {"Sep 24, 2024 926 PM", "2024-09-24 21:26"},
           {"Sep 24, 2024 1205 AM", "2024-09-24 00:05"},
           {"martes, 3 de marzo de 2026, 20:00", "2026-03-03 20:00"},
           {"mardi 3 février 2026, 08:15", "2026-02-03 08:15"},
           {"Sobota, 9. května 2026, 20.33", "2026-05-09 20:33"},
           {"2026-01-10T23:30:15.250-05:00", "2026-01-10 23:30 -0500"},
           {"2026-07-01 12:00 (America/New_York)", "2026-07-01 12:00 -0400"},
           {"1 Jan 2027 23:59 AoE", "2027-01-01 23:59 -1200"},
           {"1 Jan 2027 9am UTC+5:30", "2027-01-01 09:00 +0530"}}) {
    const std::optional<TypedTime> time = parse_time(typed);
    ASSERT_TRUE(time) << typed;
    EXPECT_EQ(std::to_string(time.value().on_clock_of("UTC0") * 60) + "\n",
              bench.run("date -u +%s -d '" + plain + "'").out)
        << typed;
  }
  for (const char* text :
       {"", "soon", "Apr 10", "3/4/2026", "3/13/26", "2026-02-30", "2026-13-01", "2026-04-10 25:00",
        "2026-04-10 13:00pm", "2026-04-10 23:59 Mars/Olympus", "2026-04-10 23:59 IST"})
    EXPECT_FALSE(parse_time(text)) << text;
}

}  // namespace
}  // namespace trellis::grader
