#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/regex/derivative.hpp"
#include "trellis/regex/derivative_dfa.hpp"
#include "trellis/regex/equivalence.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis {
namespace {

TEST(RegexSyntax, BindsStarThenConcatenationThenUnion) {
  const std::vector<std::pair<Word, Word>> rows{
      {U"ε", U"ε"},           {U" ( a ) ", U"a"},
      {U"a.b", U"ab"},        {U"(ab)+(c*)", U"ab+c*"},
      {U"(a+b)c", U"(a+b)c"}, {U"(ab)*", U"(ab)*"},
      {U"(a*)*", U"a**"},     {U"\\+\\ \\ε", U"\\+\\ \\ε"},
      {U"∅+é", U"∅+é"}};
  for (const auto& [typed, plain] : rows)
    EXPECT_EQ(regex_text(parse_regex(typed)), plain) << ascii(typed);
}

TEST(RegexSyntax, SaysWhereItFails) {
  const std::vector<std::pair<Word, int>> rows{{U"", 1},    {U"a+", 3}, {U"*a", 1},  {U"a(b", 2},
                                               {U"a)b", 2}, {U"()", 2}, {U"a\\", 3}, {U"a++b", 3}};
  for (const auto& [typed, position] : rows) {
    try {
      parse_regex(typed);
      ADD_FAILURE() << "accepted " << ascii(typed);
    } catch (const RegexSyntaxError& error) {
      EXPECT_EQ(error.position, position) << ascii(typed);
    }
  }
}

TEST(RegexSyntax, RefusesWhatWouldOverflowTheStack) {
  EXPECT_THROW(parse_regex(Word(100000, '(')), LimitExceeded);
  EXPECT_THROW(parse_regex(U"a" + Word(100000, '*')), LimitExceeded);
}

TEST(RegexSyntax, TextReadsBackWithTheSameLanguage) {
  const auto words = all_words(U"ab", 3);
  for (const Regex& regex : all_regexes(6)) {
    const Regex again = parse_regex(regex_text(regex));
    for (const Word& word : words) ASSERT_EQ(matches(again, word), matches(regex, word));
  }
}

TEST(Similarity, AppliesItsLawsAndNoOthers) {
  NormalForms forms;
  const auto similar = [&](WordView a, WordView b) {
    return forms.of(parse_regex(a)).is(forms.of(parse_regex(b)));
  };
  EXPECT_TRUE(similar(U"(a+b)+(c+a)", U"c+b+a+∅"));
  EXPECT_TRUE(similar(U"(ab)(εc)", U"a(bc)ε"));
  EXPECT_TRUE(similar(U"a∅b", U"∅"));
  EXPECT_TRUE(similar(U"∅*a**", U"ε*a*"));
  EXPECT_FALSE(similar(U"ab", U"ba"));
  EXPECT_FALSE(similar(U"(a+b)c", U"ac+bc"));
  EXPECT_FALSE(similar(U"a*a*", U"a*"));
}

TEST(Derivative, IsWhatMayFollowOnAllSmallRegexes) {
  const auto words = all_words(U"ab", 2);
  for (const Regex& regex : all_regexes(7)) {
    ASSERT_EQ(regex.nullable(), matches(regex, U""));
    Derivatives multiplying(Laws::MultiplyOut);
    for (const Word& read : words) {
      const Regex plain = derivative(regex, read);
      const Regex multiplied = multiplying.of(regex, read);
      for (const Word& rest : words) {
        const bool right = matches(regex, read + rest);
        ASSERT_EQ(matches(plain, rest), right) << ascii(regex_text(regex));
        ASSERT_EQ(matches(multiplied, rest), right) << ascii(regex_text(regex));
      }
    }
  }
}

TEST(DerivativeDfa, AcceptsTheLanguageOfAllSmallRegexes) {
  const auto words = all_words(U"ab", 4);
  for (const Regex& regex : all_regexes(7)) {
    const auto [dfa, labels] = derivative_dfa(regex, U"ab");
    for (const Word& word : words) {
      ASSERT_EQ(dfa.accepts(word), matches(regex, word)) << ascii(regex_text(regex));
      if (word.empty()) continue;
      ASSERT_EQ(matches(labels[dfa.next(0, word[0])], word.substr(1)), dfa.accepts(word));
    }
  }
}

// Under similarity alone the first of these has 2,027 states at depth 8, and no end in sight at 12.
TEST(DerivativeDfa, StaysSmallOnHeavilyNestedStars) {
  for (const auto& [before, after] : std::vector<std::pair<Word, Word>>{{U"(", U"*x)"},
                                                                        {U"(", U"*+x)"},
                                                                        {U"(", U"*x*)"},
                                                                        {U"(x", U"*)"},
                                                                        {U"(x*", U"+xb)*"},
                                                                        {U"(", U")*"}}) {
    Word text = U"a";
    for (int depth = 1; depth <= 40; ++depth) {
      text.insert(0, before).append(after);
      std::ranges::replace(text, U'x', depth % 2 == 1 ? U'b' : U'a');
      const Regex regex = parse_regex(text + U"*");
      const Dfa dfa = derivative_dfa(regex, U"ab", 400).dfa;
      if (depth > 9) continue;  // beyond the oracle
      for (const Word& word : all_words(U"ab", 3))
        ASSERT_EQ(dfa.accepts(word), matches(regex, word));
    }
  }
}

TEST(RegexEquivalence, FindsTheFirstWordThatDiffers) {
  const auto regexes = all_regexes(4);
  const auto words = all_words(U"ab", 4);
  for (const Regex& a : regexes) {
    for (const Regex& b : regexes) {
      const auto first = std::ranges::find_if(
          words, [&](const Word& w) { return matches(a, w) != matches(b, w); });
      ASSERT_EQ(shortest_difference(a, b),
                first == words.end() ? std::nullopt : std::optional(*first));
    }
  }
}

}  // namespace
}  // namespace trellis
