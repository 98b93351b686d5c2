#include "judges/language_faults.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <iterator>
#include <sstream>

#include "formats/unicode.hpp"
#include "judges/resemblance.hpp"
#include "judges/word_kinds.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

using testing::ElementsAre;

Strings binary_words(std::size_t longest) {
  Strings words{""};
  for (std::size_t i = 0; words[i].size() < longest; ++i)
    words.insert(words.end(), {words[i] + '0', words[i] + '1'});
  return words;
}

// By reading the phrase as a student would.
bool fits_phrase(const std::string& phrase, const std::string& word) {
  std::istringstream stream(phrase);
  const Strings parts{std::istream_iterator<std::string>(stream), {}};
  const auto says = [&](const char* text) { return phrase.find(text) != npos; };
  const bool is_denied = says("not ");
  if (says("end in")) return word.ends_with(parts.back()) != is_denied;
  if (says("begin with")) return word.starts_with(parts.back()) != is_denied;
  if (says("contain")) return (word.find(parts.back()) != npos) != is_denied;
  if (says("empty")) return !word.empty();
  if (says("nothing but")) return word.find_first_not_of(parts.back()[0]) == npos;
  const std::string& things = says("that 3") ? parts[4] : parts.back();
  const auto count = things[0] == 's' ? std::ssize(word) : std::ranges::count(word, things[0]);
  if (says("that 3")) return (count % 3 == 0) != is_denied;
  if (says("number of")) return count % 2 == (says("odd") ? 1 : 0);
  const int bound = says(" one ") ? 1 : std::stoi(parts[parts.size() - 2]);
  return says("exactly") ? count == bound : (count <= bound) == says("at most");
}

Nfa binary_nfa(WordView regex) { return thompson(parse_regex(regex), U"01"); }

Strings faults_of(WordView right, WordView own) {
  return language_faults(binary_nfa(right), binary_nfa(own), U"01", "matches");
}

TEST(WordKinds, FitJustTheWordsThatTheirPhrasesSay) {
  const Strings words = binary_words(8);
  for (const WordKind& kind : word_kinds(U"01")) {
    for (const std::string& word : words) {
      int state = 0;
      for (const char symbol : word) state = kind.step(state, symbol);
      ASSERT_EQ(kind.holds(state), fits_phrase(kind.phrase, word)) << kind.phrase << ": " << word;
    }
  }
}

TEST(LanguageFaults, AreDescribed) {
  EXPECT_THAT(
      faults_of(U"0*1(0+10*1)*", U"0*1(0*10*1)*"),
      ElementsAre(
          "Every word that it matches is in the language.",
          R"(It misses just the words that end in 0. These are "10", "010", "100", "0010", …)"));
  EXPECT_THAT(faults_of(U"00*", U"0*"),
              ElementsAre("It matches every word of the language.", "It lets in just ε."));
  EXPECT_THAT(faults_of(U"0*", U"1*"),
              ElementsAre("It both misses words of the language and lets others in.",
                          testing::StartsWith("It misses just the words that end in 0."),
                          testing::StartsWith("It lets in just the words that do not contain 0.")));
  EXPECT_THAT(faults_of(U"(0+1)*", U"(0*1*)*"), testing::IsEmpty());
}

TEST(LanguageFaults, EveryDescriptionHoldsOfAllShortWords) {
  const Strings words = binary_words(9);
  Random random{"faults"};
  int described = 0;
  for (int round = 0; round < 150; ++round) {
    const Nfa right = thompson(random_regex(random, U"01", 7, 5), U"01");
    const Nfa own = thompson(random_regex(random, U"01", 7, 5), U"01");
    for (const std::string& sentence : language_faults(right, own, U"01", "matches")) {
      const std::size_t at = sentence.find("just the words that ");
      if (at == npos) continue;
      ++described;
      const std::string phrase = sentence.substr(at + 20, sentence.find('.') - at - 20);
      const bool belongs = sentence.starts_with("It misses");
      for (const std::string& word : words) {
        const Word symbols = to_word(word, {});
        if (accepts(right, symbols) != belongs) continue;
        ASSERT_EQ(accepts(own, symbols) != belongs, fits_phrase(phrase, word)) << sentence << word;
      }
    }
  }
  EXPECT_GT(described, 30);
}

TEST(Resemblance, GoesByTheBuildAndNotByTheNumbers) {
  Random random{"resemblance"};
  const Nfa nfa = binary_nfa(U"(01)*1");
  EXPECT_EQ(resemblance(nfa, shuffled(random, nfa)), 1);
  EXPECT_LT(resemblance(nfa, binary_nfa(U"(10)*1")), 1);
  EXPECT_GT(resemblance(nfa, binary_nfa(U"(10)*1")), resemblance(nfa, binary_nfa(U"0+1")));
}

}  // namespace
}  // namespace trellis::grader
