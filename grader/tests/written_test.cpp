// Marks and feedback for answers that were worked by hand.
#include "marking/sheet_marking.hpp"

#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

using Forms = std::vector<std::pair<std::string, std::string>>;  // a file's name and its text

void expect_full_marks(const std::string& exercise, const std::string& input, const Forms& forms) {
  for (const auto& [name, text] : forms) {
    const TaskResult result = marked(exercise, input, text, name);
    EXPECT_EQ(result.score, 100) << text << "\n" << feedback_of(result);
  }
}

std::string sample_input(const std::string& exercise, const std::string& name) {
  for (const Case& each : practice_task(construction_named(exercise)).fixtures) {
    if (each.name == name) return to_yaml(each.input.data());
  }
  throw std::invalid_argument(name);
}

std::string key_of(const std::string& exercise, const std::string& input) {
  return sheet_text({}, construction_named(exercise), input_for(exercise, input), true);
}

constexpr const char* ends_in_ab =
    "automaton: {alphabet: ab, start: 0, final: 2, table: {0: {a: [0, 1], b: 0}, 1: {b: 2}, 2: "
    "{}}}";

TEST(Subsets, EverySpellingOfTheRightTablePasses) {
  expect_full_marks(
      "subset-construction", ends_in_ab,
      {{"a.txt", "a b\n->{0} {0,1} {0}\n{0,1} {0,1} {0,2}\n*{0,2} {0,1} {0}\n"},
       {"a.txt", "b a\n02 0 01 F\n01 20 01\n>0 0 01\n∅ ∅ ∅\n"},
       {"a.csv", ";a;b\n0;0.1;0\n0.1;0.1;0.2\n*0.2;0.1;0\n"},
       {"a.csv", ",a,b\n0,\"0,1\",0\n\"0,1\",\"0,1\",\"0,2\"\n\"*0,2\",\"0,1\",0\n"},
       {"a.txt", "         a     b\n→ 0      0 1   0\n  0 1    0 1   0 2\n* 0 2    0 1   0\n"},
       {"a.txt", "δ a b\nA={0} B A\nB = {0,1} B C\n*C={0,2} B A\n"},
       {"a.yaml",
        "{alphabet: ab, start: 0, final: ['{0,2}'], table: {0: {a: '01', b: 0}, '01': {a: '01', b: "
        "'{0,2}'}, '{0,2}': {a: '01', b: 0}}}"},
       {"a.jff",
        "<structure><type>fa</type><state id='0'><label>0</label><initial/></state><state "
        "id='1'><label>0,1</label></state>"
        "<state id='2'><label>0,2</label><final/></state>"
        "<transition><from>0</from><to>1</to><read>a</read></transition><transition><from>0</"
        "from><to>0</to><read>b</read></transition>"
        "<transition><from>1</from><to>1</to><read>a</read></transition><transition><from>1</"
        "from><to>2</to><read>b</read></transition>"
        "<transition><from>2</from><to>1</to><read>a</read></transition><transition><from>2</"
        "from><to>0</to><read>b</read></transition></structure>"}});
}

TEST(Subsets, ARunOfDigitsIsRefusedIfItCanBeReadInTwoWays) {
  const std::string input =
      "automaton: {alphabet: a, start: 1, final: [], table: {1: {a: 12}, 2: {}, 12: {a: [1, 2]}}}";
  const TaskResult unclear = marked("subset-construction", input, "δ a\n1 12\n12 12\n");
  EXPECT_EQ(unclear.verdict, Verdict::Unreadable);
  EXPECT_THAT(feedback_of(unclear), HasSubstr("a.txt:2: '12' may be {1,2} or {12}"));
  EXPECT_EQ(marked("subset-construction", input, "δ a\n1 12\n12 1.2\n1.2 12\n").score, 100);
}

