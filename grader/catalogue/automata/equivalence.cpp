#include "trellis/automata/equivalence.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"
#include "trellis/automata/isomorphism.hpp"

namespace trellis::grader {
namespace {

constexpr const char* compare = "compare_languages";

Input two_dfas(const Nfa& a = {}, const Nfa& b = {}) {
  return {{"a", Deterministic{numbered(a)}}, {"b", Deterministic{numbered(b)}}};
}

Dfa dfa_of(const Input& input, std::string_view key) { return input.get<Deterministic>(key).dfa(); }

Witness witness_of(const Input& input) {
  return {shortest_difference(dfa_of(input, "a"), dfa_of(input, "b"))};
}

// The DFA that stands in for an NFA or a regex is not what was asked about.
bool are_dfas(const Input& input) {
  return !input.get<Deterministic>("a").is_converted && !input.get<Deterministic>("b").is_converted;
}

bool are_isomorphic(const Input& input) {
  return isomorphism(dfa_of(input, "a"), dfa_of(input, "b")).has_value();
}

Scalar isomorphic(bool truth) { return truth_named("isomorphic(a, b)", truth); }

Data solve(const Input& input) {
  const std::optional<Word> word = witness_of(input).word;
  return Data::map({{"equivalent", !word},
                    {"witness", word ? Data(spelt_out(*word, input.alphabet())) : Data()},
                    {"isomorphic", are_dfas(input) ? Data(are_isomorphic(input)) : Data()}});
}

// Mostly two forms of one DFA, one of them a little damaged.
Input generate(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(group == Group::Edge ? 1 : 2, 2);
  const int scale = group == Group::Large ? 25 : 1;
  const int states = random.between(group == Group::Edge ? 1 : 2 * scale, 5 * scale);
  const Nfa a = random_dfa(random, alphabet, states, number % 2 == 0 ? 0 : 20);
  Nfa b = with_twins(random, a, number % 5 == 0 ? 0 : random.between(0, 2 * scale));
  const State where = number % 4 == 0 ? b.start : random.between(b.size() / 2, b.size() - 1);
  const Symbol symbol = random.symbol(alphabet);
  if (number % 5 == 1 && b.finals.erase(where) == 0) b.finals.insert(where);
  if (number % 5 == 2) b.next[where][symbol] = {random.below(b.size())};
  if (number % 5 == 3) b.next[where].erase(symbol);
  if (group == Group::Edge && number % 3 == 0) {  // a symbol that the other lacks
    b.alphabet += U'0';
    if (number % 2 == 0) b.next[where]['0'] = {b.start};
  }
  b = shuffled(random, b);
  return random.percent(50) ? two_dfas(a, b) : two_dfas(b, a);
}

bool tells_apart(const Input& input, const Word& word) {
  return dfa_of(input, "a").accepts(word) != dfa_of(input, "b").accepts(word);
}

Finding any_witness(const Input& input, const Answer& expected, const Answer& actual) {
  const std::optional<Word>& right = std::get<Witness>(expected).word;
  const std::optional<Word>& given = std::get<Witness>(actual).word;
  if (given && !tells_apart(input, *given)) {
    return Difference{fmt::format("Your witness is {}, but both automata {} it.",
                                  word_phrase(*given),
                                  dfa_of(input, "a").accepts(*given) ? "accept" : "reject")};
  }
  if (right.has_value() == given.has_value()) return std::nullopt;
  if (!right) return Difference{"The two are equivalent."};
  return Difference{fmt::format("The two are not equivalent: only {} accepts {}.",
                                dfa_of(input, "a").accepts(*right) ? "a" : "b",
                                word_phrase(*right))};
}

Finding shortest_witness(const Input& input, const Answer& expected, const Answer& actual) {
  if (Finding finding = any_witness(input, expected, actual)) return finding;
  const std::optional<Word>& right = std::get<Witness>(expected).word;
  const std::optional<Word>& given = std::get<Witness>(actual).word;
  if (!right || right->size() == given->size()) return std::nullopt;
  return Difference{fmt::format("The two do differ on {}, but {} is shorter.", word_phrase(*given),
                                word_phrase(*right))};
}

Answer read_comparison(const Input& /*input*/, Reply& reply) {
  const bool equivalent = reply.next<bool>();
  const Word word = reply.spelling.read(reply.next<std::string>());
  return equivalent ? Witness{} : Witness{word};
}

// The search for a witness, with the places where it goes wrong.
struct PairSearch {
  bool only_a = false;
  bool skips_missing = false;
  bool skips_start = false;

  struct Visit {
    State in_a;
    State in_b;
    Word word;
  };

