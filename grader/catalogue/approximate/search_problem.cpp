#include <fmt/core.h>
#include <algorithm>
#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "judge/automata.hpp"
#include "paper/list_questions.hpp"
#include "search-problem/search-problem.hpp"
#include "trellis/automata/language_operations.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader {
namespace {

enum Report { All, First, Any, NonOverlapping };

Input problem_input(const Query& query = {}, const Word& text = {}) {
  return {{"problem", query},
          {"text", text, Presence::Defaulted},
          {"report", Choice{{"all", "first", "any", "non-overlapping"}}, Presence::Defaulted}};
}

const Query& query_of(const Input& input) { return input.get<Query>("problem"); }

const Problem& problem_of(const Input& input) { return query_of(input).problem; }

Report report_of(const Input& input) {
  return static_cast<Report>(input.get<Choice>("report").index);
}

std::vector<SearchItem> items_with_other(const Input& input) {
  return query_of(input).automata(alphabet_of(symbols_of(query_of(input)) + other_symbol));
}

Nfa nfa_of(const Input& input) { return problem_nfa(problem_of(input), items_with_other(input)); }

Ends ends_of(const Input& input) {
  if (report_of(input) == NonOverlapping)
    return non_overlapping_ends(nfa_of(input), input.word("text"));
  Ends ends = accepted_prefixes(nfa_of(input), input.word("text"));
  if (report_of(input) != All && !ends.empty()) ends.resize(1);
  return ends;
}

Data solve(const Input& input) {
  const Ends ends = ends_of(input);
  Data data = automaton_data(numbered(nfa_of(input)));
  data.add("found", !ends.empty());
  if (report_of(input) != Any) data.add("ends", ends);
  return data;
}

Figure outcome(const Input& input) {
  if (report_of(input) == Any)
    return {
        .caption = "the search",
        .rows = {{{ends_of(input).empty() ? "no, there is no match" : "yes, there is a match"}}}};
  return figure_named("the search", as_matches(ends_of(input)));
}

QueryItem random_item(Random& random, const Problem& problem, Group group,
                      std::vector<Word>& examples) {
  const Word symbols = problem.importance == 'D' || random.percent(10) ? U"aabbc?" : U"abc";
  const int longest = problem.instances == 'S' || problem.number == 'F' ? 4 : 5;
  QueryItem item{Pattern{random.word(symbols, group == Group::Edge ? 1 : 3, longest)},
                 random.percent(80) ? 1 : 2 * random.below(2), random.between(1, 3)};
  Patterns words{{std::get<Pattern>(item.sought).word}};
  if (problem.number == 'F') {
    for (int more = random.between(1, 2); more > 0; --more)
      add_pattern(words, random.word(symbols, 2, 3));
    item.sought = words;
  } else if (problem.number == 'I') {
    Regex regex =
        random_regex(random, symbols, random.between(2, 7), group == Group::Edge ? 30 : 5);
    for (const Symbol symbol : random.word(symbols, 0, 2))
      regex = Regex::concat(regex, Regex::of(symbol));
    item.sought = Expression{regex, alphabet_of(regex)};
    for (const Word& word : first_words(regex, 5)) add_pattern(words, word);
  }
  for (const Word& word : words.words) {
    examples.insert(examples.end(), {word, misspelt(random, word, U"abc", 1) + word[0],
                                     word.substr(1, 1) + word[0] +
                                         word.substr(std::min<std::size_t>(2, word.size()))});
  }
  return item;
}

// The Small cases go through all the codes.
Input generate(Random& random, Group group, int number) {
  static const std::vector<Problem> problems = all_problems();
  Query query{problems[group == Group::Small ? number * 77 % 192 : random.below(192)]};
  std::vector<Word> examples;
  const int items = query.problem.instances == 'O' ? 1
                    : group == Group::Edge         ? random.between(1, 3)
                                                   : 2;
  while (std::ssize(query.items) < items)
    query.items.push_back(random_item(random, query.problem, group, examples));
  const int size = group == Group::Large  ? 400
                   : group == Group::Edge ? random.between(0, 5)
                                          : random.between(7, 14);
  Word text = text_around(random, examples, U"abcxx", size);
  for (Symbol& symbol : text)
    symbol = symbol == '?' && random.percent(80) ? random.symbol(U"abcx") : symbol;
  return problem_input(query, text);
}

// ---- The exercise. Each step is tried on the first item's own automaton.

SearchItem first_item(const Input& input) { return query_of(input).automata(input.alphabet())[0]; }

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

// The steps, with the places where they go wrong.
struct Variant {
  bool may_skip_question_marks = false;
  bool heeds_length = true;
  bool transposes = true;
  bool may_trail = false;
  bool has_gaps = true;