TEST(Subsets, ASlipThatIsCarriedOnCostsOnce) {
  // {0,1} on b should be {0,2}. The row for {0,1,2} is then worked rightly.
  const TaskResult result =
      marked("subset-construction", ends_in_ab, "a b\n0 01 0\n01 01 012\n*012 01 02\n*02 01 0\n");
  EXPECT_EQ(result.score, 76.92);  // 12 of 13 entries, where a guess gets two thirds
  EXPECT_THAT(feedback_of(result),
              HasSubstr("a.txt:3: the cell of {0, 1} on b should be {0, 2}; you have {0, 1, 2}."));
  EXPECT_THAT(feedback_of(result), HasSubstr("3 entries follow rightly"));
  EXPECT_THAT(
      feedback_of(result, Disclosure::Hints),
      testing::AllOf(HasSubstr("look at the cell of {0, 1} on b"), Not(HasSubstr("should"))));
}

TEST(Subsets, LeavingWorkOutDoesNotPay) {
  const std::string input = sample_input("subset-construction", "nine-state NFA");
  EXPECT_LT(marked("subset-construction", input, "a b c\n0 - - -\n").score, 10);
  EXPECT_LT(marked("subset-construction", input, "a b c\n0 1 2 -\n").score, 15);
}

TEST(Subsets, TheSlidesFaultyTableIsToldItsCellsAndKeepsMostMarks) {
  const std::string input = sample_input("subset-construction", "nine-state NFA");
  std::string table = replace_all(key_of("subset-construction", input), " ", "");
  table = replaced(table, "|{0,6,7,8}|{0,1,6,7}|{2,6,7}|", "|{0,6,7,8}|{0,1,6,7}|{2,3,4,6,7}|");
  table = replaced(table, "|{2,6,7}|{0,4,5,6}|{6}|∅|", "|{2,3,4,6,7}|{0,4,5,6}|{6}|{0,6,7,8}|");
  table = replaced(table, "|{0,6,7}|{0,1,6}|{2,6}|", "|{0,6,7}|{0,1,6}|{2,3,4,6}|");
  table = replaced(table, "|*{1,6}|", "|{1,6}|");
  table = replaced(table, "|*{0,4,5}|", "|*654|");
  const TaskResult result = marked("subset-construction", input, table);
  const std::string feedback = feedback_of(result);
  EXPECT_THAT(
      feedback,
      HasSubstr("the cell of {0, 6, 7, 8} on b should be {2, 6, 7}; you have {2, 3, 4, 6, 7}"));
  EXPECT_THAT(feedback,
              HasSubstr("the cell of {0, 6, 7} on b should be {2, 6}; you have {2, 3, 4, 6}"));
  EXPECT_THAT(feedback, HasSubstr("state {1, 6} should be final"));
  EXPECT_THAT(feedback, HasSubstr("the name of the row {4, 5, 6} should be {0, 4, 5}"));
  EXPECT_EQ(result.parts[0].total() - result.parts[0].passed(), 4) << feedback;
  EXPECT_GT(result.score, 90);
}

TEST(Subsets, AKnownMistakeIsNamed) {
  const std::string input = sample_input("subset-construction", "a chain of epsilons");
  const TaskResult result =
      marked("subset-construction", input, "a b c\n012 012 12 2\n12 - 12 2\n*2 - - 2\n");
  EXPECT_EQ(result.mistakes().at(0).name, "final-if-all");
}

TEST(Closures, AreReadInAnyFormAndSlipsAreCarried) {
  const std::string chain = sample_input("epsilon-closure", "a chain");
  expect_full_marks(
      "epsilon-closure", chain,
      {{"a.txt", "closure(0) = {0,1,2,3}\nclosure(1) = {1, 2, 3}\nE(2) = 2 3\n3: 3\n"},
       {"a.csv", "state;closure\n→0;0123\n1;123\n2;23\n*3;3\n"},
       {"a.md",
        "| q | ε-closure |\n|---|---|\n| 3 | 3 |\n| 2 | 2,3 |\n| 1 | 1,2,3 |\n| 0 | 0,1,2,3 |\n"},
       {"a.yaml", "closure: {0: [0, 1, 2, 3], 1: 1 2 3, 2: {2, 3}, 3: 3}"}});
  EXPECT_EQ(marked("epsilon-closure", chain, "0: 012\n1: 12\n2: 2\n3: 3\n").score, 60);
  // States on a cycle cannot excuse each other.
  EXPECT_EQ(marked("epsilon-closure", sample_input("epsilon-closure", "a way into a cycle and out"),
                   "0: 012\n1: 12\n2: 12\n3: 3\n4: 4\n")
                .score,
            60);
}

