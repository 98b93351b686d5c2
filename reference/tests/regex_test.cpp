#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/regex/derivative.hpp"
#include "trellis/regex/derivative_dfa.hpp"
#include "trellis/regex/equivalence.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis {
namespace {

TEST(RegexSyntax, BindsStarThenConcatenationThenUnion) {
  struct Row {
    const char* name;
    Word typed;
    Word plain;
  };
  const std::vector<Row> rows{
      {"the empty word", U"ε", U"ε"},
      {"spaces and needless brackets", U" ( a ) ", U"a"},
      {"a dot for concatenation", U"a.b", U"ab"},
      {"tighter operators in a union", U"(ab)+(c*)", U"ab+c*"},
      {"a union in a concatenation", U"(a+b)c", U"(a+b)c"},
      {"a concatenation under a star", U"(ab)*", U"(ab)*"},
      {"a star under a star", U"(a*)*", U"a**"},
      {"escapes", U"\\+\\ \\ε", U"\\+\\ \\ε"},
      {"symbols outside ASCII", U"∅+é", U"∅+é"},
  };
  for (const Row& row : rows) EXPECT_EQ(regex_text(parse_regex(row.typed)), row.plain) << row.name;
}

TEST(RegexSyntax, SaysWhereItFails) {
  struct Row {
    const char* name;
    Word typed;
    int position;
  };
  const std::vector<Row> rows{
      {"nothing at all", U"", 1},
      {"a union without its right side", U"a+", 3},
      {"a star of nothing", U"*a", 1},
      {"a bracket that is never closed", U"a(b", 2},
      {"a bracket that closes nothing", U"a)b", 2},
      {"empty brackets", U"()", 2},
      {"a backslash at the end", U"a\\", 3},
      {"two pluses in a row", U"a++b", 3},
  };
  for (const Row& row : rows) {
    try {
      parse_regex(row.typed);
      ADD_FAILURE() << "accepted " << row.name;
    } catch (const RegexSyntaxError& error) {
      EXPECT_EQ(error.position, row.position) << row.name;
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
  // Each level of nesting puts `before` and `after` round the regex, with a or b for x.
  struct Row {
    const char* name;
    Word before;
    Word after;
  };
  const std::vector<Row> rows{
      {"a symbol after the star", U"(", U"*x)"},
      {"a symbol in union with the star", U"(", U"*+x)"},
      {"a star after the star", U"(", U"*x*)"},
      {"a symbol before the star", U"(x", U"*)"},
      {"a union under the star", U"(x*", U"+xb)*"},
      {"nothing but stars", U"(", U")*"},
  };
  for (const Row& row : rows) {
    SCOPED_TRACE(row.name);
    Word text = U"a";
    for (int depth = 1; depth <= 40; ++depth) {
      text.insert(0, row.before).append(row.after);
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
