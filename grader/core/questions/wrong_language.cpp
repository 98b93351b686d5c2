#include "questions/wrong_language.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "guesses/guesses.hpp"
#include "judges/language_distance.hpp"
#include "judges/resemblance.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

constexpr double best_wrong_credit = 0.9;
constexpr int max_edits = 3;

// Puts brackets around `inside` or takes them off. A star or a union that is left out takes its
// brackets with it, so new ones may come with either.
std::vector<Word> rebracketed(const Word& inside, Symbol union_sign) {
  if (inside.front() == U'(' && inside.back() == U')' && inside.find(U')') + 1 == inside.size())
    return {inside.substr(1, inside.size() - 2)};
  std::vector<Word> texts{U'(' + inside + U')', U'(' + inside + U")*"};
  if (inside.front() == U'(' && inside.back() == U')')
    texts.push_back(inside.substr(1, inside.size() - 2));
  constexpr std::size_t longest_union = 20;
  int depth = 0;
  for (std::size_t at = 1; at < inside.size() && inside.size() <= longest_union; ++at) {
    if (inside[at - 1] == U'(') ++depth;
    if (inside[at - 1] == U')') --depth;
    if (depth == 0 && inside[at] != U'*')
      texts.push_back(U'(' + Word(inside).insert(at, 1, union_sign) + U')');
  }
  return texts;
}

bool is_balanced(WordView text) {
  int depth = 0;
  for (const Symbol sign : text) {
    if (sign == U'(') ++depth;
    if (sign == U')' && --depth < 0) return false;
  }
  return depth == 0;
}

bool any_brackets_from(std::size_t at, const Word& text, Symbol union_sign,
                       const std::function<bool(const Word&)>& mends) {
  for (std::size_t end = at + 2; end <= text.size(); ++end) {
    const Word inside = text.substr(at, end - at);
    if (!is_balanced(inside) || inside.front() == U'*') continue;
    for (const Word& other : rebracketed(inside, union_sign)) {
      if (mends(Word(text).replace(at, end - at, other))) return true;
    }
  }
  return false;
}

// Each text that is one symbol or operator, one swap of neighbours, or one pair of brackets away.
// The last of `signs` is that of a union.
bool any_edit(const Word& text, const Word& signs, const std::function<bool(const Word&)>& mends) {
  for (std::size_t at = 0; at <= text.size(); ++at) {
    if (at < text.size() && mends(Word(text).erase(at, 1))) return true;
    for (const Symbol sign : signs) {
      if (mends(Word(text).insert(at, 1, sign))) return true;
      if (at < text.size() && mends(Word(text).replace(at, 1, 1, sign))) return true;
    }
    if (at + 1 < text.size() && mends(Word(text).replace(at, 2, {text[at + 1], text[at]})))
      return true;
    if (any_brackets_from(at, text, signs.back(), mends)) return true;
  }
  return false;
}

// The edits are those of the strict notation, where no + comes to mean something else by one.
bool is_one_edit_away(const Design& design, const Nfa& target, const RegexText& regex) {
  constexpr std::size_t longest = 80;
  constexpr std::size_t most_nodes = 500;
  const StrictRegex strict = strict_regex(regex.text, regex.context, regex.place);
  const Word& text = strict.text;
  if (text.size() > longest || design.alphabet.size() > 40) return false;
  // Words that were misjudged before rule most texts out without a full comparison.
  std::vector<std::pair<Word, bool>> verdicts;
  int comparisons_left = 200;
  const auto mends = [&](const Word& edited) {
    try {
      const Regex read = parsed_regex(edited, strict.syntax, design.alphabet, {});
      if (read.size() > most_nodes || is_foreign(alphabet_of(read), design.alphabet)) return false;
      const Nfa nfa = thompson(read, design.alphabet);
      const auto is_met = [&](const auto& verdict) {
        return accepts(nfa, verdict.first) == verdict.second;
      };
      if (!std::ranges::all_of(verdicts, is_met) || --comparisons_left < 0) return false;
      const std::optional<Word> word = shortest_difference(target, nfa, max_comparison_steps / 200);
      if (word) verdicts.emplace_back(*word, accepts(target, *word));
      return !word;
    } catch (const InputError&) {
      return false;
    } catch (const LimitExceeded&) {
      return false;
    }
  };
  const Word operators = strict.syntax == Syntax::Unix ? U"*+?()|" : U"*ε()+";
  return any_edit(text, all_but(design.alphabet, other_symbol) + operators, mends);
}

