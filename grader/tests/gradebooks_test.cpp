// Each import file, read back by the rules of the system that imports it.
#include <fmt/format.h>

#include "tests/written_class.hpp"

namespace trellis::grader {
namespace {

using Records = std::vector<Strings>;

// RFC 4180. With `has_escape` it is PHP's fgetcsv, where a backslash in quotes shields the
// character after it, and both stay.
Records records_in(std::string text, bool has_escape = false) {
  if (text.starts_with("\xef\xbb\xbf")) text.erase(0, 3);
  Records records{{""}};
  bool is_quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::string& field = records.back().back();
    if (is_quoted && has_escape && text[i] == '\\') {
      field += text.substr(i++, 2);
    } else if (is_quoted && text.substr(i, 2) == "\"\"") {
      field += text[i++];
    } else if (text[i] == '"' && (is_quoted || field.empty())) {
      is_quoted = !is_quoted;
    } else if (!is_quoted && text[i] == ',') {
      records.back().emplace_back();
    } else if (!is_quoted && text[i] == '\n') {
      records.push_back({""});
    } else {
      field += text[i];
    }
  }
  records.pop_back();
  for (const Strings& record : records) EXPECT_EQ(record.size(), records[0].size()) << join(record);
  return records;
}

// "101=10 102=EX"
std::string pairs_in(const Records& records, std::size_t first_row, std::size_t key,
                     const std::string& heading) {
  const std::size_t column = std::ranges::find(records.at(0), heading) - records[0].begin();
  Strings pairs;
  for (std::size_t row = first_row; row < records.size(); ++row)
    pairs.push_back(records[row].at(key) + "=" + records[row].at(column));
  return join(pairs, " ");
}

class Gradebooks : public WrittenClass {
 protected:
  // Canvas takes its first columns by their places, and an empty cell erases a grade.
  [[nodiscard]] std::string in_canvas() const {
    const Records records = records_in(read("out/canvas.csv"));
    EXPECT_EQ(join(records.at(0), "|"),
              "Student|ID|SIS User ID|SIS Login ID|Section|Homework 2 (77)");
    for (const Strings& record : records) EXPECT_NE(record.back(), "");
    return pairs_in(records, 2, 1, "Homework 2 (77)");
  }

  // Moodle takes them by their headings.
  [[nodiscard]] std::string in_moodle(const std::string& heading = "Grade") const {
    return replace_all(pairs_in(records_in(read("out/moodle.csv"), true), 1, 0, heading),
                       "Participant ", "");
  }

  void write_canvas_sheet(const std::string& old_marks = ",,,") const {
    std::string sheet =
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (77)\n    Points "
        "Possible,,,,,10.00\n";
    const Strings marks = records_in(old_marks + "\n")[0];
    for (int n = 1; const char* name : {"One", "Two", "Three", "Four"}) {
      sheet += fmt::format("\"{1}, Student\",10{0},u{0},s0{0},A,{2}\n", n, name, marks.at(n - 1));
      ++n;
    }
    write("sheet.csv", sheet);
  }

