#include "project/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace trellis::grader {

bool Check::asks_for(std::string_view function) const {
  return std::ranges::any_of(
      exercise_.parts, [&](const WeightedPart& each) { return each.part->function == function; });
}

void Check::at_most(const std::string& size, std::size_t most) {
  add(fmt::format("EXPECT_AT_MOST({}, {});", size, most));
}

// All words up to the greatest length at which they are few enough to read and to try. If that
// leaves hardly any, as for a long pattern, the next few are added.
void Check::language(const std::string& actual, const Nfa& right, bool is_regex) {
  constexpr std::size_t most_listed = 32;
  constexpr std::size_t least_listed = 4;
  constexpr double most_tried = 1100;
  WordLister lister(right);
  Strings listed;
  const auto list = [&](const std::vector<Word>& words) {
    for (const Word& word : words) listed.push_back(spelling_.spell(word));
  };
  int size = 0;
  for (; size <= 8 && std::pow(right.alphabet.size(), size) <= most_tried; ++size) {
    const std::vector<Word> words = lister.words(size, most_listed + 1);
    if (listed.size() + words.size() > most_listed) break;
    list(words);
  }
  const int up_to = size - 1;
  for (; size <= 40 && listed.size() < least_listed; ++size)
    list(lister.words(size, least_listed - listed.size()));

  Literal words = literal("std::vector<std::string>", listed);
  words.opening.insert(0, fmt::format("{{.up_to = {}, .accepts = ", up_to));
  text_ += statement("EXPECT_LANGUAGE(" + actual + ", ", words, "});");
  headers_.insert(
      {"check_language.hpp", is_regex ? "check_regex_words.hpp" : "check_automaton_words.hpp"});
}

WordLister::WordLister(const Nfa& nfa) : dfa_(determinize(nfa, 20'000).dfa), accepts_in_(1) {
  for (State state = 0; state < dfa_.size(); ++state)
    accepts_in_[0].push_back(dfa_.is_final(state));
}

std::vector<Word> WordLister::words(int size, std::size_t most) {
  while (std::ssize(accepts_in_) <= size) {
    std::vector<bool> row(dfa_.size());
    for (State state = 0; state < dfa_.size(); ++state) {
      row[state] = std::ranges::any_of(dfa_.alphabet(), [&](Symbol symbol) -> bool {
        return accepts_in_.back()[dfa_.next(state, symbol)];
      });
    }
    accepts_in_.push_back(row);
  }
  std::vector<Word> found;
  Word word;
  extend(word, dfa_.start(), size, most, found);
  return found;
}

void WordLister::extend(Word& word, State state, int left, std::size_t most,
                        std::vector<Word>& found) const {
  if (found.size() == most || !accepts_in_[left][state]) return;
  if (left == 0) return found.push_back(word);
  for (const Symbol symbol : dfa_.alphabet()) {
    word.push_back(symbol);
    extend(word, dfa_.next(state, symbol), left - 1, most, found);
    word.pop_back();
  }
}

}  // namespace trellis::grader
