#include "marking/points.hpp"
#include "marking/shrink.hpp"
#include "tests/bench.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

// Sends `answer` as a student's program would, and returns "right" or what the student is told.
template <class T>
std::string said(const std::string& id, std::size_t part, const std::string& yaml,
                 const T& answer) {
  const Part& which = *construction_named(id).parts[part];
  Run run;
  kit::wire::write(run.reply, kit::wire::Status::Answered);
  kit::wire::write(run.reply, answer);
  const Outcome outcome =
      outcome_of(which, prepare_case(which, {"", Group::Small, input_for(id, yaml)}), run, {});
  if (outcome.verdict == Verdict::Passed) return "right";
  EXPECT_EQ(outcome.verdict, Verdict::WrongAnswer);
  return outcome.difference ? outcome.difference->reason : outcome.detail;
}

std::string said_of_subsets(const kit::SubsetDfa& answer) {
  return said("subset-construction", 0,
              "automaton: {alphabet: ab, start: 0, final: [1], table: {0: {a: [0, 1]}, 1: {b: 1}}}",
              answer);
}

// Without the dead state, and with the start last.
kit::SubsetDfa right_subsets() {
  return {{"ba", 2, {0, 1}, {{{'b', 0}}, {{'a', 1}, {'b', 0}}, {{'a', 1}}}}, {{1}, {0, 1}, {0}}};
}

TEST(SubsetJudge, TakesAnyNumberingWithOrWithoutTheDeadState) {
  kit::SubsetDfa answer = right_subsets();
  EXPECT_EQ(said_of_subsets(answer), "right");
  answer.subsets.emplace_back();
  answer.dfa.next.emplace_back();
  EXPECT_EQ(said_of_subsets(answer), "right");
  answer.dfa.next[2]['b'] = 3;
  EXPECT_EQ(said_of_subsets(answer), "right");
}

TEST(SubsetJudge, SaysWhatIsWrong) {
  using Change = void (*)(kit::SubsetDfa&);
  const std::vector<std::pair<Change, std::string>> rows{
      {[](auto& x) { x.dfa.next[0].clear(); }, "rejects the word \"abb\", which it should accept"},
      {[](auto& x) { x.dfa.next[0]['a'] = 0; },
       "From {1}, the symbol a should lead to ∅; you have {1}"},
      {[](auto& x) { x.dfa.finals.insert(2); }, "accepts the empty word"},
      {[](auto& x) { x.subsets[1] = {1}; }, "The language is right"},
      {[](auto& x) {
         x.subsets.push_back({1}), x.dfa.next.push_back({{'b', 3}}), x.dfa.finals.insert(3),
             x.dfa.next[0]['b'] = 3;
       },
       "states 0 and 3 both stand for {1}"},
      {[](auto& x) { x.dfa.next[0]['b'] = 3; },
       "dfa.next[0]['b'] names state 3, but the states are 0 to 2"},
      {[](auto& x) { x.dfa.start = -1; }, "dfa.start names state -1"},
      {[](auto& x) { x.dfa.finals.insert(9); }, "dfa.finals names state 9"},
      {[](auto& x) { x.subsets[0] = {2}; }, "subsets[0] names state 2"},
      {[](auto& x) { x.subsets.pop_back(); }, "each state needs an entry in both"},
      {[](auto& x) { x.dfa.alphabet = ""; }, "should hold the symbols \"ab\""},
      {[](auto& x) { x.dfa.next[0]['z'] = 0; }, "outside the alphabet"},
      {[](auto& x) { x = {}; }, "no states"}};
  for (const auto& [change, reason] : rows) {
    kit::SubsetDfa answer = right_subsets();
    change(answer);
    EXPECT_THAT(said_of_subsets(answer), HasSubstr(reason));
  }
}

TEST(SubsetJudge, RefusesSubsetsThatAreNotReached) {
  const kit::SubsetDfa answer{{"a", 0, {}, {{{'a', 0}}, {}}}, {{0}, {1}}};
  EXPECT_THAT(
      said("subset-construction", 0,
           "automaton: {alphabet: a, start: 0, final: [], table: {0: {a: 0}, 1: {}}}", answer),
      HasSubstr("No word leads to your state {1}"));
}

TEST(RegexJudge, GoesByLanguage) {
  const kit::Regex a = kit::symbol('a');
  const auto of = [](const kit::Regex& answer) {
    return said("derivative", 1, "{regex: a*, word: a}", answer);
  };
  EXPECT_EQ(of(kit::star(a)), "right");
  EXPECT_EQ(of(kit::union_of(kit::epsilon(), kit::concat(kit::star(a), a))), "right");
  EXPECT_EQ(of({kit::Regex::Kind::Union, 0, std::vector(50000, kit::star(a))}), "right");
  EXPECT_THAT(of(kit::star(kit::concat(a, a))),
              HasSubstr("does not match the word \"a\", but it should"));
  EXPECT_THAT(of(kit::star(kit::union_of(a, kit::symbol('z')))),
              HasSubstr("matches the word \"z\""));
  EXPECT_THAT(of({kit::Regex::Kind::Star, 0, {}}), HasSubstr("a Star has 0 operands"));
  EXPECT_THAT(of({static_cast<kit::Regex::Kind>(9), 0, {}}), HasSubstr("none of the six kinds"));
  kit::Regex deep = a;
  for (int i = 0; i < 3000; ++i) deep = kit::star(std::move(deep));
  EXPECT_THAT(of(deep), HasSubstr("nested more than 2000"));
}

