#include "catalogue/answers.hpp"
#include "catalogue/approximate/search_problem/entry.hpp"
#include "catalogue/derivation.hpp"
#include "judges/automata.hpp"
#include "search-problem/search-problem.hpp"
#include "trellis/automata/simulation.hpp"

namespace trellis::grader::search_problem_entry {
namespace {

void call_with_nfa(const Input& input, Request& request) {
  request.call(numbered(first_item(input).nfa));
}

void call_with_length(const Input& input, Request& request) {
  request.call(numbered(first_item(input).nfa), first_item(input).min_length);
}

void call_with_metric(const Input& input, Request& request) {
  request.call_as_is(to_kit(numbered(first_item(input).nfa), request.spelling()),
                     problem_of(input).matching, first_item(input).k);
}

void call_search(const Input& input, Request& request) {
  std::vector<kit::SearchItem> items;
  for (const SearchItem& item : query_of(input).automata(input.alphabet()))
    items.push_back({to_kit(numbered(item.nfa), request.spelling()), item.k, item.min_length});
  request.call_as_is(problem_of(input).code(), items, request.spelling().spell(input.word("text")));
}

SideBySide first_nfa(const Input& input) {
  return {input.figures({"problem"})[0], figure_named("the NFA", numbered(first_item(input).nfa))};
}

Answer right_dont_care(const Input& input) { return numbered(dont_care(first_item(input).nfa)); }

Answer right_factors(const Input& input) {
  const SearchItem item = first_item(input);
  return numbered(at_least(factors(item.nfa), item.min_length));
}

Answer right_subsequences(const Input& input) {
  const SearchItem item = first_item(input);
  return numbered(at_least(subsequences(item.nfa), item.min_length));
}

Answer right_within_distance(const Input& input) {
  const SearchItem item = first_item(input);
  return numbered(within_distance(item.nfa, problem_of(input).metric().value(), item.k));
}

Answer right_scattered(const Input& input) { return numbered(scattered(first_item(input).nfa)); }

Answer right_ends(const Input& input) { return as_matches(ends_of(input)); }

bool has_dont_cares(const Input& input) { return problem_of(input).importance == 'D'; }

bool is_scattered(const Input& input) { return problem_of(input).nature == 'Q'; }

bool seeks_factors(const Input& input) {
  return problem_of(input).integrity == 'S' && !is_scattered(input);
}

bool seeks_subsequences(const Input& input) {
  return problem_of(input).integrity == 'S' && is_scattered(input);
}

bool allows_errors(const Input& input) { return problem_of(input).matching != 'E'; }

// A student's search is not told what to report, and always gives every end.
bool reports_only_some(const Input& input) { return report_of(input) != Report::All; }

// Each step is tried on the first item's own automaton.
Part step_part(const std::string& function, void (*call)(const Input&, Request&),
               Answer (*expected)(const Input&), bool (*applies)(const Input&)) {
  return {.function = function,
          .title = "the NFA",
          .call = call,
          .given = first_nfa,
          .read = read_nfa,
          .expected = expected,
          .judge = same_words,
          .applies = applies};
}

}  // namespace

const Part dont_care_part = step_part("dont_care", call_with_nfa, right_dont_care, has_dont_cares);
const Part factors_part = step_part("factors", call_with_length, right_factors, seeks_factors);
const Part subsequences_part =
    step_part("subsequences", call_with_length, right_subsequences, seeks_subsequences);
const Part within_distance_part =
    step_part("within_distance", call_with_metric, right_within_distance, allows_errors);
const Part scattered_part = step_part("scattered", call_with_nfa, right_scattered, is_scattered);

const Part searching_part{
    .function = "search_ends",
    .title = "the search",
    .call = call_search,
    .read = read_ends,
    .expected = right_ends,
    .judge = same_matches,
    .is_too_large = reports_only_some,
    .if_slow =
        "Put the steps together as NFAs, and run the result with one set of states. "
        "Its DFA, or a list of its words, is far too large."};

SearchItem first_item(const Input& input) { return query_of(input).automata(input.alphabet())[0]; }

std::vector<SearchItem> items_with_other(const Input& input) {
  return query_of(input).automata(alphabet_of(symbols_of(query_of(input)) + other_symbol));
}

Nfa nfa_of(const Input& input) { return problem_nfa(problem_of(input), items_with_other(input)); }

Ends ends_of(const Input& input) {
  if (report_of(input) == Report::NonOverlapping)
    return non_overlapping_ends(nfa_of(input), input.word("text"));
  Ends ends = accepted_prefixes(nfa_of(input), input.word("text"));
  if (report_of(input) != Report::All && !ends.empty()) ends.resize(1);
  return ends;
}

}  // namespace trellis::grader::search_problem_entry
