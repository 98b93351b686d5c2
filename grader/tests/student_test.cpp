// The commands as a student uses them.
#include <unistd.h>

#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

std::string wrong(const std::string& name) {
  return read_text(checkout() / "grader/tests/wrong" / (name + ".cpp"));
}

TEST(List, GivesTheIdsInTeachingOrder) {
  const Data list = parse_json(Bench().run("trellis list --json").out);
  Strings ids;
  for (const Data& item : list.items()) ids.push_back(item.at("id").text());
  EXPECT_EQ(ids, construction_ids());
}

TEST(Usage, AnErrorExitsWithTwoAndLeavesStdoutEmpty) {
  const Bench bench;
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "Subcommands"},
           {"frobnicate", "frobnicate"},
           {"start horspol", "did you mean 'horspool'?"},
           {"check", "no exercise is here"},
           {"check nowhere", "nowhere: there is no such file or folder"},
           {"solve bmh", "--pattern, --text"},
           {"solve bmh none.yaml", "none.yaml: cannot be read"},
           {"solve bmh --pattern '' --text a", "a pattern may not be empty"},
           {"solve bmh --pattern a --text a --regex a", "unknown key 'regex'"},
           {"solve derivative --regex 'a(b' --word a", "at character 2: this ( is never closed"},
           {"grade . --out out", "assignment.yaml: there is no such file"}}) {
    const Ran ran = bench.run("trellis " + arguments);
    EXPECT_EQ(ran.status, 2) << arguments;
    EXPECT_EQ(ran.out, "");
    EXPECT_THAT(ran.err, HasSubstr(message));
  }
}

TEST(Solve, TakesFlagsAndAutomatonFiles) {
  const Bench bench;
  EXPECT_EQ(bench.run("trellis solve horspool --pattern ab --text cab --json").out,
            R"({"shift":{"a":1,"b":2,"other":2},"windows":[2,3],"ends":[3]})"
            "\n");
  EXPECT_THAT(bench.run("trellis solve levenshtein --a café --b cafe --json").out,
              HasSubstr(R"("distance":1,)"));
  EXPECT_THAT(
      bench.run("trellis solve commentz-walter --patterns ab --patterns b --text ab --json").out,
      HasSubstr(R"("matches":[[2,"ab"],[2,"b"]])"));
  bench.write("in/nfa.yaml", "{alphabet: [], start: 10, final: [], table: {10: {ε: 2}, 2: {}}}");
  bench.write("in/input.yaml", "automaton: nfa.yaml");
  for (const std::string source :
       {"in/nfa.yaml", "in/input.yaml", "--automaton in/nfa.yaml", "- <in/nfa.yaml"}) {
    EXPECT_EQ(bench.run("trellis solve epsilon-closure --json " + source).out,
              R"({"closure":{"2":["2"],"10":["2","10"]}})"
              "\n");
  }
}

TEST(Start, NeverOverwritesAndGivesNoSolution) {
  const Bench bench;
  bench.write("work/bmh.cpp", "mine");
  EXPECT_EQ(bench.run("trellis start bmh work && trellis start horspool work").status, 0);
  EXPECT_EQ(bench.read("work/bmh.cpp"), "mine");
  EXPECT_EQ(bench.run("LC_ALL=C ls work | xargs").out,
            "CMakeLists.txt README.md bmh.cpp bmh.hpp horspool.cpp horspool.hpp horspool.md "
            "kit.hpp samples\n");
  EXPECT_EQ(bench.run("c++ -std=c++20 -fsyntax-only work/horspool.cpp").status, 0);
}

TEST(Check, StartEditCheckWorksForAnOrdinaryUserOutsideTheCheckout) {
  const Bench bench;
  bench.write("right.cpp", solution_of("levenshtein"));
  bench.copy_product("kit");
  bench.run("chmod -R a+rX .; mkdir -m 777 home");
  const std::string as_user =
      geteuid() == 0 ? "cd home; setpriv --reuid 65534 --regid 65534 --clear-groups " : "cd home; ";
  EXPECT_EQ(bench.run(as_user + "../kit/trellis start levenshtein").status, 0);
  const Ran before = bench.run(as_user + "../kit/trellis check levenshtein --json");
  EXPECT_EQ(before.status, 1);
  EXPECT_EQ(parse_json(before.out).at("tasks").items()[0].at("score").text(), "0");
  bench.run(as_user + "cp ../right.cpp levenshtein/levenshtein.cpp");
  const Ran after = bench.run(as_user + "../kit/trellis check levenshtein");
  EXPECT_EQ(after.status, 0) << after.out << after.err;
  EXPECT_THAT(after.out, Not(HasSubstr("\x1b")));
}