  // NOLINTNEXTLINE(*-nodiscard)
  Ran grade_sheet(const std::string& more = "") const {
    return grade("--worksheet sheet.csv " + more);
  }
};

TEST_F(Gradebooks, AMarkEnteredByHandOutlivesNoAnswer) {
  write_canvas_sheet("3.00,9.00,B+,0.00");
  hand_in({"onestudent_101_1_"});
  write("class/threestudent_103_2_scan.jpg", photo);
  grade_sheet();
  EXPECT_EQ(in_canvas(), "101=10 102=9 103=B+ 104=0");
  EXPECT_EQ(listed(), "102, 103 even-as, 103");
  write("overrides.yaml",
        "all: {bonus: 1}\nstudents: {s02: {marks: {even-as: {score: 0, reason: Copied.}}}, u4: "
        "excused}");
  grade_sheet();
  EXPECT_EQ(in_canvas(), "101=11 102=1 103=B+ 104=EX");
}

TEST_F(Gradebooks, AnExcuseForAllScalesTotalsAndReplacesNoMarkByHand) {
  set("", "- {id: b, exercise: design-regex, input: {regex: a*b}, points: 10}");
  write_canvas_sheet(",18,N/A,");
  write("class/onestudent_101_1_even-as.txt", one_slip);
  write("overrides.yaml", "all: {excused: b}");
  grade_sheet();
  EXPECT_EQ(in_canvas(), "101=12 102=18 104=0");
}

TEST_F(Gradebooks, CanvasTakesSplitNamesAndNoEmptyCell) {
  set("", "- {id: proof, answer: manual, points: 5}");
  write("sheet.csv",
        "LastName;FirstName;ID;SIS Login ID;Section;Homework 2 (77)\n;;;;;Manual Posting\n"
        "    Points "
        "Possible;;;;;15,00\nOne;Student;101;s01;A;\nTwo;Student;102;s02;A;\nThree;Student;103;s03;"
        "A;8,50\n");
  hand_in({"onestudent_101_1_"});
  grade_sheet();
  fill_in("101", "proof", "4,5");
  EXPECT_THAT(grade_sheet().err, HasSubstr("leaves out those who have no mark yet: 102, 103."));
  EXPECT_EQ(in_canvas(), "101=14.5 103=8.5");
  EXPECT_THAT(read("out/canvas.csv"), HasSubstr("\"One, Student\",101,,s01,A,"));
}

TEST_F(Gradebooks, AnonymousWorkHasNoImportFile) {
  write_canvas_sheet();
  hand_in({"anon_3kQ9x_1_", "LATE_anon_Zp01a_2_"});
  EXPECT_THAT(grade("--roster sheet.csv").err,
              HasSubstr("There is no file to import: the submissions are anonymous"));
  EXPECT_FALSE(fs::exists(path("out/canvas.csv")));
  EXPECT_EQ(totals(), "3kQ9x 10, Zp01a 10");
}

TEST_F(Gradebooks, CanvasGroupsAreSharedOrElseLeftOut) {
  write_canvas_sheet();
  hand_in({"red_101_1_", "blue_103_2_"});
  grade_sheet();
  EXPECT_EQ(in_canvas(), "101=10 103=10");
  EXPECT_EQ(listed(), "102, 104");
  write("groups.csv",
        "name,canvas_user_id,user_id,login_id,sections,group_name,canvas_group_id,group_id\n"
        "a,101,u1,s01,A,Red,102,\nb,102,u2,s02,A,Red,102,\nc,103,u3,s03,A,Blue,7,\nd,104,u4,s04,A,,"
        ",\n");
  grade_sheet("--roster groups.csv");
  EXPECT_EQ(in_canvas(), "101=10 102=10 103=10 104=0");
  EXPECT_EQ(listed(), "");

  run("rm class/blue*");
  hand_in({"threestudent_103_2_", "fourstudent_104_3_"});
  EXPECT_THAT(grade_sheet().err, HasSubstr("the files of 'red' may be a group's"));
}

TEST_F(Gradebooks, AMoodleGroupsMarkGoesToItsMembersAndNotToItsNumber) {
  hand_in({"R amp; D_12_assignsubmission_file/", "Default group_assignsubmission_file/",
           "Gone_504_assignsubmission_file/"});
  const std::string rows =
      "Participant 12,Zero,x,Green,,10.00,Yes,-,-\nParticipant 501,One,x,R & D,,10.00,Yes,-,-\n"
      "Participant 502,Two,x,R & D,,10.00,Yes,-,-\nParticipant 503,Three,x,Default "
      "group,,10.00,Yes,-,-\n"
      "Participant 504,Four,x,Green,,10.00,Yes,-,-\n";
  for (const char* header : {"Identifier,Full name,Status,Group,Grade,Maximum grade,a,b,c\n",
                             "Tunniste,Nimi,Tila,Ryhmä,Grade,Maksimi,a,b,c\n"}) {
    write("sheet.csv", header + rows);
    grade_sheet();
    EXPECT_EQ(in_moodle(), "12=0.00 501=10.00 502=10.00 503=10.00 504=0.00");
    EXPECT_EQ(listed(), "group-504");
  }
}

TEST_F(Gradebooks, MoodleTakesAnyFeedbackAndKeepsWhatAPersonWrote) {
  write("class/One_501_assignsubmission_file/even-as.txt", "a b\n\"x\\\" 😀 \\\n");
  hand_in({"Two_502_assignsubmission_file/"});
  write("sheet.csv",
        "Identifier,Full name,Status,Grade,Maximum grade,Online text,Feedback comments\n"
        "Participant 501,One,x,,100.00,\"see \\\"it, here\",\nParticipant "
        "502,Two,x,,100.00,,<pre>Well</pre> argued.Marked by Trellis old End of the marks by "
        "Trellis See me.\n"
        "Participant 503,Three,x,70.00,100.00,,- on paper\n");
  write(
      "overrides.yaml",
      R"(students: {501: {marks: {even-as: {score: 1, reason: 'A \" and a 😀 \'}}}, 502: {bonus: 1}})");
  EXPECT_THAT(grade_sheet().err, HasSubstr("these get the maximum: 502."));
  EXPECT_EQ(in_moodle(), "501=10.00 502=100.00 503=70.00");
  EXPECT_THAT(in_moodle("Feedback comments"),
              AllOf(HasSubstr("A &#92;&quot; and a &#128512; &#92;"),
                    HasSubstr("502=<pre>Well</pre> argued. See me.<pre>Marked"),
                    HasSubstr("503=- on paper"), Not(HasSubstr("old"))));
}

TEST_F(Gradebooks, MoodleMayBeBlindAndHaveAnyDecimals) {
  write("class/Teilnehmerin_501_assignsubmission_file/even-as.txt", one_slip);
  for (const auto& [maximum, expected] :
       std::map<std::string, std::string>{{"7", "4.20"}, {"7,0", "4,20"}, {"7.12500", "4.27500"}}) {
    write("sheet.csv",
          fmt::format("ID,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Bewertet\n"
                      "Teilnehmer/in501,Abgegeben,,\"{}\",Ja,\"Sonntag, 1. März 2026, 20:00\",-\n",
                      maximum));
    grade_sheet();
    EXPECT_EQ(in_moodle("Bewertung"), "Teilnehmer/in501=" + expected);
    EXPECT_EQ(read("out/grades.csv"), "id,even-as,score,max_score\n501,6,6,10\n");
  }
}

TEST_F(Gradebooks, AStudentsOwnDueDateInMoodleHolds) {
  set("due: 2026-03-02 23:59\nlate: {percent_per_day: 10}");
  std::string sheet =
      "ID,Name,Status,Beginn,Fällig,Ende,Grade,Bestwertung,Änderbar,Abgabe,Bewertet\n";
  const auto day = [](int number) {
    return fmt::format("\"Montag, {}. März 2026, 23:59\"", number);
  };
  for (int n = 1; const int due : {2, 8, 1, 2}) {
    hand_in({fmt::format("S_{}_assignsubmission_file/", n)});
    sheet += fmt::format(
        "Participant {},S,{},,{},-,,10,Ja,{},-\n", n,
        n == 4 ? "\"Abgegeben - Verlängertes Abgabeende bis: Freitag, 6. März 2026, 23:59\"" : "x",
        day(due), day(4));
    ++n;
  }
  write("sheet.csv", sheet);
  grade_sheet();
  EXPECT_EQ(in_moodle(), "1=8.00 2=10.00 3=7.00 4=10.00");
  // The instructor has moved the date for all.
  set("due: 2026-03-04 23:59\nlate: {percent_per_day: 10}");
  grade_sheet();
  EXPECT_EQ(totals(), "1 10, 2 10, 3 10, 4 10");
}

TEST_F(Gradebooks, BrightspaceGoesByNameAndWithholdsNamesakes) {
  set("due: Apr 10, 2026 11:59pm\nlate: {percent_per_day: 10}");
  write("class/71-9 - Student One - Apr 9, 2026 926 PM/even-as.txt", one_slip);
  hand_in({"71-9 - Student One - Apr 10, 2026 1159 PM/",
           "72-9 - Student Two- Apr 11, 2026 1205 AM - ",
           "73-9 - Student Three - Apr 9, 2026 926 AM/"});
  write("class/index.html", "<html>");
  EXPECT_THAT(grade().err, HasSubstr("Give its export of the grades"));
  const std::string item = "Homework 2 Points Grade <Numeric MaxPoints:10 Weight:5>";
  write("sheet.csv", "OrgDefinedId,Username,Last Name,First Name," + item +
                         ",End-of-Line Indicator\n"
                         "#1,#s01,One,Student,,#\n#2,#s02,Two,Student,,#\n#3,#s03,Three,Student,,#"
                         "\n#4,#s04,Three,Student,,#\n"
                         "#5,#s05,Five,Student,,#\n#6,#s06,Six,Student,8,#\n");
  grade_sheet();
  const Records records = records_in(read("out/brightspace.csv"));
  EXPECT_EQ(pairs_in(records, 1, 1, item), "#s01=10 #s02=9 #s05=0");
  EXPECT_EQ(pairs_in(records, 1, 0, "End-of-Line Indicator"), "#1=# #2=# #5=#");
  EXPECT_EQ(listed(), "73, s03, s04, s06");
}

TEST_F(Gradebooks, BlackboardKeepsAMarkAndReplacesWorkThatAwaitsOne) {
  hand_in({"HW_s01_attempt_2026-03-01-10-00-00_"});
  write("sheet.csv",
        "Last Name,First Name,Username,Homework 2 [Total Pts: 10 Score] |55\n"
        "One,S,s01,Needs Grading\nTwo,S,s02,8.00\nThree,S,s03,In Progress\nFour,S,s04,Needs "
        "Grading(9.00)\n");
  grade_sheet();
  EXPECT_EQ(pairs_in(records_in(read("out/blackboard.csv")), 1, 0,
                     "Homework 2 [Total Pts: 10 Score] |55"),
            "s01=10 s03=0");
  EXPECT_EQ(listed(), "s02, s04");
}

TEST_F(Gradebooks, IliasGivesLoginsAndTeamsAndNoImportFile) {
  set("due: 2026-03-01\nlate: {percent_per_day: 10}");
  hand_in({"HW/Abgaben/One_Student_s_01_11/",
           "HW/Abgaben/Dvo____k_Student_s02_12/Late Submission - ",
           "HW/Abgaben/Team 7/Three_Student_s03_13/"});
  write("class/HW/Abgaben/Team 7/Four_Student_s04_14/notes.txt", "ours");
  write("class/HW/HW.xlsx", "x");
  EXPECT_THAT(grade().err,
              AllOf(HasSubstr("a download from ILIAS"), HasSubstr("ILIAS cannot import marks")));
  EXPECT_EQ(totals(), "s02 9, s03 10, s04 10, s_01 10");
}

TEST_F(Gradebooks, ClonedRepositoriesLoseTheAssignmentsName) {
  hand_in({"hw-3-s01/", "hw-3-made-up/"});
  grade();
  EXPECT_EQ(totals(), "hw-3-made-up 10, hw-3-s01 10");
  run("mkdir class/hw-3-s01/.git class/hw-3-made-up/.git");
  write("overrides.yaml", "students: {hw-3-s01: {bonus: 1}}");
  grade();
  EXPECT_EQ(totals(), "made-up 10, s01 11");
  write("roster.csv", "id,GitHub\ns01,\ns02,Made-Up\n");
  grade("--roster roster.csv");
  EXPECT_EQ(totals(), "s01 11, s02 10");
}

}  // namespace
}  // namespace trellis::grader
