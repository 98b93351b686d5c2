#include "trellis/search/kmp.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "formats/tokens.hpp"
#include "paper/list_questions.hpp"

namespace trellis::grader {
namespace {

List border_list(const std::vector<int>& border) { return numbers_by_index("border[{0}]", border); }

Ends ends_of(const Input& input) { return kmp_search(input.word("pattern"), input.word("text")); }

// Nearly every window agrees with the pattern for a third of a million symbols, from either side.
Input large_input(Random& random) {
  const Word letters = random.alphabet(2, 2);
  const int half = random.between(340'000, 360'000);
  Word text(2'000'000, letters[0]);
  text[text.size() - 1 - half - random.below(1000)] = letters[1];
  return search_input(Word(half, letters[0]) + letters[1] + Word(half, letters[0]), text);
}

// Often a pattern that is made of its own prefixes, since that gives borders within borders.
Input generate(Random& random, Group group, int number) {
  if (group == Group::Large) return large_input(random);
  if (group == Group::Edge || number % 3 == 0) return search_case(random, group, number);
  const Word alphabet = random.alphabet(2, 3);
  Word pattern = random.word(alphabet, 1, 3);
  const auto with_prefixes = [&](Word word, int size) {
    while (length(word) < size)
      word += random.percent(65) ? pattern.substr(0, random.between(1, length(pattern)))
                                 : random.word(alphabet, 1, 1);
    return word.substr(0, size);
  };
  pattern = with_prefixes(pattern, random.between(4, 9));
  return search_input(pattern, with_prefixes(U"", random.between(10, 24)));
}

// `fall` gives the one candidate that is tried after a mismatch.
std::vector<Symptom> falling_by(int (*fall)(const std::vector<int>& border, int matched)) {
  return {{"borders", [=](const Input& input) {
             const Word& pattern = input.word("pattern");
             std::vector<int> border{0};
             for (const Symbol symbol : pattern.substr(1)) {
               int matched = border.back();
               if (matched > 0 && pattern[matched] != symbol) matched = fall(border, matched);
               border.push_back(matched + (pattern[matched] == symbol ? 1 : 0));
             }
             return border_list(border);
           }}};
}

Answer one_place_on(const Input& input) {
  std::vector<int> border = borders(input.word("pattern"));
  border.insert(border.begin(), 0);
  border.pop_back();
  return border_list(border);
}

// Only a border that grows on from the student's own before it: a 0 is too easily guessed.
std::string border_follows(const Input& input, const Strings& own, int index) {
  const Word& pattern = input.word("pattern");
  const int before = index > 0 ? whole_number(own[index - 1]).value_or(-1) : -1;
  return before >= 0 && before < index && pattern[before] == pattern[index]
             ? std::to_string(before + 1)
             : "";
}

// "3 → 1 → 0", the lengths that are tried for `symbol`, and what comes of it.
std::string falls_text(const Word& pattern, const std::vector<int>& border, int matched,
                       Symbol symbol) {
  const int result = kmp_step(pattern, border, matched, symbol);
  std::string text = std::to_string(matched);
  while (matched > std::max(result - 1, 0))
    text += fmt::format(" → {}", matched = border[matched - 1]);
  return fmt::format("{}: {} {}, giving {}", symbol_text(symbol), text,
                     result > 0 ? "is extended" : "cannot be extended", result);
}

Steps steps(const Input& input) {
  const Word& pattern = input.word("pattern");
  const Word& text = input.word("text");
  require_few_steps(pattern.size() + text.size());
  const std::vector<int> border = borders(pattern);
  Strings table{"border[0] = 0"};
  for (int i = 1; i < length(pattern); ++i)
    table.push_back(fmt::format("border[{}], on {}", i,
                                falls_text(pattern, border, border[i - 1], pattern[i])));
  Strings search;
  for (int position = 1, matched = 0; position <= length(text); ++position) {
    search.push_back(fmt::format("at {}, on {}", position,
                                 falls_text(pattern, border, matched, text[position - 1])));
    matched = kmp_step(pattern, border, matched, text[position - 1]);
    if (matched == length(pattern)) search.back() += "   a match ends";
  }
  return {{"The borders",
           {Paragraph{"Try to extend the border before by the next symbol. If that fails, fall to "
                      "its own border (→), and try again."},
            listing(table)},
           {part_figure("kmp", 0, input)}},
          {"The search",
           {Paragraph{"The same, with the number of the pattern's symbols that match, and the "
                      "symbols of the text."},
            listing(search)},
           {part_figure("kmp", 1, input)}}};
}

int symbols_with_borders(const Input& input) {
  const bool is_dull =
      ends_of(input).empty() || std::ranges::max(borders(input.word("pattern"))) < 2;
  return is_dull ? 0 : length(input.word("pattern"));
}

}  // namespace

Construction kmp_entry() {
  const std::string if_endless =
      "Each fall has to make the number of matched symbols smaller. Which entry belongs to a "
      "prefix of that length?";
  const Part ends{.function = "kmp_ends",
                  .title = "the search",
                  .read = read_ends,
                  .expected = [](const Input& in) { return as_matches(ends_of(in)); },
                  .judge = same_matches,
                  .if_endless = if_endless,
                  .if_slow =
                      "In the large texts nearly every window agrees with the pattern for a long "
                      "way. Comparing window by window takes m·n steps there, and so does trying "
                      "every length for a border. KMP never goes back, in the text or in the "
                      "pattern, and takes m + n."};
  return {
      .id = "kmp",
      .signature = search_input(),
      .solve =
          [](const Input& in) {
            return Data::map({{"border", borders(in.word("pattern"))}, {"ends", ends_of(in)}});
          },
      .generate = generate,
      .parts = {{.function = "borders",
                 .title = "the borders",
                 .uses = {"pattern"},
                 .read = read_numbers_by_index,
                 .expected =
                     [](const Input& in) { return border_list(borders(in.word("pattern"))); },
                 .judge = same_list,
                 .is_too_large = [](const Input& in) { return in.word("pattern").size() > 1000; },
                 .if_endless = if_endless},
                ends},
      .mistakes =
          {
              {"falls-back-to-zero", "starting from nothing when a border cannot be extended",
               "A border of that border is a border too, and may be extended.",
               falling_by([](const std::vector<int>&, int) { return 0; })},
              {"falls-back-once", "falling back just once",
               "The shorter border may fail as well, and so may the one after it.",
               falling_by([](const std::vector<int>& border, int matched) {
                 return border[matched - 1];
               })},
              {"table-shifted",
               "giving entry i for the first i symbols",
               "Here entry i belongs to the first i + 1 symbols, so the last is that of the whole "
               "pattern.",
               {{"borders", one_place_on}}},
              overlaps_missed(ends),
              zero_based_positions(ends),
              starts_reported(ends),
          },
      .paper = {saying(std::string(
                           "Write the length of the longest proper border of each prefix of the "
                           "pattern, from its first symbol to all of it. Then search the text. ") +
                       how_to_write_ends),
                {list_question("border", "borders", 3, Items::Numbers, border_follows),
                 matches_question(ends.function, 1, false)},
                symbols_with_borders,
                "symbols in the pattern",
                {7, 9}},
      .steps = steps};
}

}  // namespace trellis::grader
