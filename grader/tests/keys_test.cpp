// The instructor's key to a design task: how it is built, and how it is checked.
#include <regex>

#include "formats/unicode.hpp"
#include "judges/language_distance.hpp"
#include "tests/written_class.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

// All over a, b and c with at most five symbols, by length and then by the alphabet.
Strings short_words() {
  Strings words{""};
  for (std::size_t i = 0; words[i].size() < 5; ++i) {
    for (const char symbol : {'a', 'b', 'c'}) words.push_back(words[i] + symbol);
  }
  return words;
}

// std::regex is the oracle.
TEST(BuiltLanguages, HaveJustTheWordsOfTheirOperation) {
  const Strings regexes{"(a|b)*a", "a*b*", "(ab|c)*", "c"};
  using Rule = bool (*)(bool, bool);
  const std::map<std::string, Rule> rules{
      {"intersection: [X, Y]", [](bool x, bool y) { return x && y; }},
      {"union: [X, Y]", [](bool x, bool y) { return x || y; }},
      {"difference: [X, Y]", [](bool x, bool y) { return x && !y; }},
      {"complement: {union: [Y, {complement: X}, Y]}", [](bool x, bool y) { return x && !y; }}};
  for (std::size_t pair = 0; pair < regexes.size() * regexes.size(); ++pair) {
    const std::string& x = regexes[pair / regexes.size()];
    const std::string& y = regexes[pair % regexes.size()];
    const std::regex first(x);
    const std::regex second(y);
    for (const auto& [term, rule] : rules) {
      const std::string yaml =
          replace_all(replace_all(term, "X", "'" + x + "'"), "Y", "{regex: '" + y + "'}");
      const Nfa built = input_for("design-automaton", "{alphabet: abc, syntax: unix, " + yaml + "}")
                            .design()
                            .target();
      std::vector<Word> outside;
      for (const std::string& word : short_words()) {
        const bool belongs = rule(std::regex_match(word, first), std::regex_match(word, second));
        ASSERT_EQ(accepts(built, to_word(word, {})), belongs) << yaml << " " << word;
        if (!belongs && outside.size() < 6) outside.push_back(to_word(word, {}));
      }
      EXPECT_EQ(sample_words(built, U"abc", false, 6), outside) << yaml;
    }
  }
}

class Keys : public WrittenClass {
 protected:
  [[nodiscard]] Ran hand_out(const std::string& keys) const {
    write("a.yaml",
          "seed: s\ntasks:\n- {id: u, exercise: design-automaton, points: 10, " + keys + "}");
    return run("trellis handout a.yaml --out h");
  }
};

TEST_F(Keys, ExamplesAreVerifiedAndReachTheStudents) {
  EXPECT_THAT(
      hand_out("input: {regex: a+b}, accepts: [ab, aab]").err,
      HasSubstr("a.yaml:3: the word \"ab\" is under 'accepts', but is not in the language"));
  EXPECT_THAT(hand_out("input: {regex: a*}, rejects: [ε]").err,
              HasSubstr("the empty word is under 'rejects', but is in"));
  EXPECT_THAT(hand_out("input: personal, accepts: [a]").err, HasSubstr("one language for all"));
  EXPECT_THAT(hand_out("question: Q., input: {regex: 00*1}, accepts: [001], rejects: ['', 1]").out,
              HasSubstr("The key of u accepts \"01\", \"001\","));
  EXPECT_THAT(read("h/students/all/u.txt"),
              HasSubstr("# In the language: \"001\".\n# Not in it: ε, \"1\"."));
  EXPECT_THAT(run("cd h/students/all; trellis check").out, HasSubstr("still blank"));
}

TEST_F(Keys, ABuiltLanguageIsAskedByItsFormulaAndNeverShown) {
  EXPECT_EQ(hand_out("input: {difference: [(a+b)*a, {complement: Σ*bΣ*}]}").status, 0);
  EXPECT_THAT(read("h/students/all/u.txt"), HasSubstr("L((a+b)*a) ∖ (Σ* ∖ L(Σ*bΣ*))"));
  EXPECT_THAT(read("h/students/all/u.task.yaml"), Not(HasSubstr("table")));
  run("mkdir class; cp -r h/key/all class/s01");
  grade();
  EXPECT_EQ(totals(), "s01 10");
  EXPECT_THAT(hand_out("input: {complement: a*}").err, HasSubstr("list them under 'alphabet'"));
  EXPECT_THAT(hand_out("input: {union: [a*b]}").err, HasSubstr("two languages or more"));
  EXPECT_THAT(hand_out("input: {union: [a, b], regex: a}").err,
              HasSubstr("just one of these keys"));
  write("x.txt", right);
  EXPECT_THAT(hand_out("input: {complement: {automaton: x.txt}}").err, HasSubstr("add 'question'"));
}

TEST_F(Keys, ACompleteDfaNeedsEveryTransition) {
  const std::string input = "{regex: ab*, class: complete-dfa, max_states: 3}";
  const TaskResult partial = marked("design-automaton", input, "a b\n0 1 -\n*1 - 1\n");
  EXPECT_EQ(partial.score, 50);
  EXPECT_THAT(feedback_of(partial), HasSubstr("state 0 has no transition on b"));
  for (const char* dead : {"x", "dead", "∅", "{}"})
    EXPECT_EQ(
        marked("design-automaton", input, replace_all("a b\n0 1 D\n*1 D 1\nD D D\n", "D", dead))
            .score,
        100)
        << dead;
  EXPECT_THAT(hand_out("input: {regex: ab*, class: complete-dfa, max_states: 2}").err,
              HasSubstr("allow at least 3"));
  EXPECT_EQ(hand_out("input: " + input).status, 0);
  EXPECT_EQ(marked("design-automaton", input, read("h/key/all/u.txt")).score, 100);
}

}  // namespace
}  // namespace trellis::grader