// Regexes count by Thompson's automaton, whose size grows with theirs.
std::vector<GuessedAutomaton> guesses_for(const Design& design, const Input& input, bool is_drawn) {
  if (is_drawn) return guessed_automata(input, design.alphabet);
  std::vector<GuessedAutomaton> all;
  for (const Guess& guess : guesses_like(Regex())) {
    const std::optional<Answer> regex = guess.answer(input, Regex());
    if (regex)
      all.push_back(
          {guess.name,
           thompson(std::get<Regex>(*regex), alphabet_of(design.alphabet + input.alphabet())),
           guess.is_copy});
  }
  return all;
}

// How many edits are as bad as no work at all: as many as the smaller of the answer and the key has
// states, but no more than it takes to mend a copy of the question.
int edits_from_no_work(const Design& design, const Nfa& target, int own_states, int edits,
                       const std::vector<GuessedAutomaton>& guesses) {
  const std::optional<Dfa> minimal = minimal_dfa(target, max_dfa_states);
  const auto* drawn = std::get_if<Automaton>(&*design.language);
  int most = std::min(own_states, std::max(minimal ? minimal->size() : max_dfa_states,
                                           drawn != nullptr ? drawn->nfa.size() : 0));
  for (const GuessedAutomaton& guess : guesses) {
    if (!guess.is_copy) continue;
    const auto mending = fewest_edits(target, numbered(over_alphabet(guess.nfa, design.alphabet)),
                                      design.kind, std::max(2, edits));
    if (mending && !mending->places.empty())
      most = std::min(most, static_cast<int>(mending->places.size()));
  }
  return most;
}

// Even where a copy of the question is one edit from right, one edit leaves half.
void credit_edits(int edits, int hopeless, Marking& marking) {
  hopeless = std::max(hopeless, 2);
  const double credit = std::min(best_wrong_credit, 1 - static_cast<double>(edits) / hopeless);
  if (edits < hopeless) marking.edits = edits;
  if (credit <= marking.own_credit.value_or(0)) return;
  marking.own_credit = credit;
  marking.basis = fmt::format("{} would mend it, and each costs one part in {}",
                              edits == 1 ? "one edit" : counted(edits, "edit"), hopeless);
}

void credit_regex_edit(const Design& design, const Nfa& target, const RegexText& regex,
                       Marking& marking) {
  const Word text = to_word(regex.text, {});
  const auto symbols = std::ranges::count_if(
      text, [&](Symbol each) { return design.alphabet.find(each) != Word::npos; });
  const std::optional<Dfa> minimal = minimal_dfa(target, max_dfa_states);
  credit_edits(1, std::min(static_cast<int>(symbols), minimal ? minimal->size() : max_dfa_states),
               marking);
  marking.remarks.emplace_back(
      Paragraph{"One symbol, operator or pair of brackets would mend it.", Paragraph::Style::Hint});
}

// Of the ways with as many edits as `first`: one that mends the form as well as the language, and
// of those the one that is most like the construction.
Mending best_mending(const Nfa& target, const LanguageAnswer& answer, AutomatonClass kind,
                     const Mending& first) {
  const auto merit = [&](const Nfa& nfa) {
    return std::pair(
        answer.faults({nfa, answer.automaton.names}).empty(),
        answer.as_constructed != nullptr ? resemblance(nfa, *answer.as_constructed) : 1.0);
  };
  auto best = merit(first.nfa);
  if (best == std::pair(true, 1.0)) return first;
  const auto edits = static_cast<int>(first.places.size());
  fewest_edits(target, answer.automaton, kind, edits, [&](const Nfa& nfa) {
    best = std::max(best, merit(nfa));
    return best == std::pair(true, 1.0);
  });
  return fewest_edits(target, answer.automaton, kind, edits,
                      [&](const Nfa& nfa) { return merit(nfa) >= best; })
      .value_or(first);
}

