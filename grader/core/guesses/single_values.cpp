// Guesses for an answer that is one value: yes or no, a number, a word, a script.
#include <algorithm>

#include "formats/unicode.hpp"
#include "guesses/guesses.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

using Sign = std::optional<bool> (*)(const Input&);

template <bool (*holds)(const Nfa&, const Nfa&)>
std::optional<bool> of_both(const Input& input) {
  const std::vector<Automaton> automata = input.automata();
  if (automata.size() != 2) return std::nullopt;
  return holds(automata[0].nfa, automata[1].nfa);
}

bool have_one_size(const Nfa& a, const Nfa& b) { return a.size() == b.size(); }

bool have_as_many_finals(const Nfa& a, const Nfa& b) { return a.finals.size() == b.finals.size(); }

bool look_alike(const Nfa& a, const Nfa& b) {
  return have_one_size(a, b) && have_as_many_finals(a, b);
}

bool are_identical(const Nfa& a, const Nfa& b) {
  return a.start == b.start && a.finals == b.finals && a.next == b.next;
}

std::optional<bool> starts_in_a_final_state(const Input& input) {
  if (!input.has("automaton")) return std::nullopt;
  return input.automaton().nfa.finals.contains(input.automaton().nfa.start);
}

std::optional<bool> has_a_final_state(const Input& input) {
  if (!input.has("automaton")) return std::nullopt;
  return !input.automaton().nfa.finals.empty();
}

std::optional<bool> is_a_star(const Input& input) {
  if (!input.has("regex")) return std::nullopt;
  return input.regex().kind() == Regex::Kind::Star || input.regex().kind() == Regex::Kind::Epsilon;
}

std::optional<bool> has_a_star(const Input& input) {
  if (!input.has("regex") || input.regex().size() > 1000) return std::nullopt;
  return regex_text(input.regex()).find_first_of(U"*ε") != Word::npos;
}

std::optional<bool> has_a_short_word(const Input& input) { return lengths_in(input).n < 2; }

// What a one-line stub may look at.
const std::vector<Sign>& signs() {
  static const std::vector<Sign> all{of_both<have_one_size>,
                                     of_both<have_as_many_finals>,
                                     of_both<look_alike>,
                                     of_both<are_identical>,
                                     starts_in_a_final_state,
                                     has_a_final_state,
                                     is_a_star,
                                     has_a_star,
                                     has_a_short_word};
  return all;
}

Scalar with_value(const Answer& right, Item value) {
  return {std::get<Scalar>(right).name, std::move(value)};
}

// It passes both words side by side, and then what is left of the longer.
EditScript along_the_diagonal(const Input& input, std::optional<Edit> always) {
  const std::vector<Word> words = input.words();
  const Word& a = words.front();
  const Word& b = words.back();
  EditScript script;
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i)
    script.push_back(always.value_or(a[i] == b[i] ? Edit::Keep : Edit::Replace));
  script.resize(std::max(a.size(), b.size()), a.size() > b.size() ? Edit::Delete : Edit::Insert);
  return script;
}

}  // namespace

Guesses truth_guesses() {
  Guesses guesses;
  for (const bool truth : {true, false}) {
    guesses.push_back({truth ? "yes" : "no", [truth](const Input&, const Answer& right) {
                         return with_value(right, truth);
                       }});
  }
  for (const Sign sign : signs()) {
    guesses.push_back({"an answer by the looks of the input",
                       [sign](const Input& input, const Answer& right) -> std::optional<Answer> {
                         const std::optional<bool> truth = sign(input);
                         if (!truth) return std::nullopt;
                         return with_value(right, *truth);
                       }});
  }
  return guesses;
}

Guesses number_guesses() {
  Guesses guesses;
  for (int number = 0; number <= 6; ++number) {
    guesses.push_back({"a small number", [number](const Input&, const Answer& right) {
                         return with_value(right, number);
                       }});
  }
  using Formula = std::int64_t (*)(std::int64_t m, std::int64_t n);
  for (const Formula formula : std::initializer_list<Formula>{
           [](auto m, auto n) { return std::max(m, n); },
           [](auto m, auto n) { return std::min(m, n); },
           [](auto m, auto n) { return std::abs(n - m); },
           [](auto m, auto n) { return std::abs(n - m) + 1; },
           [](auto m, auto n) { return std::max<std::int64_t>(n - m + 1, 0); },
           [](auto m, auto n) { return m + n; }, [](auto m, auto n) { return std::max(m, n) / 2; },
           [](auto m, auto n) { return m * std::max<std::int64_t>(n - m + 1, 0); }}) {
    guesses.push_back(
        {"a number from the lengths alone", [formula](const Input& input, const Answer& right) {
           const auto [m, n] = lengths_in(input);
           return with_value(right, formula(m, n));
         }});
  }
  return guesses;
}

Guesses word_guesses() {
  Guesses guesses{{"the empty word",
                   [](const Input&, const Answer& right) { return with_value(right, "\"\""); }}};
  for (const std::size_t index : {0, 1, 2}) {
    guesses.push_back({"a word of the input, copied",
                       [index](const Input& input, const Answer& right) -> std::optional<Answer> {
                         const std::vector<Word> words = input.words();
                         if (index >= words.size()) return std::nullopt;
                         return with_value(right, '"' + to_utf8(words[index]) + '"');
                       }});
  }
  return guesses;
}

Guesses script_guesses() {
  Guesses guesses;
  for (const std::optional<Edit> always :
       {std::optional(Edit::Replace), std::optional(Edit::Keep), std::optional<Edit>()}) {
    guesses.push_back(
        {"one step for each place, from the left", [always](const Input& input, const Answer&) {
           return along_the_diagonal(input, always);
         }});
  }
  guesses.push_back(
      {"deleting one word and inserting the other", [](const Input& input, const Answer&) {
         const auto [m, n] = lengths_in(input);
         EditScript script(m, Edit::Delete);
         script.resize(m + n, Edit::Insert);
         return script;
       }});
  return guesses;
}

Guesses witness_guesses() {
  Guesses guesses{{"no word", [](const Input&, const Answer&) { return Witness{}; }}};
  // Each digit is a place in the alphabet.
  for (const std::string_view digits : {"", "0", "1", "2", "00", "01", "10", "11", "000", "111",
                                        "010", "012", "0000", "1111", "0101"}) {
    guesses.push_back({"one of the plainest words",
                       [digits](const Input& input, const Answer&) -> std::optional<Answer> {
                         const Word alphabet = input.alphabet();
                         Word word;
                         for (const char digit : digits) {
                           if (digit - '0' >= length(alphabet)) return std::nullopt;
                           word += alphabet[digit - '0'];
                         }
                         return Witness{word};
                       }});
  }
  for (const Sign sign : signs()) {
    guesses.push_back({"an answer by the looks of the input",
                       [sign](const Input& input, const Answer&) -> std::optional<Answer> {
                         const std::optional<bool> are_alike = sign(input);
                         if (!are_alike) return std::nullopt;
                         return *are_alike ? Witness{} : Witness{Word()};
                       }});
  }
  return guesses;
}

}  // namespace trellis::grader
