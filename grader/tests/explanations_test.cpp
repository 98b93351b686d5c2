// What a student is told when the code does not compile, crashes or never ends.
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

struct Slip {
  std::string name;
  std::string source;
  Verdict verdict;
  Strings told;
};

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name
void PrintTo(const Slip& slip, std::ostream* out) { *out << slip.name; }

// The body begins on line 2.
std::string closure_with(const std::string& body) {
  return "std::set<int> epsilon_closure(const kit::Nfa& nfa, int state) {\n" + body + "\n}\n";
}

std::vector<Slip> slips() {
  using enum Verdict;
  return {
      {"vector index",
       closure_with("std::vector<int> seen(nfa.next.size());\nseen[state + 1] = 1;\nreturn {};"),
       Crashed,
       {"an index is out of bounds", "epsilon-closure.cpp:3:", "3 | seen[state + 1] = 1;"}},
      {"array index",
       closure_with("static int seen[4];\nseen[state + 100000000] = 1;\nreturn {seen[state]};"),
       Crashed,
       {"epsilon-closure.cpp:3: an index or an iterator is out of bounds"}},
      {"missing key",
       closure_with("std::map<int, int> m;\nreturn {m.at(state)};"),
       Crashed,
       {"std::out_of_range", "epsilon-closure.cpp:3:"}},
      {"division",
       closure_with("return {100 / (nfa.start - state)};"),
       Crashed,
       {"divided by zero", "epsilon-closure.cpp:2:"}},
      {"empty queue",
       closure_with("std::queue<int> q;\nreturn {q.front()};"),
       Crashed,
       {"empty container", "epsilon-closure.cpp:3:"}},
      {"assert",
       "#include <cassert>\n" + closure_with("assert(state < 0);\nreturn {};"),
       Crashed,
       {"an assert() fails", "epsilon-closure.cpp:3:"}},
      {"recursion",
       closure_with("std::set<int> s;\ns = epsilon_closure(nfa, state);\nreturn s;"),
       Crashed,
       {"the stack overflows", "epsilon-closure.cpp:3:"}},
      {"exit", closure_with("std::exit(0);"), Crashed, {"ends the program instead of returning"}},
      {"loop",
       closure_with("for (volatile int i = 0;; i = 0) {}"),
       TimeLimit,
       {"still running after 1 s", "the other 9 were skipped"}},
      {"memory",
       closure_with("std::vector<char> v(1 << 30);\nreturn {v[state]};"),
       MemoryLimit,
       {"more than 256 MiB"}},
      {"huge array",
       "int table[10000][10000];\n" + closure_with("return {table[state][0]};"),
       MemoryLimit,
       {"global and static arrays"}},
      {"flood",
       closure_with("for (;;) puts(std::string(100000, 'x').c_str());"),
       OutputLimit,
       {"prints more than 32 MiB"}},
      {"constant", closure_with("return {0};"), WrongAnswer, {"should be {1}; yours is {0}"}},
      {"const map",
       closure_with("return nfa.next[state]['a'];"),
       CompileError,
       {"epsilon-closure.cpp:2:", "a const map has no []"}},
      {"template",
       closure_with("std::set<kit::Nfa> all;\nall.insert(nfa);\nreturn {};"),
       CompileError,
       {"epsilon-closure.cpp:3: no match for 'operator<'"}},
      {"undefined",
       "int mine(int);\n" + closure_with("return {mine(state)};"),
       CompileError,
       {"mine(int)", "never defined"}},
      {"by value",
       replaced(closure_with("return {};"), "const kit::Nfa&", "kit::Nfa"),
       CompileError,
       {"parameter 1 is 'kit::Nfa' instead of 'const kit::Nfa&'"}},
      {"result type",
       replaced(closure_with("return {};"), "std::set", "std::vector"),
       CompileError,
       {"it returns 'std::vector<int>' instead of 'std::set<int>'"}},
      {"extra parameter",
       replaced(closure_with("return {};"), "int state", "int state, std::map<int, int> seen"),
       CompileError,
       {"it has 3 parameters instead of 2"}},
      {"renamed",
       replaced(closure_with("return {};"), "epsilon_closure", "closure"),
       CompileError,
       {"does not define epsilon_closure",
        "std::set<int> epsilon_closure(const kit::Nfa& nfa, int state)"}},
      {"empty file", "", CompileError, {"does not define epsilon_closure"}},
  };
}