TEST(Runs, ASlipIsCarriedIntoTheLaterSetsAndTheVerdict) {
  const TaskResult result = marked("nfa-run", sample_input("nfa-run", "a choice"),
                                   "0: 0\n1: 01\n2: 0\n3: 0\naccepted: no\n");
  EXPECT_EQ(result.score, 60);
  EXPECT_EQ(result.parts[1].verdict, Verdict::Passed);
}

constexpr const char* banana = "{pattern: BANANA, text: I-WANT-TO-FLAVOR-NATURAL-BANANAS}";
constexpr const char* banana_search = "windows: 6 12 18 19 21 27 29 31\nends: 31\n";

TEST(Searches, TablesAreReadDownAndAcross) {
  const std::string search = banana_search;
  expect_full_marks(
      "horspool", banana,
      {{"a.txt", "My table\n\nA B N other\n2 5 1 6\n" + search},
       {"a.md", "| symbol | N | A | B | z |\n|-|-|-|-|-|\n| shift | 1 | 2 | 5 | 6 |\n\n" + search},
       {"a.txt", "shift: A=2, B=5, N=1\nWindows = [6, 12, 18, 19, 21, 27, 29, 31]\nEnds = {31}"},
       {"a.csv",
        "symbol,shift\nA,2\nB,5\nN,1\nother,6\n,\nwindows,6,12,18,19,21,27,29,31\nends,31,,,,,,,"
        "\n"},
       {"a.yaml", "shift: {A: 2, B: 5, N: 1, other: 6}\n" + search}});
  expect_full_marks("bmh", banana,
                    {{"a.txt",
                      "       0  1  2  3  4  5\nA         1     1     1\nB      5  4  3  2  1\nN   "
                      "   1     1     2  1\nother  6  5  4  3  2  1\n"
                      "windows: 6, 12, 18, 19, 23, 28, 29, 31, 32\nends: 31"}});
}

TEST(Searches, AWrongShiftIsCarriedIntoWindowsAndMatches) {
  const TaskResult result = marked(
      "horspool", banana, "A 3\nB 5\nN 1\nother 6\nwindows: 6 12 18 19 22 28 29 32\nends: -\n");
  EXPECT_EQ(result.parts[1].verdict, Verdict::Passed) << feedback_of(result);
  EXPECT_EQ(result.score, 80);  // 3 of 4 shifts, where a guess has 2, in two fifths of the marks
  EXPECT_EQ(result.verdict, Verdict::WrongAnswer);
}

TEST(Searches, ASlipOfThePenCostsOnceAndBareEndsEarnNothing) {
  const std::string table = "A 2\nB 5\nN 1\nother 6\n";
  const TaskResult slip = marked("horspool", banana, table + replaced(banana_search, "18", "17"));
  EXPECT_THAT(feedback_of(slip), HasSubstr("the window after 12 should be 18; you have 17"));
  EXPECT_EQ(slip.parts[1].passed(), 8);
  EXPECT_EQ(marked("horspool", banana, "ends: 31").score, 0);
}

