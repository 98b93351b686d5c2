#include "trellis/search/pattern_nfa.hpp"
#include <fmt/core.h>
#include <algorithm>
#include <array>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/working.hpp"
#include "paper/automaton_questions.hpp"

namespace trellis::grader {
namespace {

enum Kind {
  Exact,
  EndsWith,
  Contains,
  Subsequence,
  SubsequenceSearch,
  Altered,
  Factors,
  Subsequences
};

struct Recipe {
  const char* name;
  Nfa (*build)(WordView, const Word&);
  const char* language;
  const char* change;  // to the chain
};

constexpr std::array<Recipe, 8> recipes{
    {{"exact", exact_nfa, "just the pattern",
      "Nothing is added: the chain accepts the pattern alone."},
     {"ends-with", ends_with_nfa, "the words that end with the pattern",
      "The start loops on every symbol, so the pattern may begin anywhere."},
     {"contains", contains_nfa, "the words that contain the pattern",
      "The start and the final state loop on every symbol, so anything may come before and after."},
     {"contains-subsequence", contains_subsequence_nfa,
      "the words that contain the pattern as a subsequence",
      "Every state loops on every symbol, so anything may come in between too."},
     {"subsequence-search", subsequence_search_nfa,
      "searching for the pattern as a subsequence: its start waits on every symbol, its final "
      "state on none, and the others on all but the one that they want",
      "The start waits on every symbol, and each inner state on all but the one that it wants."},
     {"altered-subsequence", nullptr,
      "the words that contain the pattern as a subsequence once at most k of its symbols are "
      "altered",
      "Every state loops on every symbol. There is a copy for each number of alterations, and any "
      "symbol leads diagonally into the next."},
     {"factors", factors_nfa, "the non-empty factors of the pattern",
      "There is a chain for each suffix, in which every state but the first is final. ε-edges lead "
      "from the beginning of each to that of the next."},
     {"subsequences", subsequences_nfa, "the non-empty subsequences of the pattern",
      "There is a chain for each suffix, in which every state but the first is final. An ε-edge "
      "into the next chain skips a symbol."}}};

Choice kind_choice(std::size_t kind = 0) {
  Choice choice{{}, kind};
  for (const Recipe& recipe : recipes) choice.names.emplace_back(recipe.name);
  return choice;
}

Kind kind_of(const Input& input) { return static_cast<Kind>(input.get<Choice>("kind").index); }

std::string function_of(Kind kind) { return replace_all(recipes[kind].name, "-", "_") + "_nfa"; }

void settle(Input& input) {
  settle_alphabet(input);
  if (input.has("k") == (kind_of(input) == Altered)) return;
  throw Objection{"k", input.has("k") ? "only altered-subsequence has a k; leave it out"
                                      : "say how many symbols may be altered with 'k'"};
}

Automaton automaton_for(const Input& input) {
  const Word& pattern = input.word("pattern");
  if (kind_of(input) >= Altered && pattern.size() > 500)
    throw LimitExceeded("the pattern has more than 500 symbols");
  if (kind_of(input) == Altered)
    return numbered(altered_subsequence_nfa(pattern, input.number("k"), input.alphabet()));
  return numbered(recipes[kind_of(input)].build(pattern, input.alphabet()));
}

int most_states(const Input& input) {
  const int m = length(input.word("pattern"));
  if (kind_of(input) > Altered) return (m + 1) * (m + 2) / 2;
  return (m + 1) * (kind_of(input) == Altered ? input.number("k") + 1 : 1);
}

std::string too_many_states(const Input& input, const Automaton& /*right*/,
                            const Automaton& given) {
  return excess_states(given, most_states(input));
}

Input generate(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(group == Group::Edge ? 1 : 2, 4);
  const Word used = alphabet.substr(0, random.between(1 + length(alphabet) / 3, length(alphabet)));
  const int least = group == Group::Edge ? 1 : group == Group::Large ? 7 : 2;
  const Word pattern = random.word(used, least, least + (group == Group::Small ? 3 : 2));
  Input input{{"kind", kind_choice(number % recipes.size())},
              {"pattern", Pattern{pattern}},
              alphabet_field(alphabet)};
  if (kind_of(input) == Altered)
    input = input.with(
        {"k", Number{random.between(group == Group::Edge ? 0 : 1, std::min(2, length(pattern))), 0,
                     1000}});
  return input.settled_by(settle);
}

template <Kind kind>
Part part() {
  return {.function = function_of(kind),
          .title = "the NFA",
          .uses = {"pattern", "k", "alphabet"},
          .read = read_nfa,
          .expected = automaton_for,
          .judge = same_words_and<too_many_states>,
          .applies = [](const Input& in) { return kind_of(in) == kind; },
          .is_too_large =
              [](const Input& in) {
                return in.has("k") && in.number("k") > length(in.word("pattern"));
              }};
}

// `change` makes the mistake in the right automaton of each of `kinds`.
std::vector<Symptom> but(const std::vector<Kind>& kinds, Nfa (*change)(const Input&, Nfa)) {
  std::vector<Symptom> symptoms;
  symptoms.reserve(kinds.size());
  for (const Kind kind : kinds)
    symptoms.push_back({function_of(kind), [=](const Input& in) {
                          return numbered(change(in, automaton_for(in).nfa));
                        }});
  return symptoms;
}

Nfa without_first_in_loop(const Input& input, Nfa nfa) {
  return without_loops(std::move(nfa), 0, input.word("pattern").substr(0, 1));
}

Nfa without_final_loop(const Input& input, Nfa nfa) {
  return without_loops(std::move(nfa), length(input.word("pattern")), input.alphabet());
}

Nfa always_waiting(const Input& input, Nfa nfa) {
  for (State state = 0; state + 1 < nfa.size(); ++state)
    nfa.add_edges(state, input.alphabet(), state);
  return nfa;
}

Nfa with_own_symbols_only(const Input& input, Nfa nfa) {
  Word others = input.alphabet();
  std::erase_if(others,
                [&](Symbol symbol) { return input.word("pattern").find(symbol) != Word::npos; });
  for (State state = 0; state < nfa.size(); ++state) nfa = without_loops(nfa, state, others);
  return nfa;
}

Nfa with_final_start(const Input& /*input*/, Nfa nfa) {
  nfa.finals.insert(nfa.start);
  return nfa;
}

Steps steps(const Input& input) {
  const Automaton result = automaton_for(input);
  require_few_steps(result.nfa.size());
  return {{"The chain",
           {Paragraph{"In state i, the first i symbols of the pattern have been read."}},
           {figure_named("", numbered(exact_nfa(input.word("pattern"), input.alphabet())))}},
          {"The NFA", {Paragraph{recipes[kind_of(input)].change}}, {figure_named("", result)}}};
}

Paper paper() {
  const auto instructions = [](const Input& input) {
    return fmt::format("Build an NFA for {}. Use at most {} states, with or without ε-edges. {}",
                       recipes[kind_of(input)].language, most_states(input), how_to_write_an_nfa);
  };
  std::vector<Question> questions;
  for (int kind = Exact; kind <= Subsequences; ++kind)
    questions.push_back(
        automaton_question(function_of(static_cast<Kind>(kind)), 1, {.rule = too_many_states}));
  return {
      .instructions = instructions,
      .questions = questions,
      .size =
          [](const Input& in) { return kind_of(in) == Exact ? 0 : automaton_for(in).nfa.size(); },
      .size_unit = "states",
      .usual_size = {5, 9},
      .has_kinds = true};
}

}  // namespace

Construction pattern_nfa_entry() {
  return {
      .id = "pattern-nfa",
      .signature = Input{{"kind", kind_choice()},
                         {"pattern", Pattern{}},
                         alphabet_field(),
                         {"k", Number{0, 0, 1000}, Presence::Optional}}
                       .settled_by(settle),
      .solve = [](const Input& in) { return automaton_data(automaton_for(in)); },
      .generate = generate,
      .parts = {part<Exact>(), part<EndsWith>(), part<Contains>(), part<Subsequence>(),
                part<SubsequenceSearch>(), part<Altered>(), part<Factors>(), part<Subsequences>()},
      .mistakes =
          {
              {"start-loop-omits-first",
               "leaving the pattern's first symbol out of the start's loop",
               "That symbol may also belong to a false beginning. An NFA can have both edges.",
               but({EndsWith, Contains}, without_first_in_loop)},
              {"no-final-loop", "stopping in the final state",
               "A word that contains the pattern may go on after it.",
               but({Contains, Subsequence}, without_final_loop)},
              {"waits-on-everything", "letting a state wait on the symbol that it wants",
               "In the search NFA an inner state takes its symbol as soon as that comes.",
               but({SubsequenceSearch}, always_waiting)},
              {"loops-on-pattern-only", "looping on the pattern's own symbols only",
               "Σ is the whole alphabet, which may have symbols that the pattern lacks.",
               but({EndsWith, Contains, Subsequence, SubsequenceSearch, Altered},
                   with_own_symbols_only)},
              {"empty-word-accepted", "accepting the empty word",
               "Only the non-empty parts count. Can your start reach a final state by ε-edges "
               "alone?",
               but({Factors, Subsequences}, with_final_start)},
          },
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
