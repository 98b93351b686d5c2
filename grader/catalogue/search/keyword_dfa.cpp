#include "trellis/search/keyword_dfa.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "judge/automata.hpp"
#include "paper/dfa_questions.hpp"

namespace trellis::grader {
namespace {

Nfa nfa_of(const Input& input) { return keyword_nfa(input.patterns().words, input.alphabet()); }

SubsetDfa dfa_of(const Input& input) {
  if (size_of(input.patterns()) > 5000)
    throw LimitExceeded("the keywords have more than 5,000 symbols");
  return keyword_dfa(input.patterns().words, input.alphabet());
}

Input with_nfa(const Input& input) { return input.with({"automaton", numbered(nfa_of(input))}); }

Data solve(const Input& input) {
  const SubsetDfa dfa = dfa_of(input);
  Data data =
      Data::map({{"states", dfa.dfa.size()}, {"rows", subset_rows(numbered(nfa_of(input)), dfa)}});
  write_value(numbered(nfa_of(input)), "nfa", data);
  return with_ends(data, nfa_of(input), input);
}

// For each state of the DFA, the longest of the prefixes in its subset.
std::vector<Word> words_of(const Input& input, const SubsetDfa& dfa) {
  const std::vector<Word> prefixes = keyword_prefixes(input.patterns().words);
  std::vector<Word> words;
  for (const StateSet& subset : dfa.labels) {
    words.push_back(prefixes[std::ranges::max(
        subset, {}, [&](State state) { return prefixes[state].size(); })]);
  }
  return words;
}

// `change` makes the mistake in one row of the right DFA.
std::vector<Symptom> each_row(void (*change)(const Input&, const std::vector<Word>& words, State,
                                             SubsetDfa&)) {
  return {{"keyword_dfa", [=](const Input& input) {
             SubsetDfa dfa = dfa_of(input);
             const std::vector<Word> words = words_of(input, dfa);
             for (State row = 0; row < dfa.dfa.size(); ++row) change(input, words, row, dfa);
             return dfa;
           }}};
}

void restart(const Input& input, const std::vector<Word>& words, State row, SubsetDfa& result) {
  for (const Symbol symbol : input.alphabet()) {
    if (words[result.dfa.next(row, symbol)].size() <= words[row].size())
      result.dfa.set_next(row, symbol, result.dfa.next(0, symbol));
  }
}

void drop_suffixes(const Input& input, const std::vector<Word>& words, State row,
                   SubsetDfa& result) {
  const std::vector<Word> prefixes = keyword_prefixes(input.patterns().words);
  std::erase_if(result.labels[row],
                [&](State state) { return state != 0 && prefixes[state] != words[row]; });
}

void final_if_keyword(const Input& input, const std::vector<Word>& words, State row,
                      SubsetDfa& result) {
  result.dfa.set_final(row, std::ranges::count(input.patterns().words, words[row]) > 0);
}

Steps steps(const Input& input) {
  const SubsetDfa result = dfa_of(input);
  require_few_steps(size_of(input.patterns()));
  const std::vector<Word> words = words_of(input, result);
  Strings names;
  for (const StateSet& subset : result.labels) names.push_back(numbers_text(subset));
  Steps steps{{"The NFA",
               {Paragraph{"State 0 loops on every symbol, and each keyword has a chain of its own. "
                          "The DFA has a state for each prefix of a keyword."}},
               {part_figure("keyword-dfa", 0, input)}}};
  for (State row = 0; row < result.dfa.size(); ++row) {
    Strings lines{"its suffixes lead the NFA to " + names[row]};
    for (const Symbol symbol : input.alphabet()) {
      lines.push_back(fmt::format("on {}: the longest suffix of {} that is a prefix is {}",
                                  symbol_text(symbol), word_text(words[row] + symbol),
                                  word_text(words[result.dfa.next(row, symbol)])));
    }
    steps.push_back({"The prefix " + word_text(words[row]),
                     {listing(lines)},
                     {growing_dfa(result.dfa, names, row + 1)}});
  }
  if (input.has("text")) steps.push_back(search_step(nfa_of(input), input.word("text")));
  return steps;
}

Paper paper() {
  const auto rows = [](const Input& in) {
    return in.patterns().words.size() < 2 || in.alphabet().size() > 3 ? 0 : dfa_of(in).dfa.size();
  };
  const auto given = [](const Input& in) {
    return SideBySide{in.figures({"patterns"})[0],
                      figure_named("their search NFA", numbered(nfa_of(in)))};
  };
  return {saying(std::string("Build the DFA that searches for these keywords. Name each state by "
                             "its set of the NFA's states, such as {0,1}. ") +
                 how_to_write_a_dfa),
          {on_input(with_nfa, subsets_question("keyword_dfa"))},
          rows,
          "rows",
          {6, 8},
          given};
}

}  // namespace

Construction keyword_dfa_entry() {
  return {
      .id = "keyword-dfa",
      .signature = keywords_signature(),
      .solve = solve,
      .generate = [](Random& random, Group group,
                     int number) { return keywords_case(random, group, number, 8, 8); },
      .parts = {{.function = "keyword_nfa",
                 .title = "the search NFA",
                 .uses = {"patterns", "alphabet"},
                 .read = read_nfa,
                 .expected = [](const Input& in) { return numbered(nfa_of(in)); },
                 .judge = same_cells},
                {.function = "keyword_dfa",
                 .title = "its DFA",
                 .uses = {"patterns", "alphabet"},
                 .read = [](const Input& in,
                            Reply& reply) { return read_subset_dfa(with_nfa(in), reply); },
                 .expected = dfa_of,
                 .judge = same_subsets}},
      .mistakes =
          {
              {"start-loop-omits-first",
               "leaving the keywords' first symbols out of the start's loop",
               "Such a symbol may also belong to a false beginning. An NFA can have both edges.",
               {{"keyword_nfa",
                 [](const Input& in) { return numbered(without_choice_at_start(nfa_of(in))); }}}},
              {"falls-back-to-start", "starting afresh where a keyword does not go on",
               "More than the last symbol of what was read may be the beginning of a keyword.",
               each_row(restart)},
              {"suffix-states-left-out", "leaving the states of shorter suffixes out of a subset",
               "The NFA also follows the keywords that began later.", each_row(drop_suffixes)},
              {"inner-keyword-not-final",
               "making a state final only if its own prefix is a keyword",
               "A keyword may end inside a longer one.", each_row(final_if_keyword)},
          },
      .paper = paper(),
      .steps = steps,
      .solution = [](const Input& in) { return answers_with_ends("keyword-dfa", nfa_of(in), in); }};
}

}  // namespace trellis::grader