  // The pairs in the order in which they are looked at. The last is the witness's, if `found`.
  [[nodiscard]] std::pair<std::vector<Visit>, bool> run(const Input& input) const {
    const Dfa a = dfa_of(input, "a");
    const Dfa b = dfa_of(input, "b");
    const Word alphabet = input.alphabet();
    std::vector<Visit> visits{{a.start(), b.start(), U""}};
    std::set<std::pair<State, State>> seen;
    if (!skips_start) seen.emplace(a.start(), b.start());
    for (std::size_t i = 0; i < visits.size(); ++i) {
      const auto [p, q, word] = visits[i];
      if (a.is_final(p) != b.is_final(q) && (a.is_final(p) || !only_a) && (i > 0 || !skips_start)) {
        visits.resize(i + 1);
        return {visits, true};
      }
      for (const Symbol symbol : alphabet) {
        const Visit next{a.next(p, symbol), b.next(q, symbol), word + symbol};
        if (skips_missing && (next.in_a == nowhere || next.in_b == nowhere)) continue;
        if (seen.emplace(next.in_a, next.in_b).second) visits.push_back(next);
      }
    }
    return {visits, false};
  }
};

Symptom searching_with(PairSearch search) {
  return {compare, [=](const Input& input) {
            const auto [visits, found] = search.run(input);
            return found ? Witness{visits.back().word} : Witness{};
          }};
}

// One of the many ways to find a longer witness: below the last symbol first.
Answer depth_first(const Input& input) {
  const Dfa a = dfa_of(input, "a");
  const Dfa b = dfa_of(input, "b");
  std::set<std::pair<State, State>> seen;
  for (std::vector<PairSearch::Visit> stack{{a.start(), b.start(), U""}}; !stack.empty();) {
    const auto [p, q, word] = stack.back();
    stack.pop_back();
    if (a.is_final(p) != b.is_final(q)) return Witness{word};
    if (!seen.emplace(p, q).second) continue;
    for (const Symbol symbol : input.alphabet())
      stack.push_back({a.next(p, symbol), b.next(q, symbol), word + symbol});
  }
  return Witness{};
}

// A search that passes over the start is wrong on the empty word alone, and is named for that.
Finding is_merely_longer(const Input& input, const Answer& expected, const Answer& actual) {
  return witness_of(input).word == U"" ? shortest_witness(input, expected, actual)
                                       : any_witness(input, expected, actual);
}

Answer with_same_numbers(const Input& input) {
  const Nfa& a = input.automaton("a").nfa;
  const Nfa& b = input.automaton("b").nfa;
  return isomorphic(a.start == b.start && a.finals == b.finals && a.next == b.next);
}

Steps steps(const Input& input) {
  require_few_steps(std::max(input.automaton("a").nfa.size(), input.automaton("b").nfa.size()));
  const auto [visits, found] = PairSearch{}.run(input);
  require_few_steps(visits.size());
  const auto name = [&](std::string_view key, State state) {
    const Automaton& automaton = input.automaton(key);
    return Cell{state == nowhere ? "-"
                                 : automaton.names[state] +
                                       (automaton.nfa.finals.contains(state) ? " (final)" : "")};
  };
  Figure pairs{.has_header = true, .rows = {{{"after"}, {"a is in"}, {"b is in"}}}};
  for (const auto& [p, q, word] : visits)
    pairs.rows.push_back({{word_text(word)}, name("a", p), name("b", q)});
  if (found) pairs.mark(static_cast<int>(visits.size()), 0);
  Steps steps{{"The pairs",
               {Paragraph{"Run the two side by side, the shorter words first. A pair of states "
                          "that has been met needs no second look."},
                SideBySide{pairs},
                Paragraph{found ? "In the last pair just one state is final."
                                : "No new pair is left, and in none is just one state final."}},
               {part_figure("equivalence", 0, input)}}};
  if (are_dfas(input) && !found) {
    steps.push_back({"Isomorphism",
                     {Paragraph{"They are isomorphic if in those pairs no state has two partners, "
                                "or a dash for one."}},
                     {part_figure("equivalence", 1, input)}});
  }
  return steps;
}

}  // namespace

Construction equivalence_entry() {
  return {
      .id = "equivalence",
      .signature = two_dfas(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = compare,
                 .title = "the languages",
                 .read = read_comparison,
                 .expected = witness_of,
                 .judge = shortest_witness,
                 .if_endless = "There are infinitely many words, but only so many pairs of states. "
                               "Look at each pair once."},
                {.function = "isomorphic",
                 .title = "isomorphic",
                 .read = read_truth,
                 .expected = [](const Input& in) { return isomorphic(are_isomorphic(in)); },
                 .judge = same_scalar,
                 .applies = are_dfas,
                 .if_slow = "There is no need to try renamings: the start states have to be "
                            "partners, and that settles the rest."}},
      .mistakes =
          {
              {"one-direction-only",
               "looking only for a word that a accepts and b rejects",
               "Two languages also differ if the second has a word more.",
               {searching_with({.only_a = true})}},
              {"missing-transition-skipped",
               "following a symbol only if both automata have a transition for it",
               "Where one has none it rejects from then on, while the other may still come to "
               "accept.",
               {searching_with({.skips_missing = true})}},
              {"empty-word-missed",
               "not comparing the start states",
               "The shortest word of all has no symbol.",
               {searching_with({.skips_start = true})}},
              {"not-shortest",
               "taking the first witness that a search finds",
               "In which order must the pairs be visited, for each to be reached by its shortest "
               "word?",
               {{compare, depth_first, is_merely_longer}}},
              {"equivalent-for-isomorphic",
               "taking equivalent automata for isomorphic",
               "A DFA and its minimal DFA have one language, but not the same states.",
               {{"isomorphic", [](const Input& in) { return isomorphic(!witness_of(in).word); }}}},
              {"same-numbers-required",
               "comparing the two tables as they stand",
               "Isomorphic automata may number their states differently.",
               {{"isomorphic", with_same_numbers}}},
          },
      .paper = {saying(
                    "Run these two DFAs side by side. Write a shortest word that just one of them "
                    "accepts, with ε for the empty word; or write none, if they are equivalent."),
                {witness_question(compare, any_witness)},
                [](const Input& in) { return length(witness_of(in).word.value_or(U"")); },
                "symbols in the witness",
                {3, 4}},
      .steps = steps};
}

}  // namespace trellis::grader
