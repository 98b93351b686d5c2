// What is particular to single constructions: their inputs, their other right answers, their cost.
#include "formats/json.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

std::string solved(const std::string& id, const std::string& yaml, const std::string& key) {
  return to_json(construction_named(id).solve(input_for(id, yaml)).at(key));
}

TEST(Solve, GivesWhatTheCourseSays) {
  for (const auto& [id, yaml, key, value] : std::vector<std::array<std::string, 4>>{
           {"buczilowski", "regex: bc(a+a*bc)", "lmin", "3"},
           {"equivalence", "{a: {regex: (a*b)*}, b: {regex: (a+b)*b}}", "witness", R"("")"},
           {"equivalence", "{a: {regex: (ab)*a}, b: {regex: a(ba)*}}", "equivalent", "true"},
           {"hamming", "{a: café, b: cafe}", "distance", "1"},
           {"hamming-nfa", "{pattern: rosa, k: 3}", "states", "14"},
           {"levenshtein-nfa", "{pattern: rosa, k: 1, text: ropa-rosas}", "distances", "[1,1,0,1]"},
           {"jump-automaton", "{engine: sunday, pattern: aba, text: bbbabab}", "end", "6"},
           {"regex-parse", "regex: (a+ε)b", "tree",
            R"({"concatenation":[{"union":[{"symbol":"a"},"ε"]},{"symbol":"b"}]})"},
           {"regex-subsequence", "{regex: ab, text: xaxbb}", "ends", "[4]"},
           {"search-problem", "{problem: SFOECO, pattern: aa, text: aaaaa, report: first}", "ends",
            "[2]"},
           {"search-problem",
            "{problem: SFOECO, pattern: aa, text: aaaaa, report: non-overlapping}", "ends",
            "[2,4]"},
           {"search-problem", "{problem: SFOECO, pattern: ab, text: ba, report: any}", "found",
            "false"},
           {"search-problem",
            "{problem: SFORCS, k: 1, sequence: [{pattern: ab}, {pattern: c, k: 0}], text: xcaxcx}",
            "ends", "[5]"},
           {"unix-regex", "regex: a?b{2}", "regex", R"("(a+ε)bb")"}}) {
    EXPECT_EQ(solved(id, yaml, key), value) << id << " " << yaml;
  }
  EXPECT_THAT(solved("buczilowski", "regex: bc(a+a*bc)", "shift"),
              testing::StartsWith(R"({"0":{"b":1,"other":3})"));
}

TEST(Solve, RefusesValuesThatWillNotDoTogether) {
  for (const auto& [id, yaml, message] : std::vector<std::array<std::string, 3>>{
           {"hamming", "a: abc\nb: ab", ":2: a has 3 symbols and b has 2"},
           {"buczilowski", "regex: ε+a∅", ":1: the regex has no word but the empty one"},
           {"pattern-nfa", "kind: exact\npattern: ab\nalphabet: a", ":3: a pattern uses 'b'"},
           {"pattern-nfa", "{kind: altered-subsequence, pattern: ab}",
            "say how many symbols may be altered"},
           {"language-operations", "{operation: union, a: {regex: a}}", "give 'b' too"},
           {"unix-regex", "{regex: a+b, syntax: lecture}", "reads the unix notation only"},
           {"jump-automaton", "{engine: kmp, regex: a, text: a}", "the engine kmp takes 'pattern'"},
           {"jump-automaton",
            "{machine: {start: 0, final: [], table: {0: {other: [0, -1]}}}, text: a}",
            "the run never ends"},
           {"jump-automaton", "{machine: {start: 0, final: [], table: {0: {a: [0, 0]}}}, text: a}",
            "there is no move 0"},
           {"search-problem", "{problem: SFOXCO, pattern: a}", "is no problem's code"},
           {"search-problem", "{problem: SFOECO, regex: a}", "asks for 'pattern'"},
           {"search-problem", "{problem: SFODCO, pattern: a}", "say how many with 'k'"},
           {"search-problem", "{problem: SFOECS, pattern: a}", "a 'sequence' of items"}}) {
    EXPECT_THAT(refusal([&, id = id, yaml = yaml] { input_for(id, yaml); }), HasSubstr(message));
  }
}