TEST(Distances, ASlipIsCarriedIntoTheTableTheDistanceAndTheScript) {
  const std::string input = "{a: ab, b: cb}";
  expect_full_marks(
      "levenshtein", input,
      {{"a.txt", "0 1 2\n1 1 2\n2 2 1\ndistance = 1\nscript: RK"},
       {"a.txt",
        "      c  b\n   0  1  2\na  1  1  2\nb  2  2  1\nDistance: 1\nscript: replace, keep"},
       {"a.csv", ";;c;b\n;0;1;2\na;1;1;2\nb;2;2;1\ndistance;1\nscript;R;M"}});
  const TaskResult result =
      marked("levenshtein", input, "0 1 2\n1 2 3\n2 3 2\ndistance: 2\nscript: DIK");
  EXPECT_EQ(result.score, 50) << feedback_of(result);  // a replacement is counted as two edits
  const TaskResult carried =
      marked("levenshtein", input, "0 1 2\n1 2 2\n2 2 2\ndistance: 2\nscript: DIK");
  EXPECT_EQ(carried.score, 60) << feedback_of(carried);
  EXPECT_THAT(feedback_of(carried),
              HasSubstr("a.txt:2: the cell in row 1:a, column 1:c should be 1; you have 2"));
}

TEST(Derivatives, GoByLanguageAndAreCarried) {
  const std::string input = "{regex: a*ab, word: aa}";
  expect_full_marks("derivative", input,
                    {{"a.txt", "nullable: no\nby a: a*ab + eps b\nby aa: a*b\n"},
                     {"a.txt", "nullable: N\nderivative: (λ+a*a)b"}});
  EXPECT_EQ(marked("derivative", input, "nullable: no\nby a: aab\nby aa: ab\n").score, 60);

  const std::string dfa = "δ a b regex\n->p q - ab*\n*q - q b*\n";
  EXPECT_EQ(marked("derivative-dfa", "regex: ab*", dfa).score, 100);
  const TaskResult wrong =
      marked("derivative-dfa", "regex: ab*", "δ a b regex\n->p q - ab*\nq - r b\n*r - - ε\n");
  EXPECT_EQ(wrong.score, 60);
  EXPECT_THAT(feedback_of(wrong), HasSubstr("state p leads on a should be b*; you have b"));
}

TEST(AnyPaper, RightAnswersSurviveTheWaysPeopleWrite) {
  const std::string table = "A 2\nB 5\nN 1\nother 6\n";
  expect_full_marks(
      "horspool", banana,
      {{"a.txt", table + "windows:\n6\n12\n18, 19,\n- 21\n- 27 29 31\nmatches: 31.\n"},
       {"a.md", table + "**Windows:** 6 -> 12 -> 18 -> 19 -> 21 -> 27 -> 29 and 31\n- ends: 31\n"},
       {"a.csv", table + "windows:,\"6, 12, 18, 19, 21, 27, 29, 31\"\n\"ends: 31\",,\n"}});
  expect_full_marks(
      "subset-construction", ends_in_ab,
      {{"a.txt",
        "a b\n\uf0e0A B A\nB B C\n•C B A\n\nA = {0}\nB = {0, 1}\nC = 02\n\nI hope this is "
        "right.\n"},
       {"a.txt",
        "S\tA\tB\tset\nq\tq\tr\t01\np\tq\tp\t0\nr\tq\tp\t02\nStart state: p\nFinal states: r\n"}});
  expect_full_marks("subset-construction",
                    sample_input("subset-construction", "epsilon after a move"),
                    {{"a.txt", "a b\n0 12 dead\n*12 φ 2\n*2 dead 2\ndead dead dead\n"}});
  expect_full_marks("design-automaton", "regex: ab*",
                    {{"a.txt", "S a b\n0 1 -\n1 - 1\nF = {1}\n"}});
  expect_full_marks("design-regex", "regex: ab*+b",
                    {{"a.txt", "R = ab^* ∪ b."},
                     {"a.md", "regex: ab\\*+b // both"},
                     {"a.txt", "Regex: ab*|b\nSyntax: UNIX"}});
  expect_full_marks("epsilon-closure", sample_input("epsilon-closure", "one edge"),
                    {{"a.txt", "0 - {0,1}\n1 - 1\nExercise 3\n"}});
  expect_full_marks("epsilon-closure", sample_input("epsilon-closure", "one edge"),
                    {{"a.md", "- closure of 0: {q0, q1}\n1. {q1}\n"}});
  expect_full_marks(
      "subset-construction", ends_in_ab,
      {{"a.txt", "state\ton a\tδ(q,b)\n0:\t01\t0\n01:\t01\t02\n*02:\t01\t0\nExercise 3\n"}});
  expect_full_marks("horspool", "{pattern: ab, text: ab}",
                    {{"a.txt", "A: 2-1=1\nB: 2\nwindows: 2\nend: 2"}});
  expect_full_marks("nfa-run", sample_input("nfa-run", "the empty word"),
                    {{"a.txt", "0: 0\naccepted: yes, since 0 is final"}});
  expect_full_marks("derivative", "{regex: ab, word: ab}",
                    {{"a.txt", "Nullable: No.\nBy a: b.\nBy ab: eps"}});
  expect_full_marks("derivative-dfa", "regex: a",
                    {{"a.txt", "δ a derivative\n0 1 a\n*1 2 ε\n2 2 -\n"}});
  expect_full_marks("levenshtein", "{a: ab, b: cb}",
                    {{"a.txt",
                      "s01\n12345\n? c b\n? 0 1 2\na 1 1 2\nb 2 2 1\ndistance: 1\nscript: replace "
                      "a by c, keep b."}});
}