TEST(Check, WorksWithAPrivateTemporaryFolderAndAStrictUmask) {
  const Bench bench;
  bench.write("bmh.cpp", solution_of("bmh"));
  const Ran ran = bench.run("umask 077; mkdir tmp; TMPDIR=$PWD/tmp trellis check");
  EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
}

TEST(Check, SavesTheSmallestInputAndRerunsItByName) {
  const Bench bench;
  bench.write("epsilon-closure.cpp", wrong("epsilon-closure/one-step"));
  EXPECT_THAT(bench.run("trellis check --save").err, HasSubstr("Saved as 'saved-1'"));
  const std::string saved = bench.write("epsilon-closure.cases.yaml",
                                        "# mine\n" + bench.read("epsilon-closure.cases.yaml"));
  bench.write("epsilon-closure.cpp", wrong("epsilon-closure/omits-state"));
  EXPECT_THAT(bench.run("trellis check --save").err, HasSubstr("Saved as 'saved-2'"));
  EXPECT_THAT(bench.run("trellis check --save").err, HasSubstr("Saved as 'saved-2'"));
  EXPECT_THAT(read_text(saved), testing::StartsWith("# mine\n"));

  const Ran one = bench.run("trellis check --case saved-1");
  EXPECT_EQ(one.status, 1);
  EXPECT_THAT(one.out, HasSubstr("0 of 1 case\n"));
  EXPECT_THAT(bench.run("trellis check --case saved-3").err, HasSubstr("did you mean 'saved-1'?"));
  bench.write("epsilon-closure.cpp", solution_of("epsilon-closure"));
  EXPECT_THAT(bench.run("trellis check").out, HasSubstr("14 of 14 cases"));
}

TEST(Check, PrintsAGdbCommandThatStopsInTheStudentsCode) {
  if (!has_tool("gdb")) GTEST_SKIP();
  const Bench bench;
  bench.write("work/horspool.cpp", solution_of("horspool"));
  const std::string command =
      lines_of(bench.run("trellis check work --case banana --debug").err).back();
  const Ran ran = bench.run(replaced(command, "-ex run", "-ex run -batch"));
  EXPECT_THAT(ran.out, HasSubstr("horspool_search (pattern=")) << ran.err;
  EXPECT_THAT(ran.out + ran.err, Not(HasSubstr("No such file")));
}

TEST(Check, ShowsProgressThroughTheCourse) {
  const Bench bench;
  bench.run("trellis start epsilon-closure; trellis start bmh; trellis start horspool");
  bench.write("epsilon-closure/epsilon-closure.cpp", solution_of("epsilon-closure"));
  bench.write("horspool/horspool.cpp", wrong("horspool/last-window-skipped"));
  const Ran ran = bench.run("trellis check");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, testing::ContainsRegex("1 of [0-9]+ exercises done"));
  EXPECT_THAT(ran.out, testing::ContainsRegex("bmh +not written yet"));
  EXPECT_THAT(ran.out, testing::ContainsRegex("derivative +not started"));
  EXPECT_THAT(ran.out, HasSubstr("skipping the window at the very end"));
  EXPECT_THAT(ran.out, testing::EndsWith("Next: mend horspool/horspool.cpp\n"));
}

TEST(Check, WatchesForSavesAndLeavesNothingBehind) {
  const Bench bench;
  bench.write("right", solution_of("bmh"));
  const Ran ran = bench.run(R"sh(
    trellis start bmh; mkdir -m 755 tmp; chmod 755 .; : >log
    TMPDIR=$PWD/tmp trellis check bmh --watch >log 2>&1 & watcher=$!
    await() { for _ in $(seq 600); do [ "$(grep -c Watching log)" = "$1" ] && return; sleep 0.1; done; }
    await 1; cp right bmh/bmh.cpp; await 2
    kill $watcher; wait $watcher; echo "left: [$(ls tmp)]")sh");
  EXPECT_THAT(bench.read("log"), testing::ContainsRegex("not written yet.*bmh   passed"));
  EXPECT_THAT(ran.out, HasSubstr("left: []"));
}

}  // namespace
}  // namespace trellis::grader