TEST(Emit, TheProgramCompilesAndAgreesWithTheRun) {
  const Bench bench;
  const std::string nfa =
      "automaton: {alphabet: [a, é, \"'\", other], start: 0, final: [2], table: {0: {a: [0, 1], "
      "other: 0}, 1: {é: 2, eps: 0}, 2: {\"'\": 1}}}";
  bench.write("nfa.yaml", nfa);
  Strings words{""};
  for (std::size_t i = 0; words.size() < 300; ++i) {
    for (const char* symbol : {"a", "é", "'", "€"}) words.push_back(words[i] + symbol);
  }
  std::string verdicts;
  for (const std::string& word : words)
    verdicts +=
        solved("nfa-run", std::string(nfa).append("\nword: \"" + word + "\""), "accepted") == "true"
            ? "accepted\n"
            : "rejected\n";
  bench.write("words", join(words, "\n") + '\n');
  const Ran ran = bench.run(
      "trellis solve bit-vector-run nfa.yaml --emit cpp >nfa.cpp && c++ -Wall -Wextra -Werror "
      "nfa.cpp -o nfa && ./nfa <words && ./nfa xaé a");
  EXPECT_EQ(ran.out, verdicts + "accepted\nrejected\n") << ran.err;
  EXPECT_EQ(bench.run("trellis solve nfa-run nfa.yaml --word a --emit cpp").status, 2);
}

std::string objection(const std::string& id, std::size_t part, const std::string& yaml,
                      const std::string& table) {
  const Part& which = *construction_named(id).parts[part];
  const Input input = input_for(id, yaml);
  const Finding finding =
      which.judge(input, which.expected(input),
                  input_for("epsilon-closure", "automaton: " + table).automaton());
  return finding ? finding->reason : "none";
}

TEST(Judges, TakeEveryRightAutomatonAndSayWhatIsWrongWithAnother) {
  const std::string chain =
      "automaton: {alphabet: a, start: 0, final: [2], table: {0: {a: 1}, 1: {eps: 2}, 2: {}}}";
  const std::string head = "{alphabet: a, start: 0, final: ";
  for (const auto& [id, part, yaml, table, reason] :
       std::vector<std::tuple<std::string, int, std::string, std::string, std::string>>{
           {"epsilon-removal", 0, chain, "[1, 2], table: {0: {a: 1}, 1: {}, 2: {}}}", "none"},
           {"epsilon-removal", 0, chain, "[1, 2], table: {0: {a: [1, 2]}, 1: {}, 2: {}}}", "none"},
           {"epsilon-removal", 0, chain, "[2], table: {0: {a: [1, 2]}, 1: {}, 2: {}}}", "none"},
           {"epsilon-removal", 0, chain, "[2], table: {0: {a: 1}, 1: {}, 2: {}}}",
            "State 1 should be final"},
           {"minimize", 1, "regex: a", "[1], table: {0: {a: 1}, 1: {}}}", "none"},
           {"minimize", 1, "regex: a", "[2], table: {0: {a: 2}, 1: {a: 1}, 2: {a: 1}}}", "none"},
           {"minimize", 1, "{regex: ∅, alphabet: a}", "[], table: {0: {}}}", "none"},
           {"minimize", 1, "regex: a*", "[0, 1], table: {0: {a: 1}, 1: {a: 0}}}",
            "states 0 and 1 accept the same words"},
           {"minimize", 1, "regex: a*", "[0], table: {0: {a: 0}, 1: {a: 1}}}",
            "No word leads to your state 1"},
           {"thompson", 0, "regex: a*", "[1], table: {0: {a: 0, eps: 1}, 1: {}}}", "none"},
           {"thompson", 0, "regex: a*", "[0], table: {0: {a: 0}}}",
            "final state 0 has an edge out"},
           {"pattern-nfa", 0, "{kind: exact, pattern: a, alphabet: a}",
            "[2], table: {0: {eps: 1}, 1: {a: 2}, 2: {}}}", "the task allows 2"},
           {"dictionary-trie", 0, "{patterns: [a, aa], alphabet: a}",
            "[1, 2], table: {0: {a: [0, 2]}, 1: {}, 2: {a: 1}}}", "none"},
           {"dictionary-trie", 0, "{patterns: [a, aa], alphabet: a}",
            "[2], table: {0: {a: [0, 2]}, 1: {}, 2: {a: 1}}}",
            R"(state for "aa" should be final)"}}) {
    EXPECT_THAT(objection(id, part, yaml, head + table), HasSubstr(reason)) << id << table;
  }
}

