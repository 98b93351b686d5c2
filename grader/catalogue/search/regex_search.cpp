#include "trellis/search/regex_search.hpp"
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "paper/list_questions.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/regex/thompson.hpp"
#include "trellis/search/problem.hpp"

namespace trellis::grader {
namespace {

constexpr const char* function = "regex_ends";

Nfa nfa_of(const Input& input) { return regex_search_nfa(input.regex(), input.alphabet()); }

Ends ends_of(const Input& input) {
  return regex_search(input.regex(), input.alphabet(), input.word("text"));
}

// Exponentially many ways to match, and as many subsets; and a match from any start stays possible
// until the text is nearly over.
Input large_input(Random& random, int number) {
  const std::vector<Word> openings{U"(a+aa+b)*", U"(a*b*)*", U"(a+b+ab+ba)*"};
  Word regex = openings[number % openings.size()] + U"a";
  for (int i = random.between(24, 26); i > 0; --i) regex += U"(a+b)";
  Word text = random.word(U"ab", 5700, 5700);
  while (text.size() < 5950) text += random.word(U"ab", 26, 40) + U"c";
  return regex_text_input({parse_regex(regex + U"c"), U"abc"}, text);
}

Input generate(Random& random, Group group, int number) {
  if (group == Group::Large) return large_input(random, number);
  const Expression expression = regex_case(random, group, number);
  return regex_text_input(
      expression, text_for(random, expression, random.between(group == Group::Edge ? 0 : 4, 12)));
}

Answer with_empty_matches(const Input& input) {
  Ends ends = input.regex().nullable() ? Ends{} : ends_of(input);
  while (input.regex().nullable() && ends.size() < input.word("text").size())
    ends.push_back(static_cast<int>(ends.size()) + 1);
  return as_matches(ends);
}

Steps steps(const Input& input) {
  require_few_steps(input.regex().size());
  return {{"The NFA",
           {Paragraph{"This is Thompson's automaton with a new start state. That loops on every "
                      "symbol, and has the edges with which a word of the regex can begin."}},
           {figure_named("", numbered(nfa_of(input)))}},
          search_step(nfa_of(input), input.word("text"))};
}

// Some positions have to be ends, and most not.
int nodes_to_match(const Input& input) {
  const std::size_t ends = ends_of(input).size();
  const bool is_dull = input.word("text").size() < 10 || ends < 3 ||
                       2 * ends > input.word("text").size() || input.regex().nullable();
  return is_dull ? 0 : static_cast<int>(input.regex().size());
}

}  // namespace

Construction regex_search_entry() {
  const Part search{
      .function = function,
      .title = "the search",
      .read = read_ends,
      .expected = [](const Input& in) { return as_matches(ends_of(in)); },
      .judge = same_matches,
      .if_endless = "In (a*)* a round of the outer star can match the empty word again and again.",
      .if_slow =
          "The large regexes can match in exponentially many ways, and their DFA has millions of "
          "states. Backtracking, a new attempt from every position and "
          "the whole DFA all fail there. One set of NFA states, carried along the text, takes d(E) "
          "steps for each symbol."};
  return {.id = "regex-search",
          .signature = regex_text_input(),
          .solve =
              [](const Input& in) {
                return Data::map({{"ends", ends_of(in)}});
              },
          .generate = generate,
          .parts = {search},
          .mistakes =
              {
                  {"anchored-at-start",
                   "finding only matches that begin with the text",
                   "A match may begin at any position, so the start state has to come in again at "
                   "each.",
                   {{function,
                     [](const Input& in) {
                       return as_matches(
                           accepted_prefixes(thompson(in.regex(), in.alphabet()), in.word("text")));
                     }}}},
                  {"empty-match-reported",
                   "reporting the empty word as a match",
                   "A match has at least one symbol. Look for a final state before the start comes "
                   "in again.",
                   {{function, with_empty_matches}}},
                  {"overlaps-missed",
                   "starting afresh after a match",
                   "A match that has ended may go on to a longer one, and others may have begun "
                   "inside it.",
                   {{function,
                     [](const Input& in) {
                       return as_matches(non_overlapping_ends(nfa_of(in), in.word("text")));
                     }}}},
                  last_symbol_missed(search),
                  zero_based_positions(search),
              },
          .paper = {saying(std::string("Search the text for the non-empty words of this regex. ") +
                           how_to_write_ends),
                    {matches_question(function, 1, false)},
                    nodes_to_match,
                    "nodes in the regex",
                    {7, 11}},
          .steps = steps};
}

}  // namespace trellis::grader
