// From a course system's download to its gradebook. zip and tar make the archives.
#include <pugixml.hpp>

#include "formats/csv.hpp"
#include "intake/matching.hpp"
#include "tests/homework.hpp"

namespace trellis::grader {
namespace {

using testing::AllOf;

class Downloads : public Homework {
 protected:
  // Four students' uploads, in up/1 to up/4. The first three are worth full marks.
  void SetUp() override {
    if (!has_tool("zip")) GTEST_SKIP();
    write("own/hw2/src/epsilon-closure.cpp", read("right.cpp"));
    write("own/hw2/even-as.txt", read("right.txt"));
    write("own/__MACOSX/hw2/._even-as.txt", std::string("\0\5\26\7", 4));
    write("own/hw2/.DS_Store", "x");
    write("own/hw2/even-as.txt~", read("wrong.txt"));
    write("tar/EPSILON_CLOSURE.cc",
          "// caf\xe9\n#include \"lib/Mine.h\"\nint main() { return 1; }\n");
    write("tar/lib/mine.h", read("right.cpp"));
    write("up/2/epsilon-closure.cpp", read("wrong.cpp"));
    write("up/2/Even_As (1).TXT", read("right.txt"));
    write("up/3/even-as.csv", ",a,b\n*e,o,e\no,e,o\n");
    write("up/4/even-as.txt", read("right.txt"));
    write("up/4/even-as.md", read("wrong.txt"));
    write("up/4/epsilon-closure.cpp", read("right.cpp"));
    write("up/4/notes.pdf", "%PDF");
    ASSERT_EQ(
        run(R"(mkdir up/1; (cd own; zip -qr ../up/1/my_work.zip .) && tar czf up/3/code.tar.gz -C tar . &&
                     iconv -f UTF-8 -t UTF-16 right.cpp >up/2/epsilon-closure-1.cpp)")
            .status,
        0);
  }

  // `name` is the shell's text for the name of the file $f of student $n.
  void download(const std::string& name, const std::string& more = "true") const {
    ASSERT_EQ(run("for n in 1 2 3 4; do for path in up/$n/*; do f=${path##*/}; install -D "
                  "\"$path\" \"all/" +
                  name + "\"; done; done; cd all && " + more + " && zip -qr ../all.zip .")
                  .status,
              0);
  }