TEST(AnyPaper, AnswersWithoutContentEarnLittle) {
  for (const auto& [exercise, input, sheet] : std::vector<std::array<std::string, 3>>{
           {"derivative-dfa", "regex: (a+b)*abb", "a b regex\n0 0 1 ∅\n1 2 2 ∅\n2 2 2 ∅\n"},
           {"derivative-dfa", "regex: (a+b)*abb", "a b regex\n0 1 - ab\n1 - 2 b\n*2 - - ε\n"},
           {"derivative", "{regex: (a+b)*abb, word: abba}",
            "by a: ∅\nby ab: ∅\nby abb: ∅\nby abba: ∅"},
           {"horspool", "{pattern: abcab, text: abdabcabcab}",
            "a 9\nb 9\nc 9\nother 9\nwindows: 5\nends: -"},
           {"epsilon-closure", sample_input("epsilon-closure", "a diamond"),
            "0: 0123\n1: 0123\n2: 0123\n3: 0123"},
           {"levenshtein", "{a: ab, b: cb}", "distance: 4\nscript: DDII"}}) {
    EXPECT_LE(marked(exercise, input, sheet).score, 25) << sheet;
  }
}

TEST(AnyPaper, AnEntryThatCannotBeReadCostsOnlyItself) {
  const TaskResult result =
      marked("derivative", "{regex: ab, word: ab}", "nullable: no\nby a: (b\nby ab: ε");
  EXPECT_EQ(result.score, 60);
  EXPECT_THAT(feedback_of(result), HasSubstr("a.txt:2: in the regex '(b'"));
  EXPECT_THAT(feedback_of(marked("design-regex", "regex: ab", "aR")),
              HasSubstr("'R' is no operator, and not in the alphabet {a, b}"));
  EXPECT_THAT(feedback_of(marked("design-automaton", "regex: ab", "δ a c\n0 0 0")),
              HasSubstr("the column 'c' is not in the alphabet"));
  EXPECT_THAT(
      feedback_of(marked("design-automaton", "regex: ab", "a b\n0 0 0\n\nEvery state is final.")),
      HasSubstr("a.txt:4: write the start and the final"));
}

TEST(AnyPaper, TakesWhatSolvePrintsAsYaml) {
  for (const std::string id : {"nfa-run", "epsilon-closure", "derivative", "bmh", "horspool",
                               "commentz-walter", "levenshtein"}) {
    for (const Case& each : practice_task(construction_named(id)).fixtures) {
      expect_full_marks(id, to_yaml(each.input.data()),
                        {{"a.yaml", to_yaml(construction_named(id).solve(each.input))}});
    }
  }
}