// A short cut may mend the language where it takes one edit more to have the construction's own.
std::string edit_hint(const Nfa& target, const LanguageAnswer& answer, AutomatonClass kind,
                      const Mending& mending) {
  const auto edits = static_cast<int>(mending.places.size());
  const std::string lead = edits == 1 ? "One edit" : counted(edits, "edit");
  const auto is_as_constructed = [&](const Nfa& nfa) {
    return resemblance(nfa, *answer.as_constructed) >= 1;
  };
  if (answer.as_constructed != nullptr && edits < max_edits && !is_as_constructed(mending.nfa) &&
      resemblance(answer.automaton.nfa, *answer.as_constructed) > 0.4) {
    if (const auto longer =
            fewest_edits(target, answer.automaton, kind, edits + 1, is_as_constructed)) {
      return fmt::format(
          "{} would mend its language, and {} make it the construction's. Look at {}.", lead,
          longer->places.size(), join(longer->places, ", and at "));
    }
  }
  return fmt::format("{} would mend it. Look at {}.", lead, join(mending.places, ", and at "));
}

}  // namespace

std::optional<Automaton> credit_wrong_language(const Design& design, const Input& input,
                                               const LanguageAnswer& answer, int witness_length,
                                               Marking& marking) {
  const Nfa target = design.target();
  const Nfa& own = answer.automaton.nfa;
  const std::vector<GuessedAutomaton> guesses = guesses_for(design, input, !answer.regex);
  // A larger automaton may have a guess's language through one slip, such as a missing edge.
  for (const GuessedAutomaton& guess : guesses) {
    // So may a regex that is built otherwise than the question's.
    if (answer.regex && guess.is_copy &&
        (own.next != guess.nfa.next || own.epsilon != guess.nfa.epsilon))
      continue;
    if (own.size() > guess.nfa.size() || shortest_difference(guess.nfa, own, max_comparison_steps))
      continue;
    marking.guess = guess.name;
    return std::nullopt;
  }

  const Nfa nothing = blank_nfa(design.alphabet, 1);
  const int shortest = length(shortest_word_outside(target, nothing).value_or(U""));
  const int longest = std::min(150, 12 + std::max(shortest, witness_length));
  const double by_words = word_credit(target, own, longest);
  double guessed = 0;
  for (std::size_t i = 0; i < guesses.size() && guessed < by_words; ++i) {
    if (const double credit = word_credit(target, guesses[i].nfa, longest); credit < 1)
      guessed = std::max(guessed, credit);
  }
  marking.own_credit = std::clamp((by_words - guessed) / (1 - guessed), 0.0, best_wrong_credit);
  marking.basis =
      by_words > guessed
          ? "no few edits would mend it, so it earns by the words that it judges rightly, beyond "
            "what a guess does"
          : "no few edits would mend it, and it judges words no better than a guess does";
  if (answer.regex) {
    if (is_one_edit_away(design, target, *answer.regex))
      credit_regex_edit(design, target, *answer.regex, marking);
    return std::nullopt;
  }

  // One edit is worth telling of even if it earns no more.
  int most = 1;
  while (most < max_edits && 1 - (most + 1.0) / own.size() > *marking.own_credit) ++most;
  std::optional<Mending> mending = fewest_edits(target, answer.automaton, design.kind, most);
  if (!mending) return std::nullopt;
  mending = best_mending(target, answer, design.kind, *mending);
  marking.basis = by_words > guessed
                      ? "it earns by the words that it judges rightly, beyond what a guess does"
                      : "it judges words no better than a guess does";
  const int edits = static_cast<int>(mending->places.size());
  marking.remarks.emplace_back(
      Paragraph{edit_hint(target, answer, design.kind, *mending), Paragraph::Style::Hint});
  if (own.size() > 1)
    credit_edits(edits, edits_from_no_work(design, target, own.size(), edits, guesses), marking);
  return Automaton{mending->nfa, answer.automaton.names};
}

bool credit_if_one_edit_mends(const Design& design, const RegexText& regex, Marking& marking) {
  if (!design.language || !is_one_edit_away(design, design.target(), regex)) return false;
  marking.own_credit = 0;
  credit_regex_edit(design, design.target(), regex, marking);
  return true;
}

}  // namespace trellis::grader
