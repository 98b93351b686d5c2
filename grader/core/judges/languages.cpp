// The judges of regexes and automata.
#include <fmt/format.h>

#include "formats/unicode.hpp"
#include "judges/judges.hpp"
#include "trellis/automata/equivalence.hpp"
#include "trellis/regex/derivative.hpp"
#include "trellis/regex/equivalence.hpp"

namespace trellis::grader {
namespace {

constexpr int max_pairs = 200'000;

// A place where two DFAs stand after the same word, and the transition that led there.
struct Meeting {
  Word word;
  State right;
  State given;
  Focus from_right{};
  Focus from_given{};
};

// Runs two DFAs side by side, breadth-first, until `differ` finds something at a pair of states.
Finding walk(const Dfa& right, const Dfa& given, const auto& differ) {
  std::vector<Meeting> queue{{U"", right.start(), given.start(), {right.start()}, {given.start()}}};
  std::set<std::pair<State, State>> seen{{right.start(), given.start()}};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const Meeting here = queue[i];
    if (Finding finding = differ(here)) return finding;
    if (std::ssize(queue) > max_pairs) throw LimitExceeded("it has far too many states");
    for (int column = 0; column < length(right.alphabet()); ++column) {
      const Symbol symbol = right.alphabet()[column];
      const Meeting next{here.word + symbol,
                         right.next(here.right, symbol),
                         given.next(here.given, symbol),
                         {here.right, column},
                         {here.given, column}};
      if (seen.emplace(next.right, next.given).second) queue.push_back(next);
    }
  }
  return std::nullopt;
}

Finding wrong_finality(const Dfa& right, const Dfa& given, const Meeting& at,
                       const std::string& state) {
  if (right.is_final(at.right) == given.is_final(at.given)) return std::nullopt;
  return Difference{
      fmt::format("State {} should {}be final.", state, right.is_final(at.right) ? "" : "not "),
      {at.right},
      {at.given}};
}

// The first state that no word leads to and that `is_dead` does not excuse.
State first_unreachable(const Dfa& dfa, const auto& is_dead) {
  StateSet reached;
  walk(dfa, dfa, [&](const Meeting& at) {
    reached.insert(at.given);
    return Finding{};
  });
  for (State state = 0; state < dfa.size(); ++state) {
    if (!reached.contains(state) && (!is_dead(state) || dfa.is_final(state))) return state;
  }
  return nowhere;
}

// Adds the shortest word that shows the fault, and has that word, or else `local`, traced.
Difference with_witness(Difference difference, const Word& local, const Dfa& right,
                        const Dfa& given) {
  const std::optional<Word> witness = shortest_difference(right, given);
  if (witness) {
    difference.reason += " " + misjudged_sentence(*witness, given.accepts(*witness));
  } else {
    difference.reason += " The language is right, but what the states stand for counts too.";
  }
  difference.in_expected.path = difference.in_actual.path = witness.value_or(local);
  return difference;
}

Finding compare_regexes(const Regex& right, const Regex& given) {
  const std::optional<Word> witness = shortest_difference(right, given, max_pairs);
  if (!witness) return std::nullopt;
  const bool matched = Derivatives(Laws::MultiplyOut).of(given, *witness).nullable();
  return Difference{fmt::format("Your regex {} {}, but it should{}.",
                                matched ? "matches" : "does not match", word_phrase(*witness),
                                matched ? " not" : "")};
}

template <class Label>
Label label_of(const LabelledDfa<Label>& answer, State state) {
  return state == nowhere ? Label{} : answer.labels[state];
}

}  // namespace

std::string misjudged_sentence(const Word& shortest, bool is_accepted) {
  return fmt::format("Your automaton {} {}, which it should {}; no shorter word shows a fault.",
                     is_accepted ? "accepts" : "rejects", word_phrase(shortest),
                     is_accepted ? "reject" : "accept");
}

Finding same_language(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  return compare_regexes(std::get<Regex>(expected), std::get<Regex>(actual));
}

Finding same_subsets(const Input& input, const Answer& expected, const Answer& actual) {
  const auto& right = std::get<SubsetDfa>(expected);
  const auto& given = std::get<SubsetDfa>(actual);
  const auto name = [&](const SubsetDfa& answer, State state) {
    return subset_text(input, label_of(answer, state));
  };

  Word local;
  const Finding finding = walk(right.dfa, given.dfa, [&](const Meeting& at) -> Finding {
    local = at.word;
    if (label_of(right, at.right) == label_of(given, at.given)) {
      return wrong_finality(right.dfa, given.dfa, at, name(right, at.right));
    }
    const std::string what =
        at.word.empty() ? "The start state should be"
                        : fmt::format("From {}, the symbol {} should lead to",
                                      name(right, at.from_right.row), symbol_text(at.word.back()));
    return Difference{fmt::format("{} {}; you have {}.", what, name(right, at.right),
                                  at.given == nowhere ? "no transition" : name(given, at.given)),
                      at.from_right, at.from_given};
  });
  if (finding) return with_witness(*finding, local, right.dfa, given.dfa);

  std::map<StateSet, State> first_with;
  for (State state = 0; state < given.dfa.size(); ++state) {
    const auto [first, is_new] = first_with.emplace(given.labels[state], state);
    if (is_new) continue;
    return Difference{fmt::format("Your states {} and {} both stand for {}; a subset is one state.",
                                  first->second, state, name(given, state)),
                      {},
                      {state}};
  }
  const State spare =
      first_unreachable(given.dfa, [&](State q) { return given.labels[q].empty(); });
  if (spare == nowhere) return std::nullopt;
  return Difference{fmt::format("No word leads to your state {}; build only the subsets that are "
                                "reached.",
                                name(given, spare)),
                    {},
                    {spare}};
}

Finding same_derivatives(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const auto& right = std::get<DerivativeDfa>(expected);
  const auto& given = std::get<DerivativeDfa>(actual);
  const int last_column = length(right.dfa.alphabet());

  Word local;
  const Finding finding = walk(right.dfa, given.dfa, [&](const Meeting& at) -> Finding {
    local = at.word;
    const Finding in_regex = compare_regexes(label_of(right, at.right), label_of(given, at.given));
    if (!in_regex) return wrong_finality(right.dfa, given.dfa, at, std::to_string(at.given));
    const std::string due = fmt::format("The derivative by {} is {}", word_phrase(at.word),
                                        shortened(regex_phrase(label_of(right, at.right)), 100));
    if (at.given == nowhere) {
      return Difference{due + ", but your automaton has no transition there.", at.from_right,
                        at.from_given};
    }
    return Difference{fmt::format("{}; that word leads to your state {}, which stands for {}.", due,
                                  at.given, shortened(regex_phrase(given.labels[at.given]), 100)),
                      {at.right, last_column},
                      {at.given, last_column}};
  });
  if (finding) return with_witness(*finding, local, right.dfa, given.dfa);

  const State spare = first_unreachable(
      given.dfa, [&](State q) { return !compare_regexes(Regex::empty_set(), given.labels[q]); });
  if (spare == nowhere) return std::nullopt;
  return Difference{fmt::format("No word leads to your state {}; build only the derivatives that "
                                "are reached.",
                                spare),
                    {},
                    {spare}};
}

}  // namespace trellis::grader
