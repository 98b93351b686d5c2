// The CMake project that students get. projects.sh builds it for every exercise.
#include "formats/json.hpp"
#include "intake/includes.hpp"
#include "project/samples/check_automaton_words.hpp"
#include "project/samples/check_forms.hpp"
#include "project/samples/check_regex_words.hpp"
#include "student/start.hpp"
#include "tests/homework.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

constexpr const char* build_and_test =
    "cmake -B build -G Ninja >log && cmake --build build >log && ctest --test-dir build "
    "--output-on-failure";

TEST(Project, HasWhatItIncludesAndNoHelperThatItCanDoWithout) {
  const Bench bench;
  std::set<std::string> with_words;
  for (const std::string& id : ids_with_code()) {
    const std::vector<NamedText> files =
        starting_files(task_named(id), false, "", bench.path()).files;
    std::set<std::string> names;
    for (const NamedText& file : files) names.insert(fs::path(file.name).filename());
    for (const NamedText& file : files) {
      for (const std::string& name : included_names(file.content))
        EXPECT_TRUE(names.contains(name)) << id << " lacks " << name;
    }
    if (names.contains("check_language.hpp")) with_words.insert(id);
    const std::string& starter = files[1].content;
    EXPECT_EQ(
        replace_all(starter, "// TODO: ", "").size() + 9 * construction_named(id).parts.size(),
        starter.size())
        << id;
    EXPECT_THAT(files[0].content, HasSubstr("trellis check --thorough")) << id;
    EXPECT_THAT(files[0].content, testing::ContainsRegex("trellis solve " + id + " .*--steps"));
  }
  EXPECT_THAT(with_words, testing::IsSupersetOf({"thompson", "derivative", "minimize"}));
  // To list an automaton's or a regex's words is too near to what these ask for.
  for (const char* id : {"epsilon-closure", "nfa-run", "subset-construction", "lazy-dfa",
                         "bit-vector-run", "equivalence", "regex-parse", "regex-search"})
    EXPECT_FALSE(with_words.contains(id)) << id;
}

TEST(Project, ListsTheWordsThatTheReferenceAccepts) {
  const samples::Language tried{3, {"abbab"}};
  for (const char* regex : {"∅", "∅*", "(a*b*)*", "(a+ε)(b+∅)", "(ab*)*ab", "a(a+b)**b"}) {
    const Input input = input_for("thompson", std::string("{alphabet: ab, regex: ") + regex + '}');
    const Automaton automaton = numbered(thompson(input.regex(), U"ab"));
    const auto of_regex = samples::words_of(to_kit(input.expression(), input.spelling()), tried);
    EXPECT_EQ(samples::words_of(to_kit(automaton, input.spelling()), tried), of_regex) << regex;
    for (const char* word : {"", "a", "b", "ab", "ba", "aab", "abb", "bab", "bbb", "abbab"}) {
      EXPECT_EQ(of_regex.contains(word), accepts(automaton.nfa, input.spelling().read(word)))
          << regex << " on " << word;
    }
  }
}

TEST(Project, SaysWhatIsWrongAndTakesAnyRightForm) {
  const Bench bench;
  const auto tested = [&](const std::string& source) {
    bench.write("horspool/horspool.cpp", source);
    return bench.run(std::string("cd horspool && ") + build_and_test);
  };
  bench.run("trellis start horspool");
  // With entries that say what the default does, its own main, and no #include.
  const Ran right = tested(R"(
    std::map<char, int> horspool_shifts(const std::string& p) {
      std::map<char, int> shift;
      for (char c = ' '; c <= '~'; ++c) shift[c] = p.size();
      for (int i = 0; i + 1 < p.size(); ++i) shift[p[i]] = p.size() - 1 - i;
      return shift;
    }
    kit::SearchRun horspool_search(const std::string& p, const std::string& t) {
      kit::SearchRun run;
      for (int i = p.size(); i <= t.size(); i += horspool_shifts(p)[t[i - 1]]) {
        run.windows.push_back(i);
        if (t.compare(i - p.size(), p.size(), p) == 0) run.ends.push_back(i);
      }
      return run;
    }
    int main() {})");
  EXPECT_EQ(right.status, 0) << right.out << bench.read("horspool/log");
  const Ran wrong = tested(
      replaced(bench.read("horspool/horspool.cpp"), "ends.push_back(i)", "ends.push_back(i - 1)"));
  EXPECT_THAT(wrong.out, testing::ContainsRegex("horspool.samples.cpp:[0-9]+: answer.ends\n"
                                                "  is        \\{2\\}\n  should be \\{3\\}"));
  EXPECT_THAT(wrong.out, Not(testing::ContainsRegex("horspool_shifts[a-z_. ]*\\*\\*\\*")));
}

