#include <fmt/core.h>
#include <algorithm>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "formats/unicode.hpp"
#include "paper/line_questions.hpp"
#include "paper/list_questions.hpp"
#include "trellis/search/naive.hpp"

namespace trellis::grader {
namespace {

NaiveRun run_of(const Input& input) {
  return naive_search(input.word("pattern"), input.word("text"));
}

Scalar comparisons(long number) { return number_named("the number of comparisons", number); }

long windows_in(const Input& input) {
  return std::max(0, length(input.word("text")) - length(input.word("pattern")) + 1);
}

Data solve(const Input& input) {
  const NaiveRun run = run_of(input);
  return Data::map({{"ends", run.ends}, {"comparisons", static_cast<double>(run.comparisons)}});
}

Answer without_mismatches(const Input& input) {
  const NaiveRun run = run_of(input);
  return comparisons(run.comparisons - windows_in(input) + std::ssize(run.ends));
}

Steps steps(const Input& input) {
  const Word& pattern = input.word("pattern");
  const Word& text = input.word("text");
  require_few_steps(text.size());
  Strings lines{printable(to_utf8(text))};
  for (int start = 0; start < windows_in(input); ++start) {
    const NaiveRun one = naive_search(pattern, text.substr(start, pattern.size()));
    Word compared = Word(start, ' ') + pattern.substr(0, one.comparisons);
    compared.resize(text.size(), ' ');
    lines.push_back(fmt::format("{}   {}, {}", printable(to_utf8(compared)), one.comparisons,
                                one.ends.empty()
                                    ? "the last fails"
                                    : fmt::format("a match ends at {}", start + length(pattern))));
  }
  return {{"The windows",
           {Paragraph{"Each line has the symbols of the pattern that are compared in one window, "
                      "and their number."},
            listing(lines)},
           {part_figure("naive-search", 0, input), part_figure("naive-search", 1, input)}}};
}

}  // namespace

Construction naive_search_entry() {
  const Part ends{
      .function = "naive_ends",
      .title = "the search",
      .read = read_ends,
      .expected = [](const Input& in) { return as_matches(run_of(in).ends); },
      .judge = same_matches,
      .if_endless =
          "The text may be shorter than the pattern. What is text.size() - pattern.size() then?"};
  const std::string count = "count_comparisons";
  return {
      .id = "naive-search",
      .signature = search_input(),
      .solve = solve,
      .generate = search_case,
      .parts = {ends,
                {.function = count,
                 .title = "comparisons",
                 .read = read_number,
                 .expected = [](const Input& in) { return comparisons(run_of(in).comparisons); },
                 .judge = same_scalar,
                 .if_endless = ends.if_endless}},
      .mistakes =
          {
              last_window_skipped(ends),
              zero_based_positions(ends),
              starts_reported(ends),
              overlaps_missed(ends),
              {"mismatch-not-counted",
               "counting only the comparisons that succeed",
               "To find that two symbols differ takes a comparison too.",
               {{count, without_mismatches}}},
              {"no-early-stop",
               "comparing all of the pattern in every window",
               "After the first difference, the rest of the window cannot change the outcome.",
               {{count,
                 [](const Input& in) {
                   return comparisons(windows_in(in) * length(in.word("pattern")));
                 }}}},
          },
      .paper = {saying(std::string("Search the text for the pattern: try every window, from left "
                                   "to right up to its first difference. ") +
                       how_to_write_ends + " Then count the comparisons, those that fail too."),
                {matches_question(ends.function, 1, false),
                 scalar_question("comparisons", count, 1)},
                [](const Input& in) {
                  return run_of(in).ends.size() < 2 ? 0 : static_cast<int>(windows_in(in));
                },
                "windows",
                {8, 11}},
      .steps = steps};
}

}  // namespace trellis::grader