std::string test_source(const std::string& name) {
  return read_text(checkout() / "grader/tests" / (name + ".cpp"));
}

TEST(Buczilowski, OneShiftAllOverIsAGuessAndUnsafeOnesAreShownASkippedMatch) {
  const TaskResult timid = graded("buczilowski", test_source("wrong/buczilowski/always-one"));
  EXPECT_EQ(timid.parts[0].credit, 0);
  EXPECT_THAT(feedback_of(timid), HasSubstr("Your shifts skip no match"));

  const TaskResult bold = graded("buczilowski", test_source("wrong/buczilowski/always-lmin"));
  EXPECT_EQ(bold.parts[0].credit, 0);
  EXPECT_THAT(
      feedback_of(bold),
      testing::ContainsRegex(
          "In the text \"[^\"]+\", your table moves the window from [0-9]+ past the match"));
}

class NaiveSolution : public testing::TestWithParam<std::pair<std::string, std::string>> {};

TEST_P(NaiveSolution, FailsOnlyTheLargeGroupEarnsHalfAndIsToldWhere) {
  const auto& [name, line] = GetParam();
  const TaskResult result = graded(fs::path(name).parent_path(), test_source("slow/" + name), true);
  for (const PartResult& part : result.parts) {
    for (const GroupResult& group : part.groups)
      EXPECT_EQ(group.passed, group.name == "large" ? 0 : group.total) << group.name;
  }
  EXPECT_EQ(result.score, 50);
  EXPECT_THAT(feedback_of(result), HasSubstr("cost is the lesson"));
  EXPECT_THAT(feedback_of(result), HasSubstr("This happens on large cases only"));
  const Clues clues = result.clues();
  ASSERT_FALSE(clues.empty()) << feedback_of(result);
  EXPECT_EQ(clues[0].kind, Clue::Kind::HotLine);
  EXPECT_THAT(clues[0].quoted, testing::ContainsRegex(line));
}

INSTANTIATE_TEST_SUITE_P(Cost, NaiveSolution,
                         testing::Values(std::pair("nfa-run/determinising", "closed|insert"),
                                         std::pair("regex-search/backtracking", "ends"),
                                         std::pair("regex-search/restarting", "active"),
                                         std::pair("labelled-nfa/walk-per-vertex", "seen"),
                                         std::pair("kmp/naive", "t.compare"),
                                         std::pair("aho-corasick/keyword-by-keyword", "text.find")),
                         [](const auto& test) { return identifier(test.param.first); });

struct MarkedSheet {
  std::string name;
  std::string exercise;
  std::string input;
  std::string sheet;
  double score = 0;  // out of 100
  std::string told;
};

