// What trips a beginner at the command line.
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

TEST(Beginner, WhatIsMistypedGetsASuggestion) {
  const Bench bench;
  bench.run("trellis start kmp; trellis start horspool .");
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"chekc kmp", "unknown command 'chekc'; did you mean 'check'?"},
           {"frobnicate", "use one of: "},
           {"kmp", "try 'trellis start kmp'"},
           {"start subset", "did you mean 'subset-construction'?"},
           {"check --thourough", "unknown flag '--thourough'; did you mean '--thorough'?"},
           {"check kmp -thorough", "did you mean '--thorough'?"},
           {"check kmp thorough", "one argument too many; did you mean '--thorough'?"},
           {"check --steps", "it goes after the command 'solve'"},
           {"solve kmp --patern=a --text a", "did you mean '--pattern'?"},
           {"workbook --ot w", "did you mean '--out'?"},
           {"list --max-cell 5", "did you mean '--max-cells'?"},
           {"--verison", "did you mean '--version'?"},
           {"check kpm", "did you mean 'kmp'?"},
           {"check horspol.cpp", "did you mean 'horspool.cpp'?"},
           {"check sunday", "make it with: trellis start sunday"},
           {"solve levenstein", "did you mean 'levenshtein'?"}}) {
    const Ran ran = bench.run("trellis " + arguments);
    EXPECT_EQ(ran.status, 2) << arguments;
    EXPECT_THAT(ran.err, HasSubstr(message));
  }
}

TEST(Beginner, HelpBeginsWithTheCommands) {
  const Bench bench;
  const std::string help = bench.run("trellis --help").out;
  EXPECT_LT(help.find("doctor"), help.find("--max-"));
  EXPECT_THAT(help, HasSubstr("--max-cells"));
  EXPECT_EQ(bench.run("trellis help").out, help);
  EXPECT_EQ(bench.run("trellis help check").out, bench.run("trellis check --help").out);
}

TEST(Beginner, CodeAndASheetShareAFolderAndGoByTheirId) {
  const Bench bench;
  bench.run("trellis start kmp; trellis start kmp --written");
  bench.write("kmp/kmp.cpp", solution_of("kmp"));
  const std::string shown = bench.run("cd kmp; trellis check").out;
  EXPECT_THAT(shown, testing::ContainsRegex("kmp.cpp:\n✓ kmp +passed.*kmp.txt:\n"));
  EXPECT_THAT(shown, Not(HasSubstr("not started")));
  EXPECT_EQ(bench.run("cd kmp; trellis check --case banana").status, 0);
  // Neither another exercise nor a program of that name is in the way.
  EXPECT_EQ(
      bench.run("cd kmp; trellis start sunday . >/dev/null; touch kmp; trellis check kmp").out,
      shown);
}

TEST(Beginner, AHelperThatIsNeverDefinedIsNoWrongSignature) {
  const std::string feedback = feedback_of(graded("hamming", R"(int helper(int);
    int hamming_distance(const std::string&, const std::string&) { return helper(1); })"));
  EXPECT_THAT(feedback, HasSubstr("'helper(int)' is used but never defined"));
  EXPECT_THAT(feedback, Not(HasSubstr("that the grader calls")));
}

TEST(Beginner, ALanguageMayBeARegexOrComeThroughAPipe) {
  const Bench bench;
  bench.write("even.txt", "δ a b\n*e o e\no e o\n");
  for (const char* command :
       {"trellis equiv even.txt '(b+ab*a)*'", "trellis equiv '(a|b)*' '(a*b*)*'",
        "cat even.txt | trellis equiv - 'b*(ab*ab*)*'", "echo 'a.b' | trellis equiv a.b -",
        "trellis convert even.txt --to jflap | trellis equiv even.txt /dev/stdin",
        "trellis draw 'ab*' --to dot | trellis equiv - 'a+abb*'"})
    EXPECT_EQ(bench.run(command).out, "Equivalent.\n") << command << bench.read(".err");
  EXPECT_THAT(bench.run("trellis equiv 'a*' 'aa*'").out,
              HasSubstr("'a*' accepts the empty word, and 'aa*' does not"));
  EXPECT_THAT(bench.run("trellis draw - --to svg <even.txt").out, HasSubstr("<svg"));
  EXPECT_THAT(bench.run("trellis equiv evn.txt a").err, HasSubstr("evn.txt: cannot be read"));
  EXPECT_THAT(bench.run("trellis equiv even a").err, HasSubstr("there is no file 'even'"));
  EXPECT_THAT(bench.run("trellis equiv '(a' a").err, HasSubstr("this ( is never closed"));
}

}  // namespace
}  // namespace trellis::grader
