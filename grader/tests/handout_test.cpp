// From the assignment to the sheets and back.
#include "assignment/assignment.hpp"
#include "formats/json.hpp"
#include "intake/roster.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

TEST(Personal, InputsDifferButAreOfLikeSizeAndComeAgain) {
  for (const Construction& construction : catalogue()) {
    const WrittenTask written{.size = construction.worksheet.usual_size};
    const auto draw = [&](const char* seed, const std::string& student) {
      return input_for(written, construction, seed, "t", student);
    };
    std::set<std::string> different;
    for (int student = 0; student < 20; ++student) {
      const Input input = draw("seed", std::to_string(student));
      different.insert(to_json(input.data()));
      EXPECT_GE(construction.worksheet.size(input), written.size.least);
      EXPECT_LE(construction.worksheet.size(input), written.size.most);
    }
    EXPECT_GE(different.size(), 18U) << construction.id;
    EXPECT_TRUE(different.contains(to_json(draw("seed", "7").data())));
    EXPECT_NE(to_json(draw("another", "7").data()), to_json(draw("seed", "7").data()));
  }
}

constexpr const char* assignment = R"(seed: SEEDTEXT
tasks:
  - {id: mine, exercise: subset-construction, answer: written, input: personal, size: [6, 8], points: 4}
  - id: even
    exercise: design-automaton
    question: An even number of a.
    input: {regex: (b+ab*a)*, class: dfa}
    points: 2
)";

TEST(Handout, TheKeyEarnsFullMarksAndAnothersKeyDoesNot) {
  const Bench bench;
  bench.write("assignment.yaml", assignment);
  bench.write("roster.csv", "Class list;\nname;ID\n\"a; b\";s01\nc;s02\n");
  EXPECT_EQ(bench.run("trellis handout . --out h").status, 2);
  ASSERT_EQ(bench.run("trellis handout . --roster roster.csv --out h").status, 0);
  EXPECT_EQ(bench.run("grep -rE 'SEEDTEXT|ab.a' h/students").out, "");

  const Ran ran = bench.run(
      "cp -r h/key/s01 h/key/s03; cp -r h/students/s01 h/key/s04; trellis grade h/key --assignment "
      "assignment.yaml --out out");
  EXPECT_THAT(ran.err, Not(HasSubstr("Confinement")));
  EXPECT_THAT(bench.read("out/grades.csv"),
              testing::MatchesRegex(
                  "id,.*\ns01,4,2,6,6\ns02,4,2,6,6\ns03,[0-2][.0-9]*,2,.*\ns04,0,0,0,6\n"));
}

TEST(Handout, CheckOnlyReadsUnlessTheTaskLetsItJudge) {
  const Bench bench;
  bench.write("roster.txt", "s01\n");
  for (const bool judges : {false, true}) {
    bench.write("assignment.yaml",
                std::string(assignment) + (judges ? "    self_check: true\n" : ""));
    bench.run("trellis handout . --roster roster.txt --out h");
    bench.write("h/students/s01/even.csv", ",a,b\n*e,o,e\no,e,e\n");  // beside the blank even.txt
    const Ran ran = bench.run("trellis check h/students/s01/even.csv");
    EXPECT_EQ(ran.status, judges ? 1 : 0) << ran.out;
    EXPECT_THAT(ran.out, HasSubstr("Read as"));
    EXPECT_EQ(ran.out.find("shortest word") != std::string::npos, judges);
  }
  bench.write("h/students/s01/even.md", "a b\n*e o e\no e o\n");
  EXPECT_THAT(bench.run("trellis check h/students/s01/even.md").out,
              HasSubstr("several answers to this task: even.csv, even.md"));
}

