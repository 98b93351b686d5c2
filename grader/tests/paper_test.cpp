// The constructions that are set on paper only, tasks with some questions only, and printed exams.
#include <regex>

#include "formats/json.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

using testing::AllOf;

void expect_sheet(const std::string& id, const std::string& input, const std::string& sheet,
                  double score, const std::string& told) {
  const TaskResult result = marked(id, input, sheet);
  EXPECT_EQ(result.score, score) << sheet << "\n" << feedback_of(result);
  EXPECT_THAT(feedback_of(result), HasSubstr(told));
}

TEST(OnPaper, AProductIsRightUnderAnyNames) {
  const std::string input =
      "operation: intersection\na: {alphabet: [0, 1], start: A, final: [A], table: {A: {0: B, 1: "
      "A}, B: {0: A, 1: "
      "B}}}\n"
      "b: {alphabet: [0, 1], start: 0, final: [1], table: {0: {0: 0, 1: 1}, 1: {0: 0, 1: 1}}}";
  const auto expect = [&](const std::string& rows, double score, const std::string& told) {
    expect_sheet("product-construction", input, "0 1\n" + rows, score, told);
  };
  expect("->(A,0) (B,0) (A,1)\n(B,0) (A,0) (B,1)\n*(A,1) (B,0) (A,1)\n(B,1) (A,0) (B,1)", 100,
         "the language is right");
  expect(
      "->(A, 0) (B, 0) (A, 1)\n(B, 0) (A, 0) (B, 1)\n*(A, 1) (B, 0) (A, 1)\n(B, 1) (A, 0) (B, 1)",
      100, "the language is right");
  expect("->A0 B0 A1\nB0 A0 B0\n*A1 B0 A1", 100, "the language is right");
  expect("-> <A,0> <B,0> <A,1>\n<B,0> <A,0> <B,0>\n*<A,1> <B,0> <A,1>", 100,
         "the language is right");
  expect_sheet("product-construction", input,
               "q0 = (A,0)\nF = {(A,1)}\nδ((A,0), 0) = (B,0)\nδ((A,0), 1) = (A,1)\nδ((B,0), 0) = "
               "(A,0)\nδ((B,0), 1) = (B,0)\n"
               "δ((A,1), 0) = (B,0)\nδ((A,1), 1) = (A,1)",
               100, "the language is right");
  expect_sheet(
      "product-construction", input,
      "start: A\nfinal: C\nδ(A,0) = B\nδ(A,1) = C\nδ(B,0) = A\nδ(B,1) = B\nδ(C,0) = B\nδ(C,1) = C",
      100, "the language is right");
  expect("->*A B A\nB A B", 0, "no nearer to the answer");
}

TEST(OnPaper, AnyRegexForTheAutomatonIsRight) {
  const std::string input =
      "automaton: {alphabet: ab, start: 0, final: [1], table: {0: {a: 0, b: 1}, 1: {a: 1, b: 0}}}";
  expect_sheet("automaton-to-regex", input, "regex: (a+ba*b)*ba*", 100, "the language is right");
  expect_sheet("automaton-to-regex", input, "regex: a*b(a|ba*b)*", 100, "the language is right");
  expect_sheet("automaton-to-regex", input, "regex: b(bb)*", 50, "leaving out the loops");
  expect_sheet("automaton-to-regex", input, "regex: (a+b)*", 0, "plainest regexes");
}

TEST(OnPaper, AnyWordsOnTheRightSideCountAndGuessesDoNot) {
  const auto expect = [](const std::string& sheet, double score, const std::string& told) {
    expect_sheet("words-in-language", "{regex: a(ba+c)*b, min_length: 4}", sheet, score, told);
  };
  expect("in: accccb, ababab, acbab\nout: abba aabb cabb", 100, "3 of 3");
  expect("In the language: abab, accb and ac^4b\nNot in the language: b^6, aabb, cabb", 100,
         "3 of 3");
  expect("in:\n- abab\n- accb\n- abacb\nout:\nabba\naabb\ncabb\n\nThanks", 100, "3 of 3");
  expect("in: abab, accb, aabb\nout: abba, aabb, cabb", 66.67, "no word of it begins with \"aa\"");
  expect("in: abab, accb, abab\nout: abba, aabb, cabb", 66.67, "is listed twice");
  expect("in: abab, accb, acb\nout: abba, aabb, cabb", 66.67, "fewer than 4 symbols");
  expect("in: abab, accb, abacb\nout: abba, aabb, xyzz", 88.89, "not in the alphabet");
  expect("in: aaaa, bbbb, cccc\nout: aaaa, bbbb, cccc", 0, "is not in the language");
  EXPECT_THAT(refusal([] { input_for("words-in-language", "regex: (a+b)*"); }),
              HasSubstr("outside this language"));
}

// The oracle is the standard library's matcher.
TEST(OnPaper, TheKeysWordsAreOnTheirSides) {
  const Construction& construction = construction_named("words-in-language");
  Random random{"words"};
  for (int i = 0; i < 60; ++i) {
    const Input input = construction.generate(random, Group::Small, i);
    const std::string text = regex_phrase(input.regex());
    if (text.find("**") != npos || text.find("*)*") != npos) continue;
    const std::regex oracle(replace_all(text, "+", "|"));
    const Data solved = construction.solve(input);
    for (const std::string side : {"in", "out"}) {
      ASSERT_EQ(solved.at(side).items().size(), 3);
      for (const Data& word : solved.at(side).items()) {
        EXPECT_GE(word.text().size(), 6);
        EXPECT_EQ(std::regex_match(word.text(), oracle), side == "in")
            << text << " " << word.text();
      }
    }
  }
}

