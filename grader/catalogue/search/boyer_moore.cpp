#include "trellis/search/boyer_moore.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "formats/tokens.hpp"
#include "paper/line_questions.hpp"
#include "paper/list_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

constexpr const char* cell_name = "the entry for {0}";
constexpr const char* search_function = "boyer_moore_search";
using Tables = BoyerMoore (*)(WordView pattern);

SearchRun search(WordView pattern, WordView text) {
  return boyer_moore_search(boyer_moore_tables(pattern), pattern, text);
}

Symbol failing(WordView pattern, WordView text, int window, int matched) {
  return matched < length(pattern) ? text[window - 1 - matched] : other_symbol;
}

Data solve(const Input& input) {
  const BoyerMoore tables = boyer_moore_tables(input.word("pattern"));
  const SearchRun run = search(input.word("pattern"), input.word("text"));
  return Data::map({{"bad_character", shift_data(tables.bad_character)},
                    {"good_suffix", tables.good_suffix},
                    {"windows", run.windows},
                    {"ends", run.ends}});
}

// One for each part.
std::vector<Symptom> with_tables(Tables tables) {
  return {{"bad_character_table",
           [=](const Input& in) {
             return shift_table(tables(in.word("pattern")).bad_character, cell_name, "distance");
           }},
          {"good_suffix_table",
           [=](const Input& in) {
             return numbers_by_index("the shift after {0} matched",
                                     tables(in.word("pattern")).good_suffix);
           }},
          searching_by(search_function, [=](WordView pattern, WordView text) {
            return boyer_moore_search(tables(pattern), pattern, text);
          })};
}

// By the definition, with or without each of its two finer points.
template <bool is_strong, bool may_overhang>
BoyerMoore by_rule(WordView pattern) {
  const int m = length(pattern);
  const auto serves = [&](int matched, int shift) {
    const int under = std::min(matched, m - shift);
    if ((!may_overhang && under < matched) ||
        pattern.substr(m - under) != pattern.substr(m - shift - under, under))
      return false;
    return !is_strong || shift + matched >= m ||
           pattern[m - 1 - matched] != pattern[m - 1 - matched - shift];
  };
  BoyerMoore tables = boyer_moore_tables(pattern);
  for (int matched = 0; matched <= m; ++matched) {
    int& shift = tables.good_suffix[matched] = 1;
    while (shift < m && !serves(matched, shift)) ++shift;
  }
  return tables;
}

BoyerMoore by_leftmost(WordView pattern) {
  BoyerMoore tables = boyer_moore_tables(pattern);
  for (auto& [symbol, distance] : tables.bad_character.own)
    distance = length(pattern.substr(pattern.find(symbol) + 1));
  return tables;
}

int right_shift(WordView pattern, WordView text, int window, int matched) {
  return boyer_moore_tables(pattern).shift(matched, failing(pattern, text, window, matched));
}

int without_subtracting(WordView pattern, WordView text, int window, int matched) {
  const BoyerMoore tables = boyer_moore_tables(pattern);
  return std::max(
      tables.good_suffix[matched],
      matched == length(pattern) ? 0 : tables.bad_character[text[window - 1 - matched]]);
}

std::optional<int> window_shift(const Input& input, const std::vector<Answer>& tables, int window) {
  const int matched = matched_at(input, window);
  const Strings& shifts = std::get<List>(tables[1]).items;
  const std::optional<int> good =
      matched < std::ssize(shifts) ? whole_number(shifts[matched]) : std::nullopt;
  if (!good || matched == length(input.word("pattern"))) return good;
  const std::optional<int> bad =
      number_at(tables[0], symbol_text(input.word("text")[window - 1 - matched]));
  return bad ? std::optional(std::max(*good, *bad - matched)) : std::nullopt;
}

Paper paper() {
  return {
      saying(std::string(
                 "For each symbol, write how many symbols of the pattern follow its last "
                 "occurrence. Write the strong good-suffix shifts after 0, 1, … m matched symbols. "
                 "Then search the text with Boyer-Moore. ") +
             how_to_write_a_search),
      {table_question("bad character", "bad_character_table", 1, {.key = "bad_character"}),
       list_question("good_suffix", "good_suffix_table", 2),
       search_question(search_function, 2, false, window_shift)},
      [](const Input& in) {
        return in.word("pattern").size() < 4
                   ? 0
                   : windows_of(as_search(search(in.word("pattern"), in.word("text"))));
      },
      "windows",
      {4, 6}};
}

Steps steps(const Input& input) {
  const Word& pattern = input.word("pattern");
  const BoyerMoore tables = boyer_moore_tables(pattern);
  return sliding_steps(
      "boyer-moore", input, search(pattern, input.word("text")),
      "The first table has, for each symbol, how many symbols follow its last occurrence. The "
      "second has the least shift after which the pattern still agrees with "
      "the matched symbols, and has another symbol under the one that failed.",
      [&](int window, int matched, Figure& table) {
        const int good = tables.good_suffix[matched];
        if (matched == length(pattern))
          return fmt::format("The good suffix moves the window by {}.", good);
        const Symbol symbol = failing(pattern, input.word("text"), window, matched);
        table = with_cell_marked(table, symbol_text(symbol), 0);
        return fmt::format(
            "The good suffix allows {}, and the bad character {} − {}, so the window moves by {}.",
            good, tables.bad_character[symbol], matched, tables.shift(matched, symbol));
      });
}

}  // namespace

Construction boyer_moore_entry() {
  const std::vector<Symptom> right = with_tables(boyer_moore_tables);
  const Part searching = search_part(search_function, search);
  return {.id = "boyer-moore",
          .signature = search_input(),
          .solve = solve,
          .generate = search_case,
          .parts = {{.function = right[0].function,
                     .title = "bad character",
                     .uses = {"pattern"},
                     .read = [](const Input&, Reply& reply) -> Answer {
                       return read_shift_table(reply, cell_name, "distance");
                     },
                     .expected = right[0].model,
                     .judge = same_table},
                    {.function = right[1].function,
                     .title = "good suffix",
                     .uses = {"pattern"},
                     .read = read_numbers_by_index,
                     .expected = right[1].model,
                     .judge = same_list},
                    searching},
          .mistakes =
              {
                  {"weak-good-suffix", "using the weak good-suffix rule",
                   "If the same symbol of the pattern comes under the one that failed, it will "
                   "fail again.",
                   with_tables(by_rule<false, true>)},
                  {"prefix-case-forgotten", "asking for all of the matched suffix to occur again",
                   "The pattern may move so far that only its beginning lies under the matched "
                   "symbols.",
                   with_tables(by_rule<true, false>)},
                  {"leftmost-occurrence", "measuring from a symbol's leftmost occurrence",
                   "If a symbol occurs twice, the longer shift jumps over a window that may match.",
                   with_tables(by_leftmost)},
                  {"matched-not-subtracted",
                   "taking the bad-character entry as the shift",
                   "The table measures from the pattern's end, but the symbol that failed lies "
                   "further left.",
                   {shifting_by(search_function, without_subtracting)}},
                  overlaps_missed(search_function, right_shift),
                  zero_based_positions(searching),
              },
          .paper = paper(),
          .steps = steps};
}

}  // namespace trellis::grader
