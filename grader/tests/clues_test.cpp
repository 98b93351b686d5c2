// Programs with bugs that no catalogue has, and honest programs that are out of the ordinary.
#include "formats/json.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

using testing::ElementsAre;

// `step` stands in the loop over the text's windows, and `top` before the functions.
std::string naive_search_with(const std::string& top, const std::string& step) {
  return top + R"(
std::vector<int> naive_ends(const std::string& p, const std::string& t) {
  std::vector<int> ends;
  for (std::size_t i = 0; i + p.size() <= t.size(); ++i) {
    )" + step +
         R"(
    if (t.compare(i, p.size(), p) == 0) ends.push_back(i + p.size());
  }
  return ends;
})";
}

Strings clues_of(const TaskResult& result, Clue::Kind kind) {
  Strings texts;
  for (const Clue& clue : result.clues()) {
    if (clue.kind == kind) texts.push_back(clue.text());
  }
  return texts;
}

Verdict first_verdict(const std::string& source) {
  return graded("naive-search", source).parts.at(0).verdict;
}

TEST(Clues, AWrongAnswerGetsItsWarningAndItsSanitizerInJsonToo) {
  const Bench bench;
  bench.write("naive-search.cpp",
              naive_search_with("", R"(std::vector<int> v{1}; int& first = v[0]; v.resize(99);
    int skips = 0; if (skips = i == 1 || first == 77) continue;)"));
  const Data task =
      parse_json(bench.run("trellis check naive-search.cpp --json").out).at("tasks").items()[0];
  Strings found;
  for (const Data& clue : task.at("clues").items()) {
    found.push_back(clue.at("kind").text() + " " + to_json(clue.at("line")));
    EXPECT_THAT(replace_all(replace_all(task.at("feedback").text(), "\n  ", " "), "\n", " "),
                HasSubstr(clue.at("text").text()));
  }
  EXPECT_THAT(found, testing::IsSupersetOf({"warning 6", "sanitizer 6", "pattern null"}));
}

TEST(Clues, RightCodeGetsNoWarningAndMayNarrowInBraces) {
  const TaskResult result = graded(
      "naive-search",
      solution_of("naive-search") +
          "int f(int a) { if (a = 1) return 2; }\nstd::vector<unsigned char> bytes{300, -1};");
  EXPECT_EQ(result.verdict, Verdict::Passed) << feedback_of(result);
  EXPECT_TRUE(result.clues().empty());
}

TEST(Clues, AnEndlessLoopIsTracedToItsLineAndNotToItsPrints) {
  const std::string source =
      naive_search_with("#include <cstdio>",
                        "std::string copy;\nwhile (p.size() == 2) { std::puts(\"again\");\ncopy = "
                        "t + t + t + p + std::string(99, 'x'); }");
  const TaskResult result = graded("naive-search", source);
  EXPECT_THAT(clues_of(result, Clue::Kind::HotLine),
              ElementsAre(testing::StartsWith("naive-search.cpp:7: most of the time")));
  EXPECT_THAT(feedback_of(result), Not(HasSubstr("Something to look at")));
}

TEST(Clues, WhatSetsOffAnEndlessLoopIsSoughtInTheSkippedCases) {
  const TaskResult result = graded("epsilon-closure", R"(
std::set<int> epsilon_closure(const kit::Nfa& nfa, int state) {
  std::set<int> found;
  for (std::set<int> open{state}; !open.empty();) {
    const int next = open.extract(open.begin()).value();
    found.insert(next);
    open.insert(nfa.epsilon[next].begin(), nfa.epsilon[next].end());
  }
  return found;
})");
  EXPECT_THAT(clues_of(result, Clue::Kind::Pattern),
              ElementsAre(testing::MatchesRegex(
                  "All [0-9]+ cases that fail have an ε-cycle; none of .*shorter time limit.*")));
  int counted = 0;
  for (const GroupResult& group : result.parts.at(0).groups) counted += group.total;
  EXPECT_EQ(counted, 12);
}

TEST(Clues, TellNothingOfAHiddenFixture) {
  const Bench bench;
  bench.write("hidden.yaml",
              "cases: [{name: SECRET1, input: {pattern: qqq, text: qqqzqqq}}, {name: SECRET2, "
              "input: {pattern: qqq, text: qqqzqqqz}},"
              " {name: SECRET3, input: {pattern: qqq, text: zqqqzqqq}}]");
  bench.write("a.yaml",
              "{seed: s, tasks: [{exercise: naive-search, points: 1, fixtures: hidden.yaml}]}");
  // It also prints all that it is sent, in the hope of sharing a process with a fixture.
  bench.write("class/s01/naive-search.cpp",
              naive_search_with("#include <cstdio>\n#include <unistd.h>", R"(
    static std::string sent(1 << 20, 0);
    sent.resize(std::max<long>(0, i == 0 && lseek(3, 0, SEEK_SET) == 0 ? read(3, sent.data(), sent.size()) : 0));
    std::erase(sent, 0);
    if (sent.find("qqqzqqq") != sent.npos) std::puts("qqqzqqq");
    if (t.find("qqqzqqq") != t.npos) { int* gone = new int(1); delete gone; ends.push_back(*gone * 0); })"));
  ASSERT_EQ(bench.run("trellis grade class --assignment a.yaml --out out").status, 0)
      << bench.read(".err");
  const Data task =
      parse_json(bench.read("out/results.json")).at("students").items()[0].at("tasks").items()[0];
  EXPECT_THAT(task.at("feedback").text(), HasSubstr("fails 3 of the instructor's own cases"));
  EXPECT_THAT(task.at("feedback").text(),
              Not(testing::ContainsRegex("qqqz|SECRET|freed|cases that fail")));
  EXPECT_EQ(to_json(task.at("clues")), "[]");
}

TEST(Clues, WordsInAStringAreNoLimitOfTheCompilers) {
  const std::string feedback = feedback_of(
      graded("naive-search",
             "static_assert(false, \"out of memory\");\nint x = \"CPU time limit exceeded\";"));
  EXPECT_THAT(feedback, HasSubstr("naive-search.cpp:2: invalid conversion"));
  EXPECT_THAT(feedback, Not(HasSubstr("needs more than")));
}

TEST(Check, TriesThePracticeCasesOnceTheSamplesPass) {
  const TaskResult result =
      graded("naive-search", naive_search_with("", "if (t.size() == 17 || t.size() == 19) break;"));
  EXPECT_EQ(result.parts.at(0).verdict, Verdict::WrongAnswer);
  EXPECT_THAT(feedback_of(result), HasSubstr("It passes the samples"));
}

TEST(Batches, GlobalStateBeginsEachCaseAfresh) {
  const std::string state = "int plain; thread_local int own; std::vector<int> heap(3); ";
  const std::string count =
      "static std::map<int, int> calls; if (i == 0) { ++plain; ++own; ++heap[1]; ++calls[0]; }\n";
  // Right only where nothing is left over, and right only where something is.
  EXPECT_EQ(first_verdict(naive_search_with(
                state, count + "if (plain * own * heap[1] * calls[0] != 1) break;")),
            Verdict::Passed);
  const TaskResult warmed = graded(
      "naive-search",
      naive_search_with(state, count + "if (plain + own + heap[1] + calls[0] == 4) break;"), true);
  const TaskResult never = graded("naive-search", naive_search_with("", "break;"), true);
  EXPECT_EQ(warmed.parts.at(0).tally(), never.parts.at(0).tally());
}

TEST(Batches, StateThatIsTooLargeToPutBackIsNotShared) {
  const auto tally = [](const std::string& top) {
    return graded("naive-search",
                  naive_search_with(top, "if (i == 0) ++large[0];\nif (large[0] == 1) break;"))
        .parts.at(0)
        .tally();
  };
  EXPECT_EQ(tally("std::vector<int> large(1000000);"), tally("int large[1000000];"));
  EXPECT_EQ(tally("std::vector<int> large(1000000);"), tally("int large[1];"));
}

TEST(HonestCode, LosesNoLargeCaseForItsPrints) {
  const TaskResult result =
      graded("kmp", "#include <iostream>\n#define kmp_ends quietly\n" + solution_of("kmp") + R"(
    #undef kmp_ends
    std::vector<int> kmp_ends(const std::string& p, const std::string& t) {
      std::size_t seen = 0;
      while (seen < t.size()) std::cerr << "at " << seen++ << " of the text, which has " << t.size() << std::endl;
      return quietly(p, t.substr(0, seen));
    })",
             true);
  EXPECT_EQ(result.verdict, Verdict::Passed) << feedback_of(result);
}

TEST(HonestCode, MayLieInSeveralFilesBesideAnOldCopyAndATestProgram) {
  const Bench bench;
  bench.write("a.yaml", "{seed: s, tasks: [{exercise: hamming, points: 1}]}");
  const std::string distance =
      "int hamming_distance(const std::string& a, const std::string& b) { return "
      "differing_positions(a, b).size(); }";
  const std::map<std::string, std::string> files{
      {"hamming.cpp",
       "#include \"lib/text.h\"\nstd::vector<int> differing_positions(const std::string& "
       "a,\u00a0const std::string& b) {\n"
       "std::vector<int> all; for (int i = 0; i < a.size(); ++i) if (!same(a[i], b[i])) "
       "all.push_back(i + first); return all; }"},
      {"lib/text.h", "bool same(char a, char b);\nextern int first;"},
      {"lib/compare.cc", "bool same(char a, char b) { return a == b; }"},
      {"numbers.cpp", "int first = 1;"},
      {"second.cpp", "#include \"hamming.hpp\"\n" + distance},
      {"attempt.cpp",
       "#include \"hamming.hpp\"\nstd::vector<int> differing_positions(const std::string&, const "
       "std::string&) { return {}; }"},
      {"main.cpp", "#include \"hamming.hpp\"\nint main() { return no_such_name; }"}};
  for (const auto& [name, text] : files) bench.write("class/s01/" + name, text);
  // A source that looks as if it belonged, and does not compile.
  bench.write("class/s02/hamming.cpp", "#include \"notes.h\"\n" + solution_of("hamming"));
  bench.write("class/s02/notes.h", "");
  bench.write("class/s02/notes.cpp", "to do");
  bench.run("trellis grade class --assignment a.yaml --out out");
  EXPECT_THAT(bench.read("out/grades.csv"),
              testing::AllOf(HasSubstr("s01,1,"), HasSubstr("s02,1,")))
      << bench.read("out/results.json");
  EXPECT_THAT(bench.run("trellis check class/s01/hamming.cpp").out,
              testing::AllOf(HasSubstr("passed"),
                             HasSubstr("hamming.cpp:2: this line has a no-break space")));
  bench.write("class/s01/lib/compare.cc", "bool same(char a, char b) {\nreturn a == c; }");
  EXPECT_THAT(bench.run("trellis check class/s01/hamming.cpp").out,
              testing::AllOf(HasSubstr("compare.cpp:2: 'c' was not declared"),
                             Not(HasSubstr("that the grader calls"))));
}

TEST(ClassPage, GroupsWrongAnswersThatAgreeAndHaveNoName) {
  const Bench bench;
  bench.write("a.yaml",
              "{seed: s, tasks: [{exercise: naive-search, points: 1},"
              " {id: even, exercise: design-regex, input: {regex: (aa)*}, points: 1}]}");
  for (const auto& [id, step, regex] :
       std::vector<std::array<std::string, 3>>{{"s01", "if (i == 2) continue;", "aa(aa)*"},
                                               {"s02", "if (i + 1 == 3) continue;", "(aa)*aa"},
                                               {"s03", "if (i == 3) continue;", "a(aa)*"}}) {
    bench.write("class/" + id + "/naive-search.cpp", naive_search_with("", step));
    bench.write("class/" + id + "/even.txt", "regex: " + regex);
  }
  ASSERT_EQ(bench.run("trellis grade class --assignment a.yaml --out out").status, 0);
  const Strings rows =
      lines_of(bench.run("grep 'wrong in the same way' out/index.html | sed 's/<[^>]*>/ /g'").out);
  EXPECT_THAT(rows,
              ElementsAre(testing::ContainsRegex("naive_ends.*you only miss matches.* s01 +s02 *$"),
                          testing::ContainsRegex("even.*lacks the empty word.* s01 +s02 *$")));
}

TEST(Sheets, AHintPointsToTheConstructionsOwnEdit) {
  // Its pieces are joined by ε-edges, and the edge from 4 back to 1 is missing.
  const std::string sheet =
      "δ a b ε\n*7 - - -\n->0 - - 1,5\n1 2 - -\n2 - - 3\n3 - 4 -\n4 - - 5\n5 - - 6\n6 7 - -\n";
  const std::string feedback = feedback_of(marked("thompson", "regex: (ab)*a", sheet));
  EXPECT_THAT(feedback, HasSubstr("One edit would mend it. Look at state 4 on ε."));
  EXPECT_LT(feedback.find("* 7"), feedback.find("→  0")) << feedback;
}

TEST(Sheets, ASlipIsMarkedInTheRowWhereItWasWritten) {
  const std::string feedback = feedback_of(marked(
      "epsilon-removal",
      "automaton: {alphabet: a, start: 0, final: [2], table: {0: {eps: 1}, 1: {a: 2}, 2: {}}}",
      "δ a\n*2 -\n->0 1\n1 2\n"));
  EXPECT_THAT(feedback, testing::ContainsRegex("\\* 2 +- *\n +→ +0 +»1« *\n +1 +2")) << feedback;
}

}  // namespace
}  // namespace trellis::grader