std::vector<MarkedSheet> marked_sheets() {
  const std::string dfa =
      "automaton: {alphabet: a, start: 0, final: [3], table: {0: {a: 1}, 1: {a: 2}, 2: {a: 3}, 3: "
      "{a: 3}, 4: {}}}";
  const std::string loops =
      "automaton: {alphabet: a, start: 0, final: [1], table: {0: {a: 0, eps: 1}, 1: {}}}";
  const std::string pair = "{a: {regex: a*}, b: {regex: ε+a}}";
  return {
      {"borders in a row", "kmp", "{pattern: abab, text: ababab}", "border: 0 0 1 2\nends: 4, 6",
       100, "✓ border   4 of 4 entries"},
      {"a border that follows from a slip", "kmp", "{pattern: aaaba, text: a}",
       "border: 0 0 1 0 1\nends: -", 60, "One entry follows rightly"},
      {"an end left out", "regex-search", "{regex: ab*, text: abbca}", "ends: 1 2 3", 60,
       "lacks 5"},
      {"sets in three notations", "glushkov", "regex: a*b",
       "first: {2,1}\nlast: 2\nfollow(1) = {1,2}\nfollow(2) = ∅", 100, "✓ follow   2 of 2 entries"},
      {"eps for the empty word", "regex-parse", "{regex: a*b+ε, count: 3}",
       "nullable: yes\nlength: 6\nwords: eps, b, ab", 100, "✓ words   3 of 3 entries"},
      {"marks without braces", "position-vector", "{regex: ab*, word: ab}",
       "0: {1}\n1: {2,end}\n2: 2 end", 100, "✓ marks   3 of 3 entries"},
      {"bits apart and together", "bit-vector-run", loops + "\nword: a", "0: 1 1\n1: 11", 100,
       "✓ vectors   2 of 2 entries"},
      {"a shortest witness", "equivalence", pair, "witness: aa", 100, "✓ witness   1 of 1 entry"},
      {"a longer witness", "equivalence", pair, "witness: aaa", 50, "no shortest one"},
      {"no witness", "equivalence", pair, "witness: a", 0, "both automata accept it"},
      {"rounds without the DFA", "minimize", dfa,
       "round 0: 0 1 2 | 3\nround 1: {0,1} {2} {3}\nround 2: {0}{1}{2}{3}\nround 3: {0}{1}{2}{3}",
       60, "✗ automaton   not written yet"},
      {"rounds that stop early", "minimize", dfa, "round 0: {0,1,2} {3}\nround 1: {0,1} {2} {3}",
       30, "a further round should be {0} {1} {2} {3}"},
      {"the DFA copied", "minimize", dfa, "a\n0 1\n1 2\n2 3\n*3 3\n4 -", 0,
       "no nearer to the answer"},
      {"the other way to remove edges", "epsilon-removal", loops, "a\n*0 0\n*1 -", 100,
       "the first is the start"},
      {"a final state left out", "epsilon-removal", loops, "a\n0 0\n*1 -", 0,
       "state 0 should be final"},
      {"the reversal", "regex-reverse", "regex: ab*", "regex: b*a", 100, "the language is right"},
      {"the regex copied", "regex-reverse", "regex: ab*", "regex: ab*", 0,
       "the question's regex, copied"},
      {"the notation changed", "unix-regex", "regex: a?", "regex: a?\nsyntax: unix", 0,
       "asks for the lectures' notation"},
      {"the language without the form", "thompson", "regex: a*", "a\n*0 0", 50,
       "That halves the mark"},
      {"root for the empty word", "aho-corasick", "{patterns: [ab, b], text: ab}",
       "state failure output\na root -\nb ε b\nab b b,ab\nmatches: 2 ab b", 100,
       "✓ states   3 of 3 entries"},
      {"matches without the NFA", "hamming-nfa", "{pattern: ab, k: 1, text: abb}",
       "matches: 2 (0), 3 (1)", 40, "✗ automaton   not written yet"},
      {"one wrong shift", "buczilowski", "{regex: ab, text: ab}",
       "a b other\n0 1 - 1\n1 - 2 2\n2 2 2 2\nwindows: 2\nends: 2", 60, "should be 2; you have 1"}};
}

TEST(OnPaper, SlipsCostOnceAndNoWorkEarnsNothing) {
  for (const MarkedSheet& row : marked_sheets()) {
    const TaskResult result = marked(row.exercise, row.input, row.sheet);
    SCOPED_TRACE(row.name);
    ASSERT_NE(row.told, "");
    EXPECT_EQ(result.score, row.score) << feedback_of(result);
    EXPECT_THAT(feedback_of(result), HasSubstr(row.told));
  }
}

}  // namespace
}  // namespace trellis::grader
