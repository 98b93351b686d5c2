// The rule for partial credit, on worked examples. `trellis verify` tries it on every construction.
#include <gmock/gmock.h>

#include "course/personal_input.hpp"
#include "feedback/text.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"
#include "marking/sheet_marking.hpp"
#include "proofs/earnings.hpp"

namespace trellis::grader {
namespace {

struct WorkedExample {
  std::string name;
  std::string exercise;
  std::string input;
  std::string sheet;
  double score = 0;  // out of 100
  std::string told;
  std::string prices{};
};

TaskResult marked_example(const WorkedExample& example) {
  const Construction& construction = construction_named(example.exercise);
  const Task task{.id = "t",
                  .exercise = {.construction = &construction},
                  .points = 100,
                  .written = WrittenTask{},
                  .prices = read_prices(parse_yaml(example.prices, "a.yaml"), construction)};
  const Input input = construction.signature.read(parse_yaml(example.input, "in.yaml"));
  const bool is_yaml = example.sheet.starts_with('{');
  return mark_sheet(task, input, {.text = example.sheet, .name = is_yaml ? "t.yaml" : "t.txt"});
}

void expect_marks(const std::vector<WorkedExample>& examples) {
  for (const WorkedExample& example : examples) {
    const TaskResult result = marked_example(example);
    const std::string feedback = feedback_text(result, Disclosure::Full, {.width = 10000});
    EXPECT_EQ(result.score, example.score) << example.name << '\n' << feedback;
    EXPECT_THAT(feedback, testing::HasSubstr(example.told)) << example.name;
  }
}

// Its ends are 3, 5, 9 and 15. To list all eight odd positions gets half of the entries.
constexpr const char* ends_task = "{regex: aba, text: ababacabacbcaba}";
constexpr const char* cat_act = "{a: cat, b: acts}";
constexpr const char* no_bab = "{regex: 'a*(b+baaa*)*(ε+ba)', class: dfa}";
constexpr const char* odd_b = "regex: a*b(a+ba*b)*";
constexpr const char* ends_in_ab_nfa =
    "automaton: {alphabet: ab, start: 0, final: [2], table: {0: {a: [0, 1], b: 0}, 1: {b: 2}, 2: "
    "{}}}";
// Its borders are 0 0 1 1 2 3 2, of which the guess 0 0 1 1 2 2 3 has five.
constexpr const char* kmp_task = "{pattern: abaabab, text: abaababaabab}";

TEST(PartialCredit, AGuessEarnsNothing) {
  expect_marks(
      {{"a table that reads no letter", "levenshtein", cat_act,
        "0 1 2 3 4\n1 0 1 2 3\n2 1 0 1 2\n3 2 1 0 1\ndistance: 1", 0, "takes no work"},
       {"a right distance beside a guessed table", "levenshtein", "{a: bcdcb, b: caaba}",
        "0 1 2 3 4 5\n1 1 2 3 4 5\n2 2 2 3 4 5\n3 3 3 3 4 5\n4 4 4 4 4 5\n5 5 5 5 5 5\ndistance: 5",
        0, "a pattern in the row and column numbers"},
       {"every shift 1, every window, and the matches by eye", "horspool",
        "{pattern: abc, text: aabcbabc}", "a: 1\nb: 1\nother: 1\nwindows: 3 4 5 6 7 8\nends: 4 8",
        0, "windows at even steps"},
       {"the NFA copied", "subset-construction", ends_in_ab_nfa, "a b\n->0 0,1 0\n1 - 2\n*2 - -", 0,
        "the question's automaton, copied"},
       {"a coin toss alone", "derivative", "{regex: ab*a, word: ab}", "nullable: no", 0,
        "in proportion to the rest"},
       {"every position", "regex-search", ends_task, "ends: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15", 0,
        "every position"},
       {"the pattern's bare chain", "pattern-nfa", "{kind: ends-with, pattern: aba, alphabet: ab}",
        "a b\n0 1 -\n1 - 2\n2 3 -\n*3 - -", 0, "in a chain"},
       {"a plain regex", "design-regex", odd_b, "regex: (a+b)*b", 0, "one of the plainest regexes"},
       {"a known mistake that is a guess", "aho-corasick", "{patterns: [ab, bab, b], text: abab}",
        "s failure output\na - -\nb - b\nab - ab\nba - -\nbab - bab", 0, "the keywords, copied"}});
}

TEST(PartialCredit, OneSlipCostsOnce) {
  expect_marks(
      {{"one end for another", "regex-search", ends_task, "ends: 3 5 9 14", 60, "just one slip"},
       {"a border left out, which shifts the rest", "kmp", kmp_task,
        "border: 0 1 1 2 3 2\nends: 7 12", 62.5, "6 of 7 entries"},
       {"a missing edge that leaves no word", "pattern-nfa",
        "{kind: contains, pattern: aaaa, alphabet: ab}",
        "a b\n0 0,1 0\n1 2 -\n2 - -\n3 4 -\n*4 4 4", 60, "One edit would mend it"},
       {"a run that dies out after a slip", "nfa-run",
        std::string(ends_in_ab_nfa) + "\nword: abbabab",
        "0: 0\n1: 0 1\n2: 0 2\n3: 0\n4: 1\n5: 2\n6: -\n7: -\naccepted: no", 60, "6 of 7 entries"},
       {"a star left out", "design-regex", odd_b, "regex: a*b(a+ba*b)", 60, "just one slip"},
       {"a bracket left out", "design-regex", odd_b, "regex: a*b(a+ba*b*", 60, "just one slip"},
       {"a union left out with its brackets", "regex-reverse", "regex: (a+b)c(ab)*c",
        "regex: c(ba)*cab", 83.33, "would mend it"},
       {"a word for a number", "horspool", "{pattern: abcb, text: abcb}",
        "a: 3\nb: 2\nc: 1\nother: no idea\nwindows: 4\nends: 4", 60, "you have no idea"}});
}

TEST(PartialCredit, ASlipIsCarriedIntoLaterQuestions) {
  expect_marks(
      {{"matches by the student's outputs", "aho-corasick",
        "{patterns: [dca, ba, adba], text: adbacba}",
        "s failure output\na - -\nb - -\nd - -\nad d -\nba a ba\ndc - -\nadb b -\ndca a dca\nadba "
        "ba adba\nmatches: 4 adba, 7 ba",
        60, "giving each state only its own keyword"},
       {"ends by the student's borders", "kmp", kmp_task, "border: 0 0 1 1 2 3 0\nends: 7", 62.5,
        "One entry follows rightly"},
       {"windows by a table with a known mistake", "boyer-moore",
        "{pattern: bbbbab, text: b_bb_babbbbbabbbbabbbba}",
        "a: 1\nb: 0\nother: 6\ngood_suffix: 1 2 6 6 6 6 6\nwindows: 6 11 13 14 20 22\nends: 14", 60,
        "3 entries follow rightly"},
       {"windows by a table that is far off", "horspool", "{pattern: abcd, text: aaaabcdabcd}",
        "a: 5\nb: 5\nc: 7\nother: 9\nwindows: 4 9\nends: -", 0,
        "too far from right to be built on"}});
}

TEST(PartialCredit, AConventionHasItsPrice) {
  expect_marks(
      {{"positions from 0", "regex-search", ends_task, "ends: 2 4 8 14", 80,
        "whose only fault is reporting indices"},
       {"and a slip", "regex-search", ends_task, "ends: 2 4 8", 48, "the rest would earn 60%"},
       {"windows by their left ends", "horspool", "{pattern: abc, text: ccabcaabc}",
        "a: 2\nb: 1\nother: 3\nwindows: 1 3 6 7\nends: 3 7", 80, "where a match"},
       {"a transposed table that is not square", "levenshtein", cat_act,
        "ε c a t\nε 0 1 2 3\na 1 1 1 2\nc 2 1 2 2\nt 3 2 2 2\ns 4 3 3 3\ndistance: 3\nscript: "
        "insert keep replace replace",
        80, "laying a across"},
       {"a leading -1", "kmp", kmp_task, "border: -1 0 0 1 1 2 3\nends: 7 12", 80,
        "as another textbook does"},
       {"no final marks", "design-automaton", no_bab, "a b\n->0 0 1\n1 2 1\n2 0 -", 80,
        "leaving out which states are final"},
       {"a table without its row and column for ε", "damerau", "{a: abc, b: bac}",
        "b a c\na 1 1 2\nb 1 1 2\nc 2 2 1\ndistance: 1", 80, "what belongs to the empty word"},
       {"a run that begins after the first symbol", "nfa-run",
        std::string(ends_in_ab_nfa) + "\nword: abbab",
        "0: 0 1\n1: 0 2\n2: 0\n3: 0 1\n4: 0 2\naccepted: yes", 80,
        "what belongs to the empty word"},
       {"bits from right to left", "bit-vector-run", std::string(ends_in_ab_nfa) + "\nword: abbab",
        "0: 001\n1: 011\n2: 101\n3: 001\n4: 011\n5: 101", 80, "from right to left"},
       {"rounds without the dead state", "minimize",
        "automaton: {alphabet: a, start: 0, final: [3], table: {0: {a: 1}, 1: {a: 2}, 2: {a: 3}, "
        "3: {}}}",
        "round 0: {0,1,2} {3}\nround 1: {0,1} {2} {3}\nround 2: {0} {1} {2} {3}\n\na\n0 1\n1 2\n2 "
        "3\n*3 -",
        80, "whose only fault is"},
       {"subsets renamed", "subset-construction", ends_in_ab_nfa, "a b\n->A B A\nB B C\n*C B A", 80,
        "without giving their sets"}});
}

TEST(PartialCredit, TheInstructorsPriceHoldsWhetherItIsHigherOrLower) {
  expect_marks({{"higher", "regex-search", ends_task, "ends: 2 4 8 14", 100, "The mark is 100%",
                 "zero-based-positions: 100"},
                {"lower than counting gives", "kmp", kmp_task, "border: 0 0 1 1 2 3 2\nends: 6 11",
                 10, "The mark is 10%", "zero-based-positions: 10%"},
                {"for another mistake", "regex-search", ends_task, "ends: 2 4 8 14", 80,
                 "The mark is 80%", "overlaps-missed: 10"}});
}

TEST(PartialCredit, APriceThatWillNotDoIsRefusedWithItsLine) {
  for (const auto& [prices, message] : std::map<std::string, std::string>{
           {"one-stp: 50", "a.yaml:1: 'one-stp' is not known here; did you mean 'one-step'?"},
           {"one-step: 0.5", "a.yaml:1: this is in percent"},
           {"one-step: 101", "a.yaml:1: '101' will not do here"},
           {"too-slow: 50", "a.yaml:1: 'too-slow' is not known here"}}) {
    EXPECT_THAT(
        [text = prices] {
          read_prices(parse_yaml(text, "a.yaml"), construction_named("epsilon-closure"));
        },
        testing::ThrowsMessage<InputError>(testing::HasSubstr(message)));
  }
}

TEST(PartialCredit, WhatIsPlainToAReaderCostsNothing) {
  expect_marks(
      {{"no row for the dead state", "design-automaton", no_bab, "a b\n->*0 0 1\n*1 2 1\n*2 0 3",
        100, "the state '3' has no row"},
       {"the same in YAML", "design-automaton", "regex: a",
        "{alphabet: a, start: p, final: [q], table: {p: {a: q}}}", 100, "the state 'q' has no row"},
       {"as solve writes it", "design-automaton", "regex: a*",
        "{states: 1, automaton: {alphabet: a, start: 0, final: [0], table: {0: {a: 0}}}}", 100,
        "is right"},
       {"a bar for a union", "design-regex", odd_b, "regex: a*b(a|ba*b)*", 100, "is right"}});
}

TEST(PartialCredit, TheLevelMarkGetsAReasonThatNamesNothing) {
  const TaskResult result =
      marked_example({"", "regex-search", ends_task, "ends: 2 4 8 14", 0, ""});
  EXPECT_EQ(feedback_text(result, Disclosure::Mark, {}),
            "The mark is 80%: that is the price of the known mistake in it.\n");
}

TEST(FairMarks, ObjectToGuessesThatPayAndSlipsThatCostAll) {
  const auto earned = [](const std::vector<double>& credits) {
    Earnings earnings;
    for (const double credit : credits) earnings.add("this", credit);
    return earnings;
  };
  std::vector<double> twenty(20);
  twenty[0] = 0.6;
  EXPECT_EQ(earned(twenty).are_next_to_nothing("").objection, "");
  twenty[1] = 0.6;
  EXPECT_THAT(earned(twenty).are_next_to_nothing("").objection, testing::HasSubstr("2 of 20"));
  EXPECT_NE(earned({0.2, 0.2}).are_next_to_nothing("").objection, "");
  EXPECT_EQ(earned({0.3, 0.9}).are_at_least("", 0.6, 0).objection, "");
  EXPECT_NE(earned({0.3, 0.8}).are_at_least("", 0.6, 0).objection, "");
  EXPECT_NE(earned({0, 0.95, 0.95}).are_at_least("", 0.6, 0).objection, "");
  EXPECT_NE(earned({0.3, 0.9}).are_at_least("", 0.4, 0.4).objection, "");
}

TEST(PersonalInputs, StayTheSameWhenAMistakeIsAdded) {
  const Construction& released = construction_named("hamming");
  Construction later = released;
  // It shows only on some inputs, which would be preferred if it counted.
  const Part* part = later.parts.back();
  later.mistakes.push_back({"new", "", "", {{part, [part](const Input& input) {
                                               return input.word("a").starts_with(U'b')
                                                          ? Answer(Scalar{"", -1})
                                                          : part->expected(input);
                                             }}}});
  for (const bool by_format_2 : {false, true}) {
    const auto inputs = [&](const Construction& construction) {
      const WrittenTask written = by_format_2
                                      ? personal_task(construction)
                                      : WrittenTask{.size = construction.worksheet.usual_size};
      std::string all;
      for (int i = 0; i < 20; ++i)
        all += to_json(input_for(written, construction, "s", "t", std::to_string(i)).data());
      return all;
    };
    EXPECT_EQ(inputs(later), inputs(released));
  }
}

TEST(PersonalInputs, UnderFormat2HaveFinalStatesAndSeldomRepeat) {
  for (const Construction& construction : catalogue()) {
    const WrittenTask written = personal_task(construction);
    std::set<std::string> different;
    for (int i = 0; i < 30; ++i) {
      const Input input = input_for(written, construction, "s", "t", std::to_string(i));
      different.insert(to_json(input.data()));
      for (const Automaton& automaton : input.automata())
        EXPECT_FALSE(automaton.nfa.finals.empty()) << construction.id;
      if (input.has("pattern") && input.has("text") && !input.has("k") && !input.has("engine") &&
          construction.id != "naive-search") {
        EXPECT_GE(input.word("pattern").size(), 3U) << construction.id;
      }
    }
    EXPECT_GE(different.size(), 27U) << construction.id;
  }
}

}  // namespace
}  // namespace trellis::grader