  [[nodiscard]] Nfa importance(const Nfa& nfa) const {
    Nfa result = dont_care(nfa);
    for (State state = 0; may_skip_question_marks && state < nfa.size(); ++state) {
      if (nfa.next[state].contains('?')) result.epsilon[state] = nfa.next[state].at('?');
    }
    return result;
  }

  [[nodiscard]] Nfa integrity(const Problem& problem, const SearchItem& item) const {
    return at_least(problem.nature == 'Q' ? subsequences(item.nfa) : factors(item.nfa),
                    heeds_length ? item.min_length : 1);
  }

  [[nodiscard]] Nfa matching(const Problem& problem, const SearchItem& item) const {
    return within_distance(
        item.nfa,
        problem.matching == 'G' && !transposes ? Metric::Levenshtein : problem.metric().value(),
        item.k);
  }

  [[nodiscard]] Nfa nature(const Nfa& nfa) const {
    Nfa result = scattered(nfa);
    for (const State state : may_trail ? StateSet(result.finals) : StateSet{})
      result.finals.insert(*result.epsilon[state].begin());
    return result;
  }

  [[nodiscard]] Matches search(const Input& input) const {
    const Problem& problem = problem_of(input);
    std::vector<Nfa> occurrences;
    for (SearchItem item : items_with_other(input)) {
      if (problem.importance == 'D') item.nfa = importance(item.nfa);
      if (problem.integrity == 'S') item.nfa = integrity(problem, item);
      if (problem.matching != 'E') item.nfa = matching(problem, item);
      occurrences.push_back(problem.nature == 'Q' ? nature(item.nfa) : at_least(item.nfa, 1));
      if (!has_gaps && occurrences.size() == 2)
        occurrences = {concatenation(occurrences[0], occurrences[1])};
    }
    return as_matches(accepted_prefixes(in_sequence(occurrences), input.word("text")));
  }
};

// One for each part.
std::vector<Symptom> answers_by(Variant variant) {
  const auto parts = [=](const Input& in) {
    return numbered(variant.integrity(problem_of(in), first_item(in)));
  };
  return {
      {"dont_care",
       [=](const Input& in) { return numbered(variant.importance(first_item(in).nfa)); }},
      {"factors", parts},
      {"subsequences", parts},
      {"within_distance",
       [=](const Input& in) { return numbered(variant.matching(problem_of(in), first_item(in))); }},
      {"scattered", [=](const Input& in) { return numbered(variant.nature(first_item(in).nfa)); }},
      {"search_ends", [=](const Input& in) { return variant.search(in); }}};
}

std::vector<Part> parts() {
  const std::vector<Symptom> right = answers_by({});
  const auto step = [&](std::size_t i, void (*call)(const Input&, Request&),
                        bool (*applies)(const Input&)) {
    return Part{.function = right[i].function,
                .title = "the NFA",
                .call = call,
                .given = first_nfa,
                .read = read_nfa,
                .expected = right[i].model,
                .judge = same_words,
                .applies = applies};
  };
  return {step(0, call_with_nfa, [](const Input& in) { return problem_of(in).importance == 'D'; }),
          step(1, call_with_length,
               [](const Input& in) { return problem_of(in).code().starts_with("SS"); }),
          step(2, call_with_length,
               [](const Input& in) { return problem_of(in).code().starts_with("QS"); }),
          step(3, call_with_metric, [](const Input& in) { return problem_of(in).matching != 'E'; }),
          step(4, call_with_nfa, [](const Input& in) { return problem_of(in).nature == 'Q'; }),
          {.function = "search_ends",
           .title = "the search",
           .call = call_search,
           .read = read_ends,
           .expected = [](const Input& in) { return as_matches(ends_of(in)); },
           .judge = same_matches,
           .is_too_large = [](const Input& in) { return report_of(in) != All; },
           .if_slow = "Put the steps together as NFAs, and run the result with one set of states. "
                      "Its DFA, or a list of its words, is far too large."}};
}

// ---- On paper

// What each letter means, in the order in which they are applied.
Strings meanings(const Problem& problem) {
  static const std::map<char, std::string> numbers{{'O', "One pattern is sought."},
                                                   {'F', "Any of a set of patterns is sought."},
                                                   {'I', "Any word of a regex is sought."}};
  static const std::map<char, std::string> matchings{
      {'E', "No error is allowed."},
      {'R', "Up to k replacements are allowed."},
      {'D', "Up to k deletions, insertions and replacements are allowed."},
      {'G',
       "Up to k deletions, insertions, replacements and transpositions are allowed, but no two on "
       "one symbol."}};
  const std::string part = problem.nature == 'Q' ? "subsequence" : "factor";
  return {numbers.at(problem.number),
          problem.importance == 'D' ? "A ? in it stands for any one symbol."
                                    : "Every symbol of it counts.",
          problem.integrity == 'S'
              ? fmt::format("Any {} of it with at least min_length symbols will do.", part)
              : "All of it has to occur.",
          matchings.at(problem.matching),
          fmt::format("An occurrence is a non-empty {} of the text, and ends with its last symbol.",
                      part),
          problem.instances == 'S' ? "The items have to occur in order and without overlap, and "
                                     "the last one's end is reported."
                                   : "It may begin anywhere."};
}

Steps steps(const Input& input) {
  const Problem& problem = problem_of(input);
  const Strings texts = meanings(problem);
  const std::string letters{problem.number,   problem.importance, problem.integrity,
                            problem.matching, problem.nature,     problem.instances};
  std::vector<std::vector<Nfa>> stages(letters.size());
  for (const SearchItem& item : items_with_other(input)) {
    const Stages after = stages_of(problem, item);
    for (std::size_t i = 0; const Nfa& nfa : {item.nfa, after.importance, after.integrity,
                                              after.matching, after.nature})
      stages[i++].push_back(nfa);
  }
  stages.back() = {nfa_of(input)};
  Steps steps;
  for (const char* question :
       {"number", "importance", "integrity", "matching", "nature", "instances"}) {
    const std::size_t i = steps.size();
    Step& step = steps.emplace_back(
        Step{fmt::format("The {}: {}", question, letters[i]), {Paragraph{texts[i]}}, {}});
    for (std::size_t item = 0; item < stages[i].size(); ++item) {
      const Nfa& nfa = stages[i][item];
      const std::string whose = stages[i].size() > 1 ? fmt::format("Item {}", item + 1) : "That";
      if (nfa.size() <= 16) {
        step.state.push_back(figure_named("", numbered(nfa)));
      } else {
        step.working.emplace_back(
            Paragraph{fmt::format("{} takes an NFA of {} states.", whose, nfa.size())});
      }
    }
  }
  steps.push_back({"The run",
                   {Paragraph{"A match ends wherever a final state of that NFA is active."}},
                   {outcome(input)}});
  return steps;
}

Paper paper() {
  const auto instructions = [](const Input& input) {
    static const Strings reports{"", " Give only the first.", " Give only the first.",
                                 " After each end, start afresh with the rest of the text."};
    return fmt::format("Solve this search problem. {} {}{}", join(meanings(problem_of(input)), " "),
                       how_to_write_ends, reports[report_of(input)]);
  };
  const auto symbols = [](const Input& input) {
    const std::size_t ends = ends_of(input).size();
    return ends < 2 || 2 * ends > input.word("text").size() ? 0 : length(input.word("text"));
  };
  return {.instructions = instructions,
          .questions = {matches_question("search_ends", 1, false)},
          .size = symbols,
          .size_unit = "symbols in the text",
          .usual_size = {9, 12},
          .given =
              [](const Input& in) {
                return in.figures({"problem", "text"});
              },
          .has_kinds = true};
}

}  // namespace

