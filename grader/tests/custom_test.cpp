// Exercises whose right answers come from an instructor's solution.
#include <fmt/format.h>

#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

using testing::AllOf;

class ShippedExample : public testing::TestWithParam<std::string> {};

TEST_P(ShippedExample, IsWrittenByNewAndVerifies) {
  const Ran ran = Bench().run(fmt::format("trellis new {0} && trellis verify ./{0}", GetParam()));
  EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
}

INSTANTIATE_TEST_SUITE_P(Custom, ShippedExample,
                         testing::Values("product", "complement", "shift-or"),
                         [](const auto& each) { return identifier(each.param); });

TEST(Custom, TheSkeletonWorksForEveryKindOfInput) {
  const Ran ran = Bench().run(
      "trellis new all-kinds --input "
      "w:word,p:pattern,ws:words,k:number,d:dfa,c:complete-dfa,n:nfa,r:regex && trellis verify "
      "./all-kinds");
  EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
}

TEST(Custom, ReturningTheInputIsAGuessOnLargeCasesToo) {
  const Bench bench;
  const std::string head = "#include \"more.hpp\"\nkit::Regex more(const kit::Regex& r)";
  bench.write("more/exercise.yaml",
              "input: {r: regex}\nparts: [{function: more, judge: same-language}]");
  bench.write("more/more.hpp", "#include \"kit.hpp\"\nkit::Regex more(const kit::Regex& r);");
  bench.write("more/more.cpp", head + " { return r; }");
  bench.write("more/solution.cpp", head + " { return kit::union_of(r, kit::epsilon()); }");
  EXPECT_THAT(bench.run("trellis verify ./more").out,
              HasSubstr("✓ the starter compiles and scores 0"));
}

// The runs of equal symbols in a word that are at least k long, as pairs of a start and a length.
class LongRuns : public testing::Test, public Bench {
 protected:
  static std::string code(const std::string& body) {
    return "#include \"runs.hpp\"\nstd::vector<Run> runs(const std::string& text, int k) {\n" +
           body + "\n}\n";
  }

  LongRuns() {
    write("runs/runs.hpp",
          "#include \"kit.hpp\"\nstruct Run { int start; int length; };\nstd::vector<Run> "
          "runs(const std::string& text, int k);\n");
    write("runs/runs.cpp", code("kit::not_written_yet();"));
    write("runs/solution.cpp", solution);
    write("runs/wrong/too-strict.cpp", replaced(solution, ">= k", "> k"));
    write("runs/exercise.yaml", description);
    write("a.yaml", "seed: s\ntasks: [{exercise: ./runs, points: 10}]");
  }

  const std::string solution = code(
      "std::vector<Run> secret_list;\n"
      "for (int from = 0, to = 0; from < int(text.size()); from = to) {\n"
      "  while (to < int(text.size()) && text[to] == text[from]) ++to;\n"
      "  if (to - from >= k) secret_list.push_back({from, to - from});\n}\nreturn secret_list;");
  const std::string backwards = code(
      "std::vector<Run> all; int n = 0;\nfor (int i = int(text.size()) - 1; i >= 0; --i) {\n"
      "  ++n; if (i > 0 && text[i - 1] == text[i]) continue;\n  if (n >= k) all.push_back({i, "
      "n});\n  n = 0;\n}\nreturn all;");
  const std::string description =
      "title: Long runs\ninput: {text: word, k: {number: [1, 3]}}\nparts:\n  - {function: runs, "
      "judge: same-set}\n"
      "mistakes:\n  too-strict: {title: leaving out the runs of just k symbols, hint: Is k at "
      "least "
      "k?}\n"
      "groups: {small: {cases: 40}}\n";
};