  void expect_the_mess_listed(const std::string& fourth) const {
    EXPECT_THAT(
        read("out/intake.csv"),
        AllOf(HasSubstr("flag," + fourth +
                        ",\"even-as.md, even-as.txt: several answers to even-as, so it has 0"),
              HasSubstr("code.tar.gz/EPSILON_CLOSURE.cc: taken for epsilon-closure"),
              HasSubstr("Even_As (1).TXT: taken for even-as"),
              HasSubstr("epsilon-closure.cpp: epsilon-closure-1.cpp is taken for a later upload"),
              HasSubstr("my_work.zip/__MACOSX/: litter"), HasSubstr("notes.pdf: no task uses it")));
  }
};

TEST_F(Downloads, CanvasGivesItsImportFile) {
  download("student0${n}_$([ $n = 3 ] && echo LATE_)10${n}_900${n}_$f");
  write("sheet.csv",
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Homework 2 (88)\n    Points "
        "Possible,,,,,5,10\n"
        "\"01, Student\",101,u1,s01,A,3,\n\"02, Student\",102,u2,s02,A,3,\n\"03, "
        "Student\",103,u3,s03,B,,\n=1+1,104,u4,s04,B,,\n\"05, Student\",105,u5,s05,B,,\n");
  change("tasks:", "due: 2026-03-01 23:59\nlate: {percent_per_day: 10}\ntasks:");
  const Ran ran = grade("all.zip --roster sheet.csv --out out");
  EXPECT_THAT(ran.err, AllOf(HasSubstr("a download from Canvas"),
                             HasSubstr("103: is marked late with no time")));
  EXPECT_EQ(read("out/canvas.csv"),
            "Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (88)\nPoints Possible,,,,,10\n"
            "\"01, Student\",101,u1,s01,A,10\n\"02, Student\",102,u2,s02,A,10\n\"03, "
            "Student\",103,u3,s03,B,9\n'=1+1,104,u4,s04,B,6\n\"05, Student\",105,u5,s05,B,0\n");
  expect_the_mess_listed("104");
  EXPECT_EQ(run("cd out/sources; find . -type f | LC_ALL=C sort | xargs").out,
            "./epsilon-closure/101/epsilon-closure.cpp ./epsilon-closure/102/epsilon-closure.cpp "
            "./epsilon-closure/103/Mine.h ./epsilon-closure/103/epsilon-closure.cpp "
            "./epsilon-closure/104/epsilon-closure.cpp\n");

  pugi::xml_document junit;
  ASSERT_TRUE(junit.load_file(path("out/junit.xml").c_str()));
  EXPECT_EQ(junit.select_nodes("//testcase").size(), 10U);
  EXPECT_EQ(junit.select_nodes("//testcase/failure").size(),
            junit.child("testsuites").attribute("failures").as_uint());
  EXPECT_STREQ(
      junit.select_node("//testsuite[@name=104]//failure").node().attribute("type").value(),
      "unreadable");
}

TEST_F(Downloads, MoodleGivesItsWorksheetBackInItsOwnLanguage) {
  download("Übung/Schüler 0${n}_20${n}_assignsubmission_file_/$f");
  std::string sheet =
      "\xef\xbb\xbfID,\"Vollständiger "
      "Name\",E-Mail,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Bewertet,Kommentar\n";
  for (const std::string n : {"1", "2", "3", "4", "5"})
    sheet += replace_all("Teilnehmer/in20#,\"Schüler 0#\",s0#@example.org,x,,\"50,00\",Ja,-,-,\n",
                         "#", n);
  write("sheet.csv", sheet);
  const Ran ran = grade("all.zip --worksheet sheet.csv --out out");
  EXPECT_THAT(ran.err, HasSubstr("a download from Moodle"));
  EXPECT_TRUE(
      read("out/grades.csv")
          .starts_with("\xef\xbb\xbfid,full "
                       "name,epsilon-closure,even-as,score,max_score\n201,Schüler 01,6,4,10,10\n"));
  Strings grades;
  const std::vector<CsvRow> rows = parse_csv(read_text(path("out/moodle.csv")), ',', "moodle.csv");
  for (const CsvRow& row : rows) grades.push_back(row.cells.at(4));
  EXPECT_EQ(join(grades, " "), "Bewertung 50,00 50,00 50,00 30,00 0,00");
  EXPECT_EQ(rows.at(4).cells[0], "Teilnehmer/in204");
  EXPECT_THAT(rows.at(4).cells.at(9), HasSubstr("several answers"));
  expect_the_mess_listed("204");

  write("sheet.csv",
        "Identifier,Full name,Email address,Status,Grade,Maximum Grade\nParticipant "
        "201,\xe9,,,,many\n");
  EXPECT_THAT(grade("all.zip --worksheet sheet.csv --out out").err,
              AllOf(HasSubstr("taken for Windows-1252"), HasSubstr("no maximum grade")));
}

TEST_F(Downloads, BlackboardsLastAttemptCountsAndGivesTheTime) {
  download("Home_work 2_s_0${n}_attempt_2026-03-0${n}-12-00-00_$f",
           "cp ../wrong.txt 'Home_work 2_s_01_attempt_2026-02-27-09-00-00_even-as.md' && echo "
           "'Name: Student One (s_01)' >'Home_work 2_s_01_attempt_2026-03-01-12-00-00.txt'");
  change("tasks:",
         "due: 2026-03-02 11:50\nlate: {percent_per_day: 10, grace_minutes: 15, most_days: "
         "2}\ntasks:");
  grade("all.zip --out out");
  EXPECT_EQ(read("out/blackboard.csv"), "Username,Homework 2\ns_01,10\ns_02,10\ns_03,8\ns_04,0\n");
  EXPECT_THAT(read("out/intake.csv"), HasSubstr("09-00-00_even-as.md: of an earlier attempt"));
  EXPECT_THAT(read("out/grades.csv"), HasSubstr("s_01,Student One,"));
  expect_the_mess_listed("s_04");
}

TEST_F(Downloads, APlainArchiveMayHoldItsAssignment) {
  download("term/s0$n/$f", "cp -r ../course/. term");
  EXPECT_EQ(run("trellis grade all.zip --out out").status, 0);
  EXPECT_EQ(totals(), "s01 10, s02 10, s03 10, s04 6");
  const Ran ran =
      run("cd all; echo 'sede: x' >>term/assignment.yaml; zip -qr ../all.zip .; cd ..; trellis "
          "grade all.zip --out out");
  EXPECT_THAT(ran.err, testing::StartsWith("all.zip/assignment.yaml:6: unknown key 'sede'"));
}

TEST_F(Downloads, OverridesSettleFilesMarksAndExtensionsInEveryRun) {
  download("s0$n/$f");
  change("tasks:", "due: 2026-03-01 23:59\nlate: {percent_per_day: 25}\ntasks:");
  write("roster.csv",
        "id,name,submitted\ns01,One,2026-03-02 00:00\ns02,Two,2026-03-03 "
        "12:00\ns03,Three,2026-03-03 12:00\ns04,Four,\n");
  write("course/overrides.yaml",
        "students:\n  s02: {extension: 2 days}\n  s03: {marks: {even-as: {score: 3.5, reason: "
        "Talked it over.}}}\n  s04: {files: {even-as: even-as.txt}}\n");
  for (int runs = 0; runs < 2; ++runs) {
    grade("all --roster roster.csv --out out");
    EXPECT_EQ(totals(), "s01 7.5, s02 10, s03 6.5, s04 10");
  }
  EXPECT_THAT(read("out/students/s03.html"),
              AllOf(HasSubstr("Talked it over."), HasSubstr("2 days late, which costs 50%")));
  for (const auto& [text, message] : std::map<std::string, std::string>{
           {"s09: {}", "overrides.yaml:2: there is no student 's09'"},
           {"s01: {marks: {even-as: 3}}", "overrides.yaml:2: a manual mark needs a reason"},
           {"s01: {marks: {even-as: {score: 5, reason: x}}}", "overrides.yaml:2: "},
           {"s01: {extension: soon}", "overrides.yaml:2: 'soon' is no extension"}}) {
    write("course/overrides.yaml", "students:\n  " + text);
    EXPECT_THAT(grade("all --out out").err, HasSubstr(message));
  }
}

TEST_F(Downloads, ABadArchiveCostsOnlyItsOwnerAndNothingLeavesIt) {
  write("class/s01/even-as.txt", read("right.txt"));
  write("class/s02/work.zip", "PK\3\4 and no more");
  write("class/s03/work.zip", packed({{"../../../climbed/even-as.txt", read("right.txt")},
                                      {path("absolute").string(), "x"}},
                                     ArchiveFormat::Zip));
  run("mkdir -p link class/s04 tmp/a/b; ln -s \"$PWD/right.txt\" link/even-as.txt; tar cf "
      "class/s04/work.tar -C link .");
  EXPECT_EQ(run("TMPDIR=$PWD/tmp/a/b trellis grade class --assignment course --out out").status, 0);
  EXPECT_EQ(totals(), "s01 4, s02 0, s03 0, s04 0");
  EXPECT_THAT(read("out/results.json"),
              AllOf(HasSubstr("this archive cannot be read"), HasSubstr("its name climbs out"),
                    HasSubstr("it is a link")));
  EXPECT_EQ(run("find . -name climbed -o -name absolute").out, "");
}

TEST_F(Homework, OnCanvasTheLaterUploadCountsWhateverItsName) {
  const auto in_a_zip = [&](const char* name) {
    return packed({{"hw/even-as.txt", read(name)}}, ArchiveFormat::Zip);
  };
  write("all.zip", packed({{"one_101_8_even-as (1).txt", read("wrong.txt")},
                           {"one_101_10_even-as.txt", read("right.txt")},
                           {"two_102_11_work.zip", in_a_zip("wrong.txt")},
                           {"two_102_12_work-1.zip", in_a_zip("right.txt")}},
                          ArchiveFormat::Zip));
  EXPECT_THAT(grade("all.zip --out out").err, Not(HasSubstr("To look at")));
  EXPECT_EQ(totals(), "101 4, 102 4");
}

TEST_F(Homework, AnOddNameIsGuessedOrElseFlagged) {
  for (const char* name : {"s01/s01_Even-As - Copy.txt", "s02/EvenAs.txt", "s03/answer.txt",
                           "s04/even-as-2.txt", "s05/uneven-as.txt"})
    write(std::string("class/") + name, read("right.txt"));
  write("class/s04/even-as.txt", read("wrong.txt"));
  EXPECT_THAT(
      grade().err,
      AllOf(HasSubstr("s03: has no file for epsilon-closure, even-as, but no task uses answer.txt"),
            HasSubstr("s04: even-as.txt: even-as-2.txt is taken for a later upload of it, "
                      "by its name alone")));
  EXPECT_EQ(totals(), "s01 4, s02 4, s03 0, s04 4, s05 0");
}

TEST_F(Homework, CanvassNumbersAreNotTakenForOtherNumbers) {
  write("all.zip", packed({{"onestudent_101_1_even-as.txt", read("right.txt")},
                           {"twostudent_102_2_even-as.txt", read("wrong.txt")}},
                          ArchiveFormat::Zip));
  write("sheet.csv",
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (5)\nPoints "
        "Possible,,,,,20\nA,103,101,s03,,EX\nB,102,7,s01,,\n");
  EXPECT_THAT(grade("all.zip --worksheet sheet.csv --out out").err,
              AllOf(HasSubstr("101: is not on the roster"),
                    HasSubstr("is out of 20, but the marks are out of 10")));
  EXPECT_THAT(read("out/canvas.csv"), HasSubstr("A,103,101,s03,,EX\n"));

  write("roster.csv", "id,name\n102,Student One\n101,Student Two\n");
  EXPECT_THAT(grade("all.zip --roster roster.csv --out out").err,
              HasSubstr("has that number for another"));
  EXPECT_EQ(totals(), "101 0, 102 4");

  // The sheet's login outranks a namesake.
  write("roster.csv", "id,name\ns01,Student 2\ns02,Student Two\n");
  change("title: Homework 2", "title: Homework");
  EXPECT_THAT(grade("all.zip --roster roster.csv --worksheet sheet.csv --out out").err,
              HasSubstr("has no column 'Homework'"));
  EXPECT_THAT(read("out/canvas.csv"), HasSubstr("B,102,7,s01,,0\n"));
  EXPECT_THAT(read("out/students/s01.html"), HasSubstr("wrong-answer"));
}

TEST_F(Homework, MoodlesTimesAndExtensionsCountOrAreFlagged) {
  change("tasks:", "due: 2026-03-01\nlate: {percent_per_day: 25}\ntasks:");
  for (const std::string n : {"1", "2", "3"})
    write("class/S_" + n + "_assignsubmission_file/even-as.txt", read("right.txt"));
  write("sheet.csv",
        "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (submission)\n"
        "Participant 1,S,Submitted,,10.00,\"Monday, 2 March 2026, 3:00\u202fPM\"\n"
        "Participant 2,S,\"Submitted - Extension granted until: Friday, 6 March 2026, 11:59 PM - "
        "\",,10.00,\"Friday, 6 March 2026, 9:00 AM\"\n"
        "Participant 3,S,Submitted,,10.00,3/03/26\nParticipant 4,S,Submitted,,10.00,\"Sunday, 1 "
        "March 2026, 9:00 AM\"\n");
  EXPECT_THAT(grade("class --worksheet sheet.csv --out out").err,
              AllOf(HasSubstr("3: has no time of submission"),
                    HasSubstr("4: has a time of submission, but no file")));
  EXPECT_EQ(totals(), "1 3, 2 4, 3 4, 4 0");
}

TEST_F(Homework, AnEarlierAttemptThatTheLastDoesNotReplaceIsFlagged) {
  write("class/HW_s01_attempt_2026-03-01-10-00-00_even-as.txt", read("right.txt"));
  write("class/HW_s01_attempt_2026-03-01-11-00-00.txt", "Name: Student One (s01)");
  EXPECT_THAT(grade().err, HasSubstr("of an earlier attempt, and the last has no such file"));
}

TEST_F(Homework, ASheetWithAnothersInputIsFlagged) {
  write(
      "course/assignment.yaml",
      "seed: s\ntasks: [{id: t, exercise: nfa-run, answer: written, input: personal, points: 2}]");
  write("roster.txt", "s01\ns02\n");
  run("trellis handout course --roster roster.txt --out h; mkdir class; cp -r h/students/s01 "
      "class; cp -r h/key/s01 class/s02");
  EXPECT_THAT(grade().err, AllOf(HasSubstr("s02: t.txt: this sheet shows another input"),
                                 Not(HasSubstr("s01: "))));
}

TEST(Rosters, ANameCountsOnlyIfOneStudentHasIt) {
  const Bench bench;
  const Roster roster =
      read_roster(bench.write("r.csv", "id,name\ns01,Ann One\ns02,Bo Two\ns03,Bo Two\n"));
  Download download = sort_by_student({{"oneann_11_5_a.cpp"}, {"twobo_12_6_a.cpp"}});
  apply_roster(roster, download);
  Strings found;
  for (const Submission& each : download.submissions)
    found.push_back(each.student.id + ":" + std::to_string(each.files.size()));
  EXPECT_EQ(join(found), "12:1, s01:1, s02:0, s03:0");
  EXPECT_EQ(download.submissions[0].remarks.at(0).kind, Remark::Kind::Flag);
}

}  // namespace
}  // namespace trellis::grader
