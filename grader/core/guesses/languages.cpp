// Guesses for regexes and automata.
#include <algorithm>

#include "guesses/guesses.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/regex/syntax.hpp"

#include "judges/judges.hpp"

namespace trellis::grader {
namespace {

// In a shape, x and y are the alphabet's first two symbols, and S is any symbol.
std::optional<Regex> regex_of_shape(WordView shape, const Word& alphabet) {
  Word text;
  const auto add = [&](Symbol symbol) { text += regex_text(Regex::of(symbol)); };
  for (const Symbol sign : shape) {
    if (sign == U'x' || sign == U'y') {
      if (static_cast<std::size_t>(sign - U'x') >= alphabet.size()) return std::nullopt;
      add(alphabet[sign - U'x']);
    } else if (sign == U'S') {
      if (alphabet.empty() || alphabet.size() > 100) return std::nullopt;
      for (const Symbol symbol : alphabet) {
        text += symbol == alphabet.front() ? U'(' : U'+';
        add(symbol);
      }
      text += U')';
    } else {
      text += sign;
    }
  }
  return parse_regex(text);
}

Guess symbols_in_a_row(bool backwards) {
  return {"the question's symbols in a row",
          [backwards](const Input& input, const Answer&) -> std::optional<Answer> {
            if (!input.has("regex")) return std::nullopt;
            Word symbols = symbols_in_order(input.regex());
            if (backwards) std::reverse(symbols.begin(), symbols.end());
            Regex regex = Regex::epsilon();
            for (const Symbol symbol : symbols) regex = Regex::concat(regex, Regex::of(symbol));
            return regex;
          }};
}

// With the same operators, and its symbols taken from the back of `symbols`.
Regex refilled(const Regex& regex, Word& symbols) {
  if (regex.kind() == Regex::Kind::Star) return Regex::star(refilled(regex.inside(), symbols));
  if (regex.kind() == Regex::Kind::Literal) {
    const Symbol last = symbols.back();
    symbols.pop_back();
    return Regex::of(last);
  }
  if (regex.kind() != Regex::Kind::Union && regex.kind() != Regex::Kind::Concat) return regex;
  const Regex left = refilled(regex.left(), symbols);
  const Regex right = refilled(regex.right(), symbols);
  return regex.kind() == Regex::Kind::Union ? Regex::union_of(left, right)
                                            : Regex::concat(left, right);
}

std::optional<Answer> with_symbols_backwards(const Input& input, const Answer& /*right*/) {
  if (!input.has("regex") || input.is<RegexSource>("regex") || input.regex().size() > 1000)
    return std::nullopt;
  Word symbols = symbols_in_order(input.regex());
  return refilled(input.regex(), symbols);
}

// An automaton with two states, by where each goes on `special` and on any other symbol.
struct TwoStates {
  std::array<State, 2> on_special;
  std::array<State, 2> on_others;
  State final;
};

Nfa as_nfa(const TwoStates& shape, const Word& alphabet, Symbol special) {
  Nfa nfa = blank_nfa(alphabet, 2);
  nfa.finals = {shape.final};
  for (State state = 0; state < 2; ++state) {
    for (const Symbol symbol : alphabet) {
      const State to = (symbol == special ? shape.on_special : shape.on_others)[state];
      if (to != nowhere) nfa.next[state][symbol] = {to};
    }
  }
  return nfa;
}

Nfa chain_of(const Word& word, const Word& alphabet) {
  Nfa nfa = blank_nfa(alphabet, length(word) + 1);
  for (State state = 0; state < length(word); ++state) {
    if (alphabet.find(word[state]) != Word::npos) nfa.next[state][word[state]] = {state + 1};
  }
  nfa.finals = {length(word)};
  return nfa;
}

void add_copies(const Input& input, const Word& alphabet, std::vector<GuessedAutomaton>& all) {
  for (Automaton& given : input.automata()) {
    all.push_back({"the question's automaton, copied", given.nfa, true});
    std::ranges::fill(given.nfa.epsilon, StateSet{});
    all.push_back({"the question's automaton without its ε-edges", given.nfa, true});
  }
  constexpr const char* chain = "the question's symbols in a chain";
  if (input.has("pattern") || input.has("patterns")) {
    Nfa nfa =
        chain_of(input.has("pattern") ? input.word("pattern")
                                      : std::ranges::max(input.patterns().words, {}, &Word::size),
                 alphabet);
    all.push_back({chain, nfa, true});
    nfa.add_edges(0, alphabet, 0);
    all.push_back({chain, nfa, true});
  }
  if (!input.has("regex")) return;
  Nfa nfa = chain_of(symbols_in_order(input.regex()), alphabet);
  all.push_back({chain, nfa, true});
  for (State state = 0; state < nfa.size(); ++state) nfa.add_edges(state, alphabet, state);
  all.push_back({chain, nfa, true});
}

// In the form of `right`.
Answer automaton_answer(const Input& input, const Answer& right, Nfa nfa) {
  if (std::holds_alternative<Trellis>(right)) {
    const std::vector<int> levels(nfa.size());
    return Trellis{std::move(nfa), levels, {}};
  }
  const bool has_its_states = input.has("automaton") && input.automaton().nfa.size() == nfa.size();
  return has_its_states ? Automaton{std::move(nfa), input.automaton().names}
                        : numbered(std::move(nfa));
}

// Each state is its own subset, and of several targets the first is taken.
std::optional<Answer> copied_as_subsets(const Input& input, const Answer& /*right*/) {
  if (!input.has("automaton")) return std::nullopt;
  const Nfa& nfa = input.automaton().nfa;
  SubsetDfa copy{Dfa(nfa.alphabet), {}};
  std::map<StateSet, State> number;
  const auto state_of = [&](const StateSet& targets) {
    const StateSet set = targets.empty() ? targets : StateSet{*targets.begin()};
    const auto [entry, is_new] = number.try_emplace(set, copy.dfa.size());
    if (is_new) {
      copy.dfa.add_state(any_final(nfa, set));
      copy.labels.push_back(set);
    }
    return entry->second;
  };
  for (State state = state_of({nfa.start}); state < copy.dfa.size(); ++state) {
    for (const Symbol symbol : nfa.alphabet)
      copy.dfa.set_next(state, symbol, state_of(successors(nfa, copy.labels[state], symbol)));
  }
  return copy;
}

// The right start state, from which every symbol leads back to it, or else to one more state.
template <class Label>
Guess start_alone(std::optional<Label> second, bool is_second_final) {
  return {"little more than the start state", [=](const Input&, const Answer& answer) {
            const auto& right = std::get<LabelledDfa<Label>>(answer);
            LabelledDfa<Label> guess{Dfa(right.dfa.alphabet()), {right.labels[right.dfa.start()]}};
            State to = guess.dfa.add_state(right.dfa.is_final(right.dfa.start()));
            if (second) {
              to = guess.dfa.add_state(is_second_final);
              guess.labels.push_back(*second);
            }
            for (State from = 0; from < guess.dfa.size(); ++from) {
              for (const Symbol symbol : guess.dfa.alphabet()) guess.dfa.set_next(from, symbol, to);
            }
            return guess;
          }};
}

}  // namespace

Guesses regex_guesses() {
  Guesses guesses;
  for (const WordView shape : {U"∅", U"ε", U"x", U"y", U"S", U"S*", U"SS*", U"x*", U"y*", U"S*x",
                               U"S*y", U"xS*", U"yS*", U"S*xS*", U"S*yS*", U"(xy)*", U"x*y*"}) {
    guesses.push_back({"one of the plainest regexes",
                       [shape](const Input& input, const Answer&) -> std::optional<Answer> {
                         return regex_of_shape(shape, all_but(input.alphabet(), other_symbol));
                       }});
  }
  guesses.push_back(symbols_in_a_row(false));
  guesses.push_back(symbols_in_a_row(true));
  guesses.push_back(
      {"the question's regex with its symbols in another order", with_symbols_backwards, true});
  // What is given in another notation cannot be copied.
  guesses.push_back({"the question's regex, copied",
                     [](const Input& input, const Answer&) -> std::optional<Answer> {
                       if (!input.has("regex") || input.is<RegexSource>("regex"))
                         return std::nullopt;
                       return input.regex();
                     },
                     true});
  return guesses;
}

std::vector<GuessedAutomaton> guessed_automata(const Input& input, const Word& alphabet) {
  std::vector<GuessedAutomaton> all;
  Nfa one = blank_nfa(alphabet, 1);
  all.push_back({"an automaton that accepts nothing", one});
  one.finals = {0};
  all.push_back({"an automaton that accepts the empty word alone", one});
  one.add_edges(0, alphabet, 0);
  all.push_back({"an automaton that accepts every word", one});
  add_copies(input, alphabet, all);

  constexpr const char* small = "one of the plainest automata";
  for (const TwoStates& shape : {TwoStates{{1, 1}, {1, 1}, 1},   // not the empty word
                                 TwoStates{{1, 0}, {1, 0}, 0},   // an even length
                                 TwoStates{{1, 0}, {1, 0}, 1}})  // an odd length
    all.push_back({small, as_nfa(shape, alphabet, 0)});
  for (const Symbol special : alphabet.substr(0, 3)) {
    for (const TwoStates& shape : {TwoStates{{1, 1}, {0, 0}, 1},        // ends in it
                                   TwoStates{{1, 1}, {nowhere, 1}, 1},  // begins with it
                                   TwoStates{{1, 1}, {0, 1}, 1},        // contains it
                                   TwoStates{{0, 1}, {1, 1}, 0}})       // has no other
      all.push_back({small, as_nfa(shape, alphabet, special)});
  }
  return all;
}

bool has_a_guessed_language(const Input& input, const Answer& answer) {
  if (std::holds_alternative<Regex>(answer)) {
    return std::ranges::any_of(guesses_like(answer), [&](const Guess& guess) {
      const std::optional<Answer> regex = guess.answer(input, answer);
      return regex && !same_language(input, answer, *regex);
    });
  }
  // A copy is right only if it needs no more states, as for a DFA that is minimal already.
  const Nfa nfa = automaton_of(answer).nfa;
  return std::ranges::any_of(guessed_automata(input, nfa.alphabet),
                             [&](const GuessedAutomaton& guess) {
                               return guess.nfa.size() <= nfa.size() + (guess.is_copy ? 0 : 2) &&
                                      !shortest_difference(guess.nfa, nfa);
                             });
}

Guesses automaton_guesses() {
  constexpr std::size_t copies_and_single_states = 7;
  Guesses guesses;
  for (std::size_t index = 0; index < copies_and_single_states; ++index) {
    guesses.push_back({index < 3 ? "an automaton with one state" : "a copy of the question",
                       [index](const Input& input, const Answer& right) -> std::optional<Answer> {
                         const auto all = guessed_automata(input, automaton_of(right).nfa.alphabet);
                         if (index >= all.size() || (index >= 3 && !all[index].is_copy))
                           return std::nullopt;
                         return automaton_answer(input, right, all[index].nfa);
                       }});
  }
  guesses.push_back({"all states in every cell",
                     [](const Input& input, const Answer& right) -> std::optional<Answer> {
                       const Nfa shape = automaton_of(right).nfa;
                       if (shape.size() > 30) return std::nullopt;
                       Nfa nfa = blank_nfa(shape.alphabet, shape.size());
                       nfa.start = shape.start;
                       for (State from = 0; from < nfa.size(); ++from) {
                         nfa.finals.insert(from);
                         for (State to = 0; to < nfa.size(); ++to)
                           nfa.add_edges(from, nfa.alphabet, to);
                       }
                       return automaton_answer(input, right, nfa);
                     }});
  return guesses;
}

Guesses subset_guesses() {
  return {{"the question's automaton, copied", copied_as_subsets},
          start_alone<StateSet>(std::nullopt, false),
          start_alone<StateSet>(StateSet{}, false)};
}

Guesses derivative_guesses() {
  return {start_alone<Regex>(std::nullopt, false), start_alone<Regex>(Regex(), false),
          start_alone<Regex>(Regex::epsilon(), true)};
}

}  // namespace trellis::grader