class Explanation : public testing::TestWithParam<Slip> {};

TEST_P(Explanation, NamesTheCause) {
  const TaskResult result = graded("epsilon-closure", GetParam().source);
  EXPECT_EQ(verdict_name(result.verdict), verdict_name(GetParam().verdict));
  for (const std::string& words : GetParam().told)
    EXPECT_THAT(feedback_of(result), HasSubstr(words));
  EXPECT_THAT(feedback_of(result), Not(HasSubstr("/usr/")));
  EXPECT_THAT(feedback_of(result), Not(HasSubstr("/tmp/")));
}

INSTANTIATE_TEST_SUITE_P(Slips, Explanation, testing::ValuesIn(slips()),
                         [](const auto& test) { return identifier(test.param.name); });

TEST(Marks, ACrashCostsOnlyItsCase) {
  const std::string source =
      replaced(solution_of("horspool"), "kit::SearchRun horspool_search(",
               "kit::SearchRun right(") +
      "kit::SearchRun horspool_search(const std::string& p, const std::string& t) {"
      "  if (p == \"BANANA\") std::abort(); return right(p, t); }";
  const TaskResult result = graded("horspool", source);
  EXPECT_EQ(result.verdict, Verdict::Crashed);
  EXPECT_EQ(result.parts[1].passed(), 13);
  EXPECT_EQ(result.score,
            91.43);  // 2/5 for the table, and of 3/5, 6 of 7 cases that no guess passes
}

TEST(Marks, AMissingFunctionCostsOnlyItsPart) {
  const TaskResult result =
      graded("horspool", replaced(solution_of("horspool"), "horspool_search(", "search("));
  EXPECT_EQ(result.parts[0].verdict, Verdict::Passed);
  EXPECT_EQ(result.score, 40);
}

TEST(Marks, AnAnswerThatIgnoresItsInputEarnsNothing) {
  const TaskResult result = graded("derivative", R"(
    bool nullable(const kit::Regex&) { return false; }
    kit::Regex derivative(const kit::Regex&, char) { return kit::empty_set(); }
    kit::Regex derivative_by_word(const kit::Regex&, const std::string&) { return kit::epsilon(); })");
  EXPECT_GT(result.parts[0].passed(), 0);
  EXPECT_EQ(result.score, 0);
}

TEST(Marks, ADerivativeNeedNotBeSimplified) {
  const TaskResult result = graded("derivative", R"(
    using K = kit::Regex::Kind;
    bool nullable(const kit::Regex& r) {
      if (r.kind == K::Union) return nullable(r.operands[0]) || nullable(r.operands[1]);
      if (r.kind == K::Concat) return nullable(r.operands[0]) && nullable(r.operands[1]);
      return r.kind == K::Star || r.kind == K::Epsilon;
    }
    kit::Regex derivative(const kit::Regex& r, char c) {
      const auto& o = r.operands;
      if (r.kind == K::Union) return kit::union_of(derivative(o[0], c), derivative(o[1], c));
      if (r.kind == K::Star) return kit::concat(derivative(o[0], c), r);
      if (r.kind != K::Concat) return r.kind == K::Symbol && r.symbol == c ? kit::epsilon() : kit::empty_set();
      return kit::union_of(kit::concat(derivative(o[0], c), o[1]),
                           kit::concat(nullable(o[0]) ? kit::epsilon() : kit::empty_set(), derivative(o[1], c)));
    }
    kit::Regex derivative_by_word(const kit::Regex& r, const std::string& w) {
      return w.empty() ? r : derivative_by_word(derivative(r, w[0]), w.substr(1));
    })",
                                   true);
  EXPECT_EQ(result.verdict, Verdict::Passed) << feedback_of(result);
}

TEST(Marks, TheSameSubmissionGetsTheSameFeedback) {
  const std::string source =
      read_text(checkout() / "grader/tests/wrong/subset-construction/unrelated.cpp");
  EXPECT_EQ(feedback_of(graded("subset-construction", source)),
            feedback_of(graded("subset-construction", source)));
}

}  // namespace
}  // namespace trellis::grader