Construction search_problem_entry() {
  return {
      .id = "search-problem",
      .signature = problem_input(),
      .solve = solve,
      .generate = generate,
      .parts = parts(),
      .mistakes =
          {
              {"question-mark-optional", "letting ? stand for nothing too",
               "It stands for exactly one symbol.", answers_by({.may_skip_question_marks = true})},
              {"min-length-ignored", "accepting parts of any length",
               "The automaton has to count the symbols that it has read, up to min_length.",
               answers_by({.heeds_length = false})},
              {"no-transposition", "treating G like D",
               "Under G, two symbols in swapped order are one error.",
               answers_by({.transposes = false})},
              {"trailing-symbols-allowed",
               "letting a scattered occurrence go on after its last symbol",
               "It ends with that symbol. A state in which the automaton waits cannot be final.",
               answers_by({.may_trail = true})},
              {"items-adjacent",
               "allowing nothing between the items of a sequence",
               "They have to come in order, but need not touch.",
               {answers_by({.has_gaps = false}).back()}},
          },
      .paper = paper(),
      .steps = steps,
      .solution = [](const Input& in) {
        return Document{SideBySide{figure_named("the NFA", numbered(nfa_of(in)))},
                        SideBySide{outcome(in)}};
      }};
}

}  // namespace trellis::grader