TEST(AnyPaper, TakesWhatSolvePrintsForEveryPersonalTask) {
  for (const std::string& id : ids_with_code()) {
    const Construction& construction = construction_named(id);
    for (const char* student : {"s01", "s02", "s03"}) {
      const Input input = input_for({.size = construction.worksheet.usual_size}, construction,
                                    "seed", "t", student);
      expect_full_marks(id, to_yaml(input.data()),
                        {{"a.yaml", to_yaml(construction.solve(input))}});
    }
  }
}

TEST(AnyPaper, TakesTheSpellingsOfTheSheetAndOfSolve) {
  expect_full_marks("glushkov", "regex: (a+b)*a",
                    {{"a.txt", "first: {a₁,b₂,a₃}\nlast: a3\n1: {1,2,3}\n2: a1 b₂ a3\n3: ∅"}});
  expect_full_marks("boyer-moore", "{pattern: ab, text: aab}",
                    {{"a.txt", replaced(key_of("boyer-moore", "{pattern: ab, text: aab}"),
                                        "good_suffix", "Good suffix")}});
  const std::string dfa =
      "automaton: {alphabet: a, start: 0, final: 1, table: {0: {a: 1}, 1: {a: 0}}}";
  expect_full_marks("minimize", dfa,
                    {{"a.txt", "round 0: {0} {1}\nround 1: same\nδ a\n0 1\n*1 0"}});
}

TEST(Lists, AWordThatIsLeftOutOrPutInCostsOneEntry) {
  const auto words = [](const std::string& list) {
    return marked("regex-parse", "{regex: a*, count: 5}", "words: " + list).parts[2];
  };
  EXPECT_EQ(words("ε a aa aaa aaaa").passed(), 5);
  EXPECT_EQ(words("a aa aaa aaaa aaaaa").passed(), 4);
  EXPECT_EQ(words("ε b a aa aaa").passed(), 4);
  EXPECT_EQ(words("ε a b aaa aaaa").passed(), 4);
  EXPECT_EQ(words("ε a").passed(), 2);
  EXPECT_LE(words("aaaa aaa aa a ε").credit, 0.25);
  EXPECT_THAT(
      feedback_of(marked("hamming-nfa", "{pattern: ab, k: 1, text: abab}", "matches: 2, 4")),
      HasSubstr("its end and its distance"));
}

TEST(Cells, AVariantThatTheMarksGoByIsNamed) {
  const std::string nfa =
      "automaton: {alphabet: a, start: 0, final: [], table: {0: {a: 1}, 1: {a: 1, eps: 2}, 2: {a: "
      "1}}}";
  EXPECT_THAT(feedback_of(marked("epsilon-removal", nfa, "δ a\n0 1,2\n1 1,2\n2 1")),
              HasSubstr("closure after each move"));
}

// Whatever one character is changed to, the grader gives a verdict, and a mark within its bounds.
TEST(AnyPaper, SurvivesDamagedSheets) {
  for (const Construction& construction : catalogue()) {
    const Task task{.id = "t",
                    .exercise = load_exercise(construction),
                    .points = 1,
                    .written = WrittenTask{.size = construction.worksheet.usual_size}};
    const Input input = input_for(*task.written, construction, "seed", "t", "s01");
    const std::string key = sheet_text(*task.written, construction, input, true);
    Random random{construction.id};
    for (int i = 0; i < 100; ++i) {
      std::string sheet = key.substr(key.find("\n\n"));
      for (int changes = random.between(1, 3); changes > 0; --changes) {
        const int at = random.below(static_cast<int>(sheet.size()));
        const int dropped = random.below(4);
        sheet.replace(at, dropped, to_utf8(random.word(U"019ab,;|{}\"*>-: \t\n", 0, 2)));
      }
      const TaskResult result =
          mark_sheets(task, input, {{HandedIn::State::Found, printable(sheet, true), "t.txt"}});
      ASSERT_TRUE(result.score >= 0 && result.score <= 1) << sheet << feedback_of(result);
      ASSERT_EQ(result.score == 1, result.verdict == Verdict::Passed)
          << sheet << feedback_of(result);
    }
  }
}

}  // namespace
}  // namespace trellis::grader