TEST_F(Homework, AHandoutsProjectHasTheSamplesOfTheAskedPartsAlone) {
  write("course/kmp/exercise.yaml", "construction: kmp\nparts: [{function: kmp_ends, weight: 1}]");
  write("course/kmp/sample.yaml", R"(cases:
  - {name: "it's é", input: {pattern: '"\', text: 'é??/"\'}}
  - {name: "it's è", input: {pattern: a, text: )" +
                                      std::string(9000, 'a') + R"(}}
  - {name: it-s, input: {pattern: b, text: b}})");
  write("course/hidden.yaml", "cases: [{name: SECRET, input: {pattern: xyzzy, text: plugh}}]");
  change("tasks:", "tasks:\n  - {exercise: ./kmp, id: q1, points: 1, fixtures: hidden.yaml}");
  run("trellis handout course --out h");
  EXPECT_EQ(run("grep -rlE 'SECRET|xyzzy' h/students h/workbook/index.html").out, "");
  EXPECT_THAT(read("h/students/all/q1/samples/kmp.samples.cpp"), HasSubstr("is too large"));
  write("h/students/all/q1/kmp.cpp", solution_of("kmp"));
  const Ran ran = run(std::string("cd h/students/all/q1 && ") + build_and_test);
  EXPECT_THAT(ran.out, HasSubstr("0 tests failed out of 2")) << read("h/students/all/q1/log");
  EXPECT_THAT(ran.out, HasSubstr("kmp.kmp_ends.it_s_2 "));
}

TEST_F(Homework, AFolderWithItsProjectAndBuildGradesAsTheSourceAlone) {
  ASSERT_EQ(run("trellis handout course --out h && cp -r h/students/all work").status, 0);
  write("work/epsilon-closure.cpp", read("right.cpp"));
  ASSERT_EQ(run(std::string("cd work && ") + build_and_test + " && rm log && cmake .").status, 0);
  for (const char* name :
       {".vs/work/v17/Browse.VC.db", "out/build/x64-Debug/epsilon-closure.samples.pdb",
        "out/build/x64-Debug/VSInheritEnvironments.txt", "cmake-build-debug/epsilon-closure.cpp"})
    write(std::string("work/") + name, "litter");
  // s04 has lost the source, and the tests must not be taken for it.
  run("mkdir -p class/s01 class/s03 && cp work/epsilon-closure.cpp work/even-as.txt class/s01 && "
      "cp -r work class/s02 && tar czf class/s03/work.tgz work && cp -r work class/s04 && "
      "rm class/s04/epsilon-closure.cpp");
  grade();
  EXPECT_EQ(totals(), "s01 6, s02 6, s03 6, s04 0");
  const Data results = parse_json(read("out/results.json"));
  const std::vector<Data>& students = results.at("students").items();
  for (const std::size_t i : {1, 2}) {
    EXPECT_EQ(to_json(students[i].at("tasks")), to_json(students[0].at("tasks")));
    EXPECT_EQ(to_json(students[i].at("review")), to_json(students[0].at("review")));
  }
  EXPECT_EQ(students[3].at("tasks").items()[0].at("verdict").text(), "missing");
}

TEST_F(Homework, AStudentWhoIsNamedLikeABuildsFileIsNoLitter) {
  for (const std::string id : {"s01.ilk", "s02.ninja", "s03.samples"})
    write("class/" + id + "/even-as.txt", read("right.txt"));
  grade();
  EXPECT_EQ(totals(), "s01.ilk 4, s02.ninja 4, s03.samples 4");
}

TEST(OtherLibraries, AStandardHeaderThatTheyBringAlongCostsNothing) {
  const std::string right = solution_of("hamming");
  const TaskResult result = graded("hamming", right + R"(
    int f(std::vector<int> v) { std::function<int()> g; std::stringstream s; return INT_MAX + std::accumulate(v.begin(), v.end(), 0); })");
  EXPECT_EQ(result.verdict, Verdict::Passed);
  EXPECT_THAT(feedback_of(result),
              HasSubstr("lacks #include <climits> and <functional> and <numeric> and <sstream>."));
  // The error that is left is told, at its own line.
  const TaskResult broken =
      graded("hamming", "std::function<void()> f;\nint g() { return oops; }\n" + right);
  EXPECT_THAT(feedback_of(broken), HasSubstr("hamming.cpp:2: 'oops' was not declared"));
  EXPECT_THAT(feedback_of(broken), Not(HasSubstr("function<")));
}

}  // namespace
}  // namespace trellis::grader
