#include <fmt/format.h>
#include <algorithm>
#include "catalogue/regex/words_in_language/entry.hpp"
#include "formats/limits.hpp"
#include "formats/unicode.hpp"
#include "trellis/regex/thompson.hpp"
#include "trellis/tuned/minimal_dfa.hpp"

namespace trellis::grader::words_in_language_entry {
namespace {

// leads[n][q] says whether some word of n symbols leads from q to a state that is sought.
using Leads = std::vector<std::vector<bool>>;

void add_length(const Dfa& dfa, Leads& leads) {
  std::vector<bool> row(dfa.size());
  for (State state = 0; state < dfa.size(); ++state)
    row[state] = std::ranges::any_of(dfa.alphabet(), [&](Symbol symbol) -> bool {
      return leads.back()[dfa.next(state, symbol)];
    });
  leads.push_back(row);
}

// Of the greatest length that `leads` has.
void add_words(const Dfa& dfa, const Leads& leads, std::size_t count, std::vector<Word>& words) {
  for (std::vector<std::pair<Word, State>> open{{U"", dfa.start()}};
       !open.empty() && words.size() < count;) {
    const auto [word, state] = open.back();
    open.pop_back();
    if (!leads[leads.size() - 1 - word.size()][state]) continue;
    if (word.size() + 1 == leads.size()) words.push_back(word);
    for (std::size_t i = dfa.alphabet().size(); i-- > 0 && word.size() + 1 < leads.size();)
      open.emplace_back(word + dfa.alphabet()[i], dfa.next(state, dfa.alphabet()[i]));
  }
}

// Only a sink leads to no final state, as the DFA is minimal.
std::string why_rejected(const Dfa& dfa, const Word& word) {
  State state = dfa.start();
  for (std::size_t i = 0; i < word.size(); ++i) {
    state = dfa.next(state, word[i]);
    if (!dfa.is_final(state) && std::ranges::all_of(dfa.alphabet(), [&](Symbol each) {
          return dfa.next(state, each) == state;
        }))
      return "no word of it begins with " + word_text(word.substr(0, i + 1));
  }
  return "it is only the beginning of such a word";
}

template <bool are_in>
Answer right_words(const Input& input) {
  return words_list(first_fitting(input, are_in));
}

template <bool are_in>
Finding any_fitting_words(const Input& input, const Answer& expected, const Answer& actual) {
  const auto& given = std::get<List>(actual);
  const Strings faults = faults_in(input, given, are_in);
  for (std::size_t i = 0; i < faults.size(); ++i) {
    if (!faults[i].empty())
      return Difference{fmt::format("{} {}.", given.items[i].text(), faults[i])};
  }
  const std::size_t due = std::get<List>(expected).items.size();
  return faults.size() < due ? Difference{counted(due, "word") + " are asked for."} : Finding{};
}

}  // namespace

const Part in_part{.function = "in",
                   .title = "some words in the language",
                   .expected = right_words<true>,
                   .judge = any_fitting_words<true>};
const Part out_part{.function = "out",
                    .title = "some words outside it",
                    .expected = right_words<false>,
                    .judge = any_fitting_words<false>};

Dfa dfa_for(const Input& input) {
  const Nfa nfa =
      input.has("regex") ? thompson(input.regex(), input.alphabet()) : input.automaton().nfa;
  return within_states([&](int most) { return tuned::minimal_dfa(nfa, std::min(most, 2000)); });
}

std::vector<Word> first_fitting(const Input& input, bool are_in) {
  const Dfa dfa = dfa_for(input);
  const auto count = static_cast<std::size_t>(input.number("count"));
  Leads leads(1);
  for (State state = 0; state < dfa.size(); ++state)
    leads[0].push_back(dfa.is_final(state) == are_in);
  std::vector<Word> words;
  // If so many lengths in a row as there are states have no word, no greater one has.
  for (int size = 0, barren = 0; words.size() < count && barren <= dfa.size();
       ++size, add_length(dfa, leads)) {
    if (size < input.number("min_length")) continue;
    barren = leads.back()[dfa.start()] ? 0 : barren + 1;
    add_words(dfa, leads, count, words);
  }
  return words;
}

List words_list(const std::vector<Word>& words) {
  List list{"", "word {1}"};
  for (const Word& word : words) list.items.emplace_back(word_text(word, word.size()));
  return list;
}

Strings faults_in(const Input& input, const List& words, bool are_in) {
  const Dfa dfa = dfa_for(input);
  std::set<Word> seen;
  const auto fault_in = [&](const Word& word) -> std::string {
    if (const std::size_t at = word.find_first_not_of(dfa.alphabet()); at != Word::npos)
      return fmt::format("has {}, which is not in the alphabet {}",
                         in_quotes(symbol_text(word[at])), alphabet_text(dfa.alphabet()));
    if (!seen.insert(word).second) return "is listed twice";
    if (length(word) < input.number("min_length"))
      return "has fewer than " + counted(input.number("min_length"), "symbol");
    if (dfa.accepts(word) == are_in) return "";
    return are_in ? "is not in the language: " + why_rejected(dfa, word) : "is in the language";
  };
  Strings faults;
  for (const Item& item : words.items) {
    const std::string quoted = item.text();
    faults.push_back(fault_in(to_word(quoted.substr(1, quoted.size() - 2), {})));
  }
  return faults;
}

}  // namespace trellis::grader::words_in_language_entry