TEST_F(LongRuns, AnyRightAnswerPassesAndAWrongOneIsShrunkAndNamed) {
  write("class/s01/runs.cpp", backwards);
  write("class/s02/runs.cpp", replaced(backwards, ">= k", "> k"));
  write("class/s03/runs.cpp", code("return {};"));
  write("class/s04/runs.cpp", "#include \"solution.cpp\"\n");
  const Ran ran = run("trellis grade class --assignment a.yaml --out out");
  ASSERT_EQ(ran.status, 0) << ran.err;
  const std::vector<Data> students = parse_json(read("out/results.json")).at("students").items();
  EXPECT_EQ(students[0].at("score").text(), "10");
  EXPECT_GE(students[1].at("score").number(0, 9), 4);
  EXPECT_THAT(students[1].at("tasks").items()[0].at("feedback").text(),
              AllOf(HasSubstr("Smallest failing input"), HasSubstr("Is k at least k?")));
  EXPECT_EQ(students[2].at("score").text(), "0");
  EXPECT_EQ(students[3].at("score").text(), "0");
  EXPECT_EQ(run("grep -rl secret_list out").out, "");
}

TEST_F(LongRuns, StudentsCheckAndBuildWithoutTheSolution) {
  ASSERT_EQ(run("trellis handout a.yaml --out h && rm -r runs").status, 0);
  EXPECT_EQ(run("grep -rl secret_list h; find h -name '*strict*' -o -name 'solution*'").out, "");
  const std::string build =
      "cmake -S h/students/all -B b -G Ninja && ninja -C b && ctest --test-dir b";
  write("h/students/all/runs.cpp", replaced(backwards, ">= k", "> k"));
  const Ran wrong = run("trellis check h/students/all --thorough");
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(replace_all(wrong.out, "\n   ", ""),
              AllOf(HasSubstr("leaving out the runs"), HasSubstr("shr")));
  EXPECT_THAT(run(build).out, HasSubstr("The following tests FAILED"));
  write("h/students/all/runs.cpp", backwards);
  EXPECT_EQ(run("trellis check h/students/all --thorough").status, 0);
  EXPECT_THAT(run(build).out, HasSubstr("100% tests passed"));
}

TEST_F(LongRuns, ASolutionThatFailsIsRefusedBeforeAnyoneIsGraded) {
  write("class/s01/runs.cpp", backwards);
  const auto refusal = [&] {
    const Ran ran = run("trellis grade class --assignment a.yaml --out out");
    EXPECT_EQ(ran.status, 2);
    EXPECT_FALSE(fs::exists(path("out/grades.csv")));
    return ran.err;
  };
  write("runs/sample.yaml",
        "cases:\n  - name: two\n    input: {text: aab, k: 2}\n    expect: [[1, 2]]\n");
  EXPECT_THAT(refusal(), AllOf(HasSubstr("sample.yaml:4: "), HasSubstr("solution.cpp disagrees")));
  write("runs/sample.yaml",
        "cases:\n  - name: two\n    input: {text: aab, k: 2}\n    expect: [[0, 2]]\n");
  write("runs/solution.cpp",
        replaced(solution, "return secret_list;", "(void)text.at(0); return secret_list;"));
  EXPECT_THAT(refusal(), HasSubstr("runs in solution.cpp gives no answer"));
  write("runs/solution.cpp", replaced(solution, "const std::string& text", "std::string text"));
  EXPECT_THAT(refusal(), HasSubstr("solution.cpp: it does not define runs with the parameters"));
}

TEST_F(LongRuns, SlipsInItsDescriptionAreToldWithTheirLine) {
  for (const auto& [right, wrong, line, told] : std::vector<std::array<std::string, 4>>{
           {"text: word", "text: wrod", "2", "word"},
           {"function: runs", "function: rnus", "4", "does not declare rnus"},
           {"same-set", "same-language", "4", "this judge is for"},
           {"judge:", "uses: [k, text], judge:", "4", "change its declaration"}}) {
    write("runs/exercise.yaml", replaced(description, right, wrong));
    EXPECT_THAT(run("trellis handout a.yaml --out h").err,
                AllOf(HasSubstr("exercise.yaml:" + line + ": "), HasSubstr(told)));
  }
}

}  // namespace
}  // namespace trellis::grader