TEST(DerivativeDfaJudge, ChecksTheRegexOfEachStateButNotMinimality) {
  const kit::Regex loop = kit::star(kit::symbol('a'));
  kit::DerivativeDfa answer{{"ab", 1, {0, 1}, {{{'a', 0}}, {{'a', 0}}}},
                            {kit::concat(loop, loop), loop}};
  const auto now = [&] { return said("derivative-dfa", 0, "{regex: a*, alphabet: ab}", answer); };
  EXPECT_EQ(now(), "right");
  answer.regexes[0] = kit::epsilon();
  EXPECT_THAT(now(),
              HasSubstr("The derivative by the word \"a\" is a*; that word leads to your state 0"));
  answer.regexes[0] = loop;
  answer.dfa.finals = {1};
  EXPECT_THAT(now(), HasSubstr("rejects the word \"a\""));
}

TEST(TableJudge, AnEntryThatEqualsOtherIsOptional) {
  const auto of = [](const std::map<char, int>& table) {
    return said("horspool", 0, "{pattern: abc, text: ''}", table);
  };
  EXPECT_EQ(of({{'a', 2}, {'b', 1}}), "right");
  EXPECT_EQ(of({{'a', 2}, {'b', 1}, {'c', 3}, {'z', 3}}), "right");
  EXPECT_EQ(of({{'a', 2}}), "Your table has no row for b.");
  EXPECT_EQ(of({{'a', 2}, {'b', 1}, {'z', 1}}), "The shift for z should be 3; yours is 1.");
}

TEST(TableJudge, ARaggedTableIsAWrongAnswer) {
  const auto of = [](const DistanceTable& table) {
    return said("levenshtein", 0, "{a: x, b: y}", table);
  };
  EXPECT_EQ(of({{0, 1}, {1, 1}}), "right");
  EXPECT_EQ(of({{0, 1}, {1}}), "Row 1:x should have 2 cells; yours has 1.");
  EXPECT_EQ(of({{0, 1}, {1, 1}, {2, 2}}), "Your table has a row for 2, which does not belong.");
  EXPECT_EQ(of({{0, 1}, {1, 2}}), "The cell in row 1:x, column 1:y should be 1; yours is 2.");
}

TEST(SearchJudge, OrdersMatchesByTheirEndsOnly) {
  const auto of = [](const std::vector<kit::Match>& matches) {
    return said("commentz-walter", 2, "{patterns: [a, aa], text: aa}",
                kit::DictionaryRun{{1, 2}, matches});
  };
  EXPECT_EQ(of({{1, "a"}, {2, "aa"}, {2, "a"}}), "right");
  EXPECT_THAT(of({{2, "aa"}, {2, "a"}, {1, "a"}}), HasSubstr("ascending order"));
  EXPECT_EQ(of({{1, "a"}, {2, "a"}}), "You miss the match of \"aa\" that ends at 2.");
  EXPECT_THAT(of({{1, "a"}, {1, "a"}, {2, "a"}, {2, "aa"}}), HasSubstr("twice"));
}

TEST(ScriptJudge, TakesEveryCheapestScript) {
  using enum kit::Edit;
  const auto of = [](const std::vector<kit::Edit>& script) {
    return said("levenshtein", 2, "{a: ab, b: ba}", script);
  };
  EXPECT_EQ(of({Replace, Replace}), "right");
  EXPECT_EQ(of({Delete, Keep, Insert}), "right");
  EXPECT_EQ(of({Insert, Keep, Delete}), "right");
  EXPECT_THAT(of({Delete, Insert, Replace}), HasSubstr("it costs 3, and the cheapest costs 2"));
  EXPECT_THAT(of({Keep, Keep}), HasSubstr("Step 1 of your script is 'keep', but a and b differ"));
  EXPECT_THAT(of({Replace}), HasSubstr("still to go"));
  EXPECT_THAT(of({Replace, Replace, Insert}), HasSubstr("no symbol of b is left"));
}

TEST(AnswerChannel, SurvivesEveryTruncationAndFlippedNumber) {
  const Part& part = *construction_named("subset-construction").parts[0];
  const auto test =
      prepare_case(part, practice_task(construction_named("subset-construction")).fixtures[3]);
  std::string reply;
  kit::wire::write(reply, std::pair(kit::wire::Status::Answered, right_subsets()));
  for (std::size_t at = 0; at < reply.size(); ++at) {
    for (const std::string& bytes : {reply.substr(0, at), std::string(reply).replace(at, 1, "\x7f"),
                                     std::string(reply).replace(at, 1, "\xff")}) {
      EXPECT_NE(outcome_of(part, test, {.reply = bytes, .printed = ""}, {}).verdict,
                Verdict::Passed);
    }
  }
}

TEST(Score, NeverRoundsUpToFullMarks) {
  EXPECT_EQ(points_for(weighted_credit({{0.1, 1}, {0.2, 1}, {0.7, 1}}), 7.5), 7.5);
  EXPECT_EQ(points_for(0.99999, 10), 9.99);
  EXPECT_EQ(points_for(weighted_credit({{2, 1}, {1, 0}}), 10), 6.67);
  EXPECT_EQ(points_for(0, 10), 0);
  EXPECT_EQ(points_for(0.5, 0), 0);
}

TEST(Shrink, FindsTheCoreAndKeepsToItsBudget) {
  const Input big = input_for("derivative", "{regex: '(a+b)(c(ab)*+d)*ba', word: abcd}");
  int runs = 0;
  const auto has_starred_concat = [&](const Input& input) {
    ++runs;
    return Trial{regex_text(input.expression().regex).find(U"b)*") != Word::npos};
  };
  const Input small = shrink(big, has_starred_concat);
  EXPECT_EQ(small.expression().regex.size(), 4U);
  EXPECT_EQ(small.word("word"), U"");
  runs = 0;
  shrink(big, has_starred_concat, 5);
  EXPECT_EQ(runs, 5);
}

}  // namespace
}  // namespace trellis::grader
