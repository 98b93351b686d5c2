// Every exact search against the definition, and every jump automaton against its search.
#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/search/aho_corasick.hpp"
#include "trellis/search/bmh.hpp"
#include "trellis/search/boyer_moore.hpp"
#include "trellis/search/commentz_walter.hpp"
#include "trellis/search/horspool.hpp"
#include "trellis/search/jump_engines.hpp"
#include "trellis/search/keyword_dfa.hpp"
#include "trellis/search/kmp.hpp"
#include "trellis/search/naive.hpp"
#include "trellis/search/pattern_nfa.hpp"
#include "trellis/search/regex_search.hpp"
#include "trellis/search/sunday.hpp"

namespace trellis {
namespace {

Ends ends_of(const std::vector<Match>& matches) {
  std::set<int> ends;
  for (const Match& match : matches) ends.insert(match.end);
  return {ends.begin(), ends.end()};
}

bool stops_at_first(const JumpAutomaton& automaton, WordView text, const Ends& ends) {
  return match_end(automaton, jump_run(automaton, text)) ==
         (ends.empty() ? std::nullopt : std::optional(ends[0]));
}

TEST(Engines, FindTheNaiveEndsAndTheirJumpAutomataTheFirst) {
  const std::vector<Word> texts = all_words(U"abc", 7);
  const Word alphabet = Word(U"ab") + other_symbol;
  for (const Word& pattern : all_words(U"ab", 4, 1)) {
    const Regex regex = parse_regex(pattern);
    const BucTable buc = buc_table(reversed_dfa(regex, U"ab"));
    const BoyerMoore bm = boyer_moore_tables(pattern);
    const AhoCorasick ac = aho_corasick({pattern});
    const CwTrie cw = cw_trie({pattern});
    const Dfa dfa = keyword_dfa({pattern}, alphabet).dfa;
    const std::vector<Nfa> nfas{ends_with_nfa(pattern, alphabet),
                                dictionary_nfa({pattern}, alphabet), as_nfa(dfa),
                                regex_search_nfa(regex, U"ab")};
    const std::vector<JumpAutomaton> automata{dfa_jumps(dfa),
                                              kmp_jumps(pattern),
                                              aho_corasick_jumps({pattern}),
                                              bmh_jumps(pattern),
                                              horspool_jumps(pattern),
                                              sunday_jumps(pattern),
                                              boyer_moore_jumps(pattern),
                                              commentz_walter_jumps({pattern}),
                                              buczilowski_jumps(buc)};
    for (const Word& text : texts) {
      const Ends due = naive_ends(pattern, text);
      std::vector<Ends> found{naive_search(pattern, text).ends,
                              kmp_search(pattern, text),
                              ends_of(ac_search(ac, text)),
                              bmh_search(pattern, text).ends,
                              horspool_search(pattern, text).ends,
                              sunday_search(pattern, text).ends,
                              boyer_moore_search(bm, pattern, text).ends,
                              ends_of(cw_search(cw, text).matches),
                              buc_search(buc, text).ends};
      for (const Nfa& nfa : nfas) found.push_back(accepted_prefixes(nfa, text));
      ASSERT_EQ(found, std::vector(found.size(), due)) << ascii(pattern) << " " << ascii(text);
      for (std::size_t i = 0; i < automata.size(); ++i)
        ASSERT_TRUE(stops_at_first(automata[i], text, due))
            << i << ascii(pattern) << " " << ascii(text);
    }
  }
}

TEST(Engines, FindEveryKeywordOfADictionary) {
  const std::vector<Word> words = all_words(U"ab", 3, 1);
  const std::vector<Word> texts = all_words(U"abc", 5, 5);
  const Word alphabet = Word(U"ab") + other_symbol;
  for (const Word& one : words) {
    for (const Word& two : words) {
      const std::vector<Word> keywords{one, two, U"abab"};
      const SubsetDfa direct = keyword_dfa(keywords, alphabet);
      const SubsetDfa by_subsets = determinize(keyword_nfa(keywords, alphabet));
      ASSERT_EQ(direct.labels, by_subsets.labels);
      ASSERT_EQ(as_nfa(direct.dfa).next, as_nfa(by_subsets.dfa).next);
      ASSERT_EQ(as_nfa(direct.dfa).finals, as_nfa(by_subsets.dfa).finals);
      const AhoCorasick ac = aho_corasick(keywords);
      const Nfa trie = dictionary_nfa(keywords, alphabet);
      const std::vector<JumpAutomaton> automata{aho_corasick_jumps(keywords),
                                                commentz_walter_jumps(keywords)};
      for (const Word& text : texts) {
        std::set<Match> due;
        for (const Word& keyword : keywords) {
          for (const int end : naive_ends(keyword, text)) due.insert({end, keyword});
        }
        const std::vector<Match> found = ac_search(ac, text);
        ASSERT_EQ(found, std::vector(due.begin(), due.end()));
        ASSERT_EQ(accepted_prefixes(trie, text), ends_of(found));
        for (const JumpAutomaton& automaton : automata)
          ASSERT_TRUE(stops_at_first(automaton, text, ends_of(found)));
      }
    }
  }
}

bool is_good_shift(const Word& pattern, int matched, int shift) {
  for (int i = length(pattern) - 1; i >= std::max(shift, length(pattern) - 1 - matched); --i) {
    if ((pattern[i - shift] == pattern[i]) != (i >= length(pattern) - matched)) return false;
  }
  return true;
}

TEST(Tables, OfKmpAndBoyerMooreFollowTheirDefinitions) {
  for (const Word& pattern : all_words(U"abc", 7, 1)) {
    const std::vector<int> border = borders(pattern);
    const std::vector<int> good = boyer_moore_tables(pattern).good_suffix;
    for (int size = 0; size <= length(pattern); ++size) {
      int shift = 1;
      while (!is_good_shift(pattern, size, shift)) ++shift;
      ASSERT_EQ(good[size], shift) << ascii(pattern);
      if (size == 0) continue;
      int longest = size - 1;
      while (!pattern.substr(0, size).ends_with(pattern.substr(0, longest))) --longest;
      ASSERT_EQ(border[size - 1], longest) << ascii(pattern);
    }
  }
}

TEST(NaiveSearch, CountsTheComparisonThatFailsToo) {
  EXPECT_EQ(naive_search(U"aab", U"aaabx").comparisons, 3 + 3 + 2);
}

// Whether the pattern is a subsequence of the word with at most k of its symbols altered.
bool embeds(WordView pattern, WordView word, int k) {
  if (k < 0 || pattern.size() > word.size()) return false;
  return pattern.empty() || embeds(pattern, word.substr(1), k) ||
         embeds(pattern.substr(1), word.substr(1), k - (pattern[0] == word[0] ? 0 : 1));
}

// From some occurrence of its first symbol, taking each further one as early as can be.
bool completes_greedily(WordView pattern, WordView word) {
  for (std::size_t at = 0; at < word.size(); ++at) {
    std::size_t end = word[at] == pattern[0] ? at : Word::npos;
    for (const Symbol symbol : pattern.substr(1))
      end = end == Word::npos ? end : word.find(symbol, end + 1);
    if (end == word.size() - 1) return true;
  }
  return false;
}

TEST(PatternNfas, AcceptWhatTheirNamesSay) {
  const Word sigma = U"abc";
  for (const Word& p : all_words(U"ab", 4, 1)) {
    const std::vector<Nfa> nfas{exact_nfa(p, sigma),
                                ends_with_nfa(p, sigma),
                                contains_nfa(p, sigma),
                                contains_subsequence_nfa(p, sigma),
                                subsequence_search_nfa(p, sigma),
                                altered_subsequence_nfa(p, 2, sigma),
                                factors_nfa(p, sigma),
                                subsequences_nfa(p, sigma)};
    for (const Word& w : all_words(sigma, 5)) {
      const std::vector<bool> due{w == p,
                                  w.ends_with(p),
                                  w.find(p) != Word::npos,
                                  embeds(p, w, 0),
                                  completes_greedily(p, w),
                                  embeds(p, w, 2),
                                  !w.empty() && p.find(w) != Word::npos,
                                  !w.empty() && embeds(w, p, 0)};
      for (std::size_t i = 0; i < nfas.size(); ++i)
        ASSERT_EQ(has_path(nfas[i], w), due[i]) << i << ascii(p) << " " << ascii(w);
    }
  }
  EXPECT_EQ(factors_nfa(U"abcd", U"abcd").size(), 14);
}

// For each cell, the least distance from a window that fails there to the end of a later match.
std::map<std::pair<State, Symbol>, int> nearest_by_enumeration(const Regex& regex, const Dfa& dfa,
                                                               const std::vector<Word>& texts) {
  std::map<std::pair<State, Symbol>, int> nearest;
  const Nfa search = regex_search_nfa(regex, dfa.alphabet());
  for (const Word& text : texts) {
    const Ends ends = accepted_prefixes(search, text);
    for (int window = 0; !ends.empty() && window < ends.back(); ++window) {
      const BucAttempt attempt = buc_attempt(dfa, text, window);
      const int distance = *std::ranges::upper_bound(ends, window) - window;
      const Symbol symbol = attempt.failing == 'x' ? other_symbol : attempt.failing;
      int& least = nearest.try_emplace({attempt.state, symbol}, distance).first->second;
      least = std::min(least, distance);
    }
  }
  return nearest;
}

void expect_safe_and_largest(const Regex& regex, const Word& alphabet,
                             const std::vector<Word>& texts) {
  SCOPED_TRACE(ascii(regex_text(regex)));
  const BucTable table = buc_table(reversed_dfa(regex, alphabet));
  std::map<std::pair<State, Symbol>, int> cells;
  for (State state = 0; state < table.dfa.size(); ++state) {
    for (const Symbol symbol : alphabet + other_symbol) {
      if (table.dfa.next(state, symbol) == nowhere)
        cells[{state, symbol}] = table.shifts[state][symbol];
    }
  }
  EXPECT_EQ(cells, nearest_by_enumeration(regex, table.dfa, texts));
}

TEST(Buczilowski, ShiftsAreSafeAndTheLargestSuch) {
  const std::vector<Word> texts = all_words(U"abx", 7, 7);
  std::set<std::vector<bool>> languages{{}};
  for (const Regex& regex : all_regexes(6)) {
    std::vector<bool> language;
    for (const Word& word : all_words(U"ab", 4, 1)) language.push_back(matches(regex, word));
    if (std::ranges::count(language, true) == 0) continue;
    language.push_back(regex.nullable());
    if (languages.insert(language).second) expect_safe_and_largest(regex, U"ab", texts);
  }
  EXPECT_GT(languages.size(), 100U);
  for (const Word text : {U"abab", U"aab+bba", U"ab*aa", U"b(aa)*bb"})
    expect_safe_and_largest(parse_regex(text), U"ab", all_words(U"abx", 9, 9));
  expect_safe_and_largest(parse_regex(U"bc(a+a*bc)"), U"abc", all_words(U"abcx", 8, 8));
}

TEST(Buczilowski, HasTheLecturesShiftsAndRefusesARegexWithoutAMatch) {
  const BucTable table = buc_table(reversed_dfa(parse_regex(U"bc(a+a*bc)"), U"abc"));
  EXPECT_EQ(table.shifts[table.dfa.start()]['b'], 1);
  EXPECT_EQ(table.shifts[table.dfa.start()].other, 3);
  EXPECT_THROW(buc_table(reversed_dfa(parse_regex(U"ε+a∅"), U"a")), std::invalid_argument);
}

TEST(Buczilowski, FindsEveryEndAndItsJumpAutomatonTheFirst) {
  for (const Regex& regex : all_regexes(6)) {
    if (naive_ends(regex, U"aaababbbaa").empty()) continue;
    const BucTable table = buc_table(reversed_dfa(regex, U"ab"));
    const JumpAutomaton automaton = buczilowski_jumps(table);
    for (const Word text : {U"", U"aaababbb", U"xbbxabaa", U"baxxaab"}) {
      ASSERT_EQ(buc_search(table, text).ends, naive_ends(regex, text));
      ASSERT_TRUE(stops_at_first(automaton, text, naive_ends(regex, text)));
    }
  }
}

TEST(JumpAutomaton, JumpsFromItsMarkAndRefusesAnEndlessRun) {
  JumpAutomaton automaton{0, {}, {{{}, {1, 2}}, {{}, {0, -1}}}};
  EXPECT_EQ(jump_run(automaton, U"aaa"),
            (std::vector<Configuration>{{0, 1, 1}, {1, 3, 3}, {0, 2, 3}, {1, 4, 4}}));
  automaton.next[0].other.move = -1;
  EXPECT_THROW(jump_run(automaton, U"aaa"), EndlessRun);
}

}  // namespace
}  // namespace trellis