TEST(Handout, BadTasksAndRostersAreRefusedWithTheirLine) {
  const Bench bench;
  for (const auto& [old_part, new_part, message] : std::vector<std::array<std::string, 3>>{
           {"[6, 8]", "[600, 800]", "a.yaml:3: inputs of this size are too rare"},
           {"input: personal", "input: persnal", "a.yaml:3: 'persnal' is not known here"},
           {"answer: written, ", "", "a.yaml:3: code is tried on many inputs"},
           {"(b+ab*a)*", "a+b|c", "a.yaml:7: in the regex 'a+b|c', at character 2: + may be"},
           {"(b+ab*a)*", "Σ*aΣ*", "a.yaml:7: it is not clear which symbols Σ stands for"},
           {"class: dfa", "max_length: 3", "a.yaml:7: your own regex has the length 11"},
           {"class: dfa", "class: pda", "a.yaml:7: 'pda' is not known here"},
           {"class: dfa", "class: dfa, max_states: 1",
            "a.yaml:7: no DFA for this language is that small; allow at least 2"},
           {"regex: (b+ab*a)*", "alphabet: ab", "a.yaml:7: the language is missing"}}) {
    const fs::path file = bench.write("a.yaml", replaced(assignment, old_part, new_part));
    EXPECT_THAT(refusal([&] { read_assignment(file); }), HasSubstr(message));
  }
  for (const auto& [text, message] :
       std::map<std::string, std::string>{{"s01\ns01\n", "r.csv:2: duplicate id"},
                                          {"id\n../x\n", "r.csv:2: the id '../x' will not do"},
                                          {"a,b\n", "r.csv:1: there are several columns"}}) {
    const fs::path file = bench.write("r.csv", text);
    EXPECT_THAT(refusal([&] { read_roster(file); }), HasSubstr(message));
  }
}

TEST(Grade, OneAnswerGetsOneMarkInEveryEncodingAndLineEnd) {
  const Bench bench;
  bench.write("class/assignment.yaml",
              "seed: s\ntasks: [{id: t, exercise: design-automaton, input: {regex: (b+éb*é)*}, "
              "points: 1}]");
  bench.write("answer", "Réponse\n\té\tb\n->*pair\timpair\tpair\nimpair\tpair\timpair\n");
  bench.run(
      R"sh(n=0; for encoding in UTF-8 UTF-16 UTF-16BE WINDOWS-1252; do for end in '\n' '\r\n' '\r'; do
      n=$((n+1)); mkdir class/s$n; awk -v ORS="$end" 1 answer | iconv -f UTF-8 -t $encoding >class/s$n/t.txt; done; done
      mkdir class/s13; { printf '\357\273\277'; cat answer; } >class/s13/t.tsv)sh");
  EXPECT_EQ(
      bench.run("trellis grade class --out out >table && grep -c ',1,1,1' out/grades.csv").out,
      "13\n");
}

TEST(Practice, EachSeedGivesAnotherSheetThatCheckJudges) {
  const Bench bench;
  bench.run(
      "trellis start levenshtein --written --seed 1; trellis start levenshtein --written --seed 2; "
      "trellis start levenshtein --written --seed 1");
  EXPECT_EQ(bench.run("LC_ALL=C ls levenshtein | xargs").out,
            "levenshtein-2.task.yaml levenshtein-2.txt levenshtein.task.yaml levenshtein.txt\n");
  EXPECT_EQ(bench.run("trellis check levenshtein/levenshtein-2.txt").status, 1);
  const Task task = read_task_file(bench.path("levenshtein/levenshtein-2.task.yaml"));
  bench.write("levenshtein/levenshtein-2.txt",
              sheet_text(*task.written, *task.exercise.construction, *task.written->input, true));
  EXPECT_EQ(bench.run("trellis check levenshtein/levenshtein-2.txt").status, 0);
  EXPECT_THAT(
      bench.run("trellis check levenshtein").out,
      testing::AllOf(HasSubstr("✓ levenshtein-2"), HasSubstr("levenshtein.txt is still blank")));
}

TEST(Handout, GoOnWithoutTheWorkbooksPage) {
  const Bench bench;
  bench.copy_product("copy");
  bench.write("a.yaml", "seed: s\ntasks: [{bank: ends-in-01, points: 1}]");
  const Ran ran =
      bench.run("rm -rf copy/share/trellis/workbook; copy/trellis handout a.yaml --out h");
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.err, HasSubstr("has no workbook"));
  EXPECT_TRUE(fs::exists(bench.path("h/students/all/ends-in-01.txt")));
  EXPECT_THAT(bench.run("copy/trellis workbook --out w").err,
              HasSubstr("build it with ./run workbook"));
}

TEST(Handout, ATasksOwnAutomatonCanBeDrawnButNoSecretOne) {
  const Bench bench;
  bench.run(
      "trellis start minimize m --written; trellis start ends-in-01 b; trellis draw "
      "m/minimize.task.yaml -o m.dot");
  const Input input =
      read_task_file(bench.path("m/minimize.task.yaml")).written.value().input.value();
  bench.write("given.txt", table_text(as_table(input.automaton())));
  EXPECT_EQ(bench.run("trellis equiv m.dot given.txt").out, "Equivalent.\n");
  EXPECT_THAT(bench.run("trellis draw b/ends-in-01.task.yaml --to dot").err,
              HasSubstr("gives no automaton"));
}

}  // namespace
}  // namespace trellis::grader
