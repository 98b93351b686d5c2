#include "judges/language_faults.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "judges/language_distance.hpp"
#include "judges/word_kinds.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t words_shown = 4;

// The two DFAs run side by side.
class SideBySideDfas {
 public:
  SideBySideDfas(const Dfa& right, const Dfa& own, const Word& alphabet) : both_(alphabet) {
    constexpr std::size_t most_pairs = 5000;  // sample_words() gets through that many
    std::vector<std::pair<State, State>> pairs{{right.start(), own.start()}};
    std::map<std::pair<State, State>, State> numbers{{pairs[0], both_.add_state(false)}};
    for (State from = 0; from < std::ssize(pairs); ++from) {
      if (pairs.size() > most_pairs) throw LimitExceeded("too many pairs of states");
      const auto [due, given] = pairs[from];
      belongs_.push_back(right.is_final(due));
      is_accepted_.push_back(own.is_final(given));
      for (const Symbol symbol : alphabet) {
        const auto [entry, is_new] =
            numbers.try_emplace({right.next(due, symbol), own.next(given, symbol)}, both_.size());
        if (is_new) pairs.push_back(entry->first);
        if (is_new) both_.add_state(false);
        both_.set_next(from, symbol, entry->second);
      }
    }
  }

  // The first few that are misjudged, of the language's words if `belong` and else of the others.
  [[nodiscard]] std::vector<Word> misjudged(bool belong) const {
    Nfa nfa = as_nfa(both_);
    for (State state = 0; state < nfa.size(); ++state) {
      if (belongs_[state] == belong && is_accepted_[state] != belong) nfa.finals.insert(state);
    }
    return sample_words(nfa, both_.alphabet(), true, words_shown + 1);
  }

  // Whether, of the same words, the misjudged ones are just those of that kind.
  [[nodiscard]] bool are_just(const WordKind& kind, bool belong) const {
    std::vector<std::pair<State, int>> open{{0, 0}};
    std::set<std::pair<State, int>> seen{open[0]};
    for (std::size_t i = 0; i < open.size(); ++i) {
      const auto [state, count] = open[i];
      if (belongs_[state] == belong && (is_accepted_[state] != belong) != kind.holds(count))
        return false;
      for (const Symbol symbol : both_.alphabet()) {
        const std::pair next{both_.next(state, symbol), kind.step(count, symbol)};
        if (seen.insert(next).second) open.push_back(next);
      }
    }
    return true;
  }

 private:
  Dfa both_;
  std::vector<bool> belongs_;
  std::vector<bool> is_accepted_;
};

std::string words_phrase(const std::vector<Word>& words, const Word& alphabet) {
  Strings texts;
  for (const Word& word : words) {
    texts.push_back(texts.size() == words_shown ? "…"
                    : word.empty()              ? "ε"
                                                : word_text(spelt_out(word, alphabet)));
  }
  return join(texts);
}

std::string fault_sentence(const SideBySideDfas& dfas, const std::vector<Word>& words, bool belong,
                           const Word& alphabet) {
  const char* lead = belong ? "It misses" : "It lets in";
  const std::string listed = words_phrase(words, alphabet);
  if (words.size() <= words_shown) return fmt::format("{} just {}.", lead, listed);
  if (dfas.are_just(any_word(), belong)) {
    return fmt::format("{} every word {} the language: {}", lead, belong ? "of" : "outside",
                       listed);
  }
  for (const WordKind& kind : word_kinds(alphabet)) {
    if (dfas.are_just(kind, belong))
      return fmt::format("{} just the words that {}. These are {}", lead, kind.phrase, listed);
  }
  return fmt::format("{} {}", lead, listed);
}

}  // namespace

Strings language_faults(const Nfa& target, const Nfa& answer, const Word& alphabet,
                        const std::string& verb) {
  constexpr int most_states = 500;
  const std::optional<Dfa> right = minimal_dfa(over_alphabet(target, alphabet), most_states);
  const std::optional<Dfa> own = minimal_dfa(over_alphabet(answer, alphabet), most_states);
  if (!right || !own) return {};
  try {
    const SideBySideDfas dfas(*right, *own, alphabet_of(alphabet));
    const std::vector<Word> missed = dfas.misjudged(true);
    const std::vector<Word> let_in = dfas.misjudged(false);
    if (missed.empty() && let_in.empty()) return {};
    Strings sentences{
        let_in.empty()   ? fmt::format("Every word that it {} is in the language.", verb)
        : missed.empty() ? fmt::format("It {} every word of the language.", verb)
                         : "It both misses words of the language and lets others in."};
    if (!missed.empty()) sentences.push_back(fault_sentence(dfas, missed, true, alphabet));
    if (!let_in.empty()) sentences.push_back(fault_sentence(dfas, let_in, false, alphabet));
    return sentences;
  } catch (const LimitExceeded&) {
    return {};
  }
}

}  // namespace trellis::grader