TEST(SomeQuestions, AloneAreOnTheSheetAndEarnAllThePoints) {
  const Bench bench;
  const std::string task =
      "format: 2\nseed: s\ntasks:\n  - {id: t, exercise: kmp, answer: written, input: {pattern: "
      "abab, text: ababab}, points: 4, questions: [border]}";
  bench.write("a.yaml", task);
  ASSERT_EQ(bench.run("trellis handout a.yaml --out h").status, 0);
  EXPECT_THAT(bench.read("h/students/all/t.txt"),
              AllOf(HasSubstr("\nborder:"), Not(HasSubstr("\nends:"))));
  bench.write("class/s01/t.txt", "border: 0 0 1 2");
  bench.write("class/s02/t.txt", "border: 0 0 1 2\nends: 1");
  bench.write("class/s03/t.txt", "ends: 4, 6");
  bench.run("trellis grade class --assignment a.yaml --out out");
  Strings totals;
  const Data results = parse_json(bench.read("out/results.json"));
  for (const Data& student : results.at("students").items())
    totals.push_back(student.at("score").text());
  EXPECT_EQ(join(totals), "4, 4, 0");
  bench.write("a.yaml", replaced(task, "[border]", "[borders]"));
  EXPECT_THAT(bench.run("trellis handout a.yaml --out h2").err,
              AllOf(HasSubstr("a.yaml:4: "), HasSubstr("border")));
}

TEST(SomeQuestions, TheClassesAloneAreAskedInTheirOwnWords) {
  const Bench bench;
  bench.write("a.yaml",
              "seed: s\ntasks:\n  - {id: t, exercise: minimize, answer: written, questions: "
              "rounds, points: 4, input: {automaton: "
              "{alphabet: a, start: 0, final: [2], table: {0: {a: 1}, 1: {a: 2}, 2: {a: 2}}}}}");
  ASSERT_EQ(bench.run("trellis handout a.yaml --out h").status, 0);
  EXPECT_THAT(bench.read("h/students/all/t.txt"),
              AllOf(HasSubstr("round 0:"), Not(HasSubstr("minimal DFA"))));
  bench.write("class/s01/t.txt", "0-equivalence: [0 1] [2]\n1-equivalence: [0] [1] [2]");
  EXPECT_THAT(bench.run("trellis grade class --assignment a.yaml --out out").out,
              HasSubstr("4 of 4"));
}

constexpr const char* exam =
    "format: 2\ntitle: Midterm <1>\nseed: s\ndue: 2026-04-10 09:00\ntasks:\n"
    "  - {id: pairs, exercise: product-construction, answer: written, input: personal, points: 4}\n"
    "  - {id: even, exercise: design-automaton, question: An even number of a., input: {regex: "
    "'(b+ab*a)*'}, points: 2}\n"
    "  - {id: proof, answer: manual, question: Prove it., points: 1.5}\n";

TEST(Exam, HasAPaperForEachStudentAndAKeyInTheSameOrder) {
  const Bench bench;
  bench.write("a.yaml", exam);
  bench.write("roster.csv", "id,name\ns01,First <One>\ns02,Second\n");
  const Ran ran = bench.run("trellis handout a.yaml --roster roster.csv --print --out e");
  ASSERT_EQ(ran.status, 0) << ran.err;
  const std::string papers = bench.read("e/print.html");
  const std::string key = bench.read("e/key.html");
  EXPECT_THAT(papers,
              AllOf(HasSubstr("Midterm &lt;1&gt;"), HasSubstr("7.5 points"), HasSubstr("<svg"),
                    HasSubstr("Prove it."), HasSubstr("An even number of a."),
                    Not(HasSubstr("b+ab*a")), Not(HasSubstr("The row of"))));
  EXPECT_THAT(key, HasSubstr("The row of"));
  for (const std::string& page : {papers, key}) {
    ASSERT_NE(page.find("Second"), npos);
    EXPECT_LT(page.find("First &lt;One&gt;"), page.find("Second"));
  }
}

TEST(Cover, SaysWhatIsDueWhenAndUnderWhichNames) {
  const Bench bench;
  bench.write("a.yaml", std::string(exam) + "  - {exercise: kmp, points: 5}\n");
  bench.write("roster.csv", "id\ns01\n");
  ASSERT_EQ(bench.run("trellis handout a.yaml --roster roster.csv --out h").status, 0);
  EXPECT_THAT(bench.read("h/students/s01/README.md"),
              AllOf(HasSubstr("12.5 points"), HasSubstr("2026-04-10 09:00"),
                    HasSubstr("`pairs.txt`"), HasSubstr("`kmp.cpp`"), HasSubstr("`proof.pdf`")));
  EXPECT_THAT(bench.run("cd h/students/s01; trellis check").out,
              AllOf(HasSubstr("0 of 3 tasks done"), Not(HasSubstr("not started"))));
}

}  // namespace
}  // namespace trellis::grader
