// Guesses for lists, matches and searches.
#include <algorithm>

#include "guesses/guesses.hpp"
#include "guesses/numberings.hpp"

namespace trellis::grader {
namespace {

// Which of the positions 1 to n to list.
struct Selection {
  const char* name;
  bool (*takes)(int position, Lengths lengths);
};

const std::vector<Selection>& selections() {
  constexpr const char* regular = "positions at even steps";
  constexpr const char* outermost = "the first or the last positions";
  static const std::vector<Selection> all{
      {"none at all", [](int, Lengths) { return false; }},
      {"every position", [](int, Lengths) { return true; }},
      {"every position", [](int at, Lengths of) { return at >= std::min(of.m, of.n / 2); }},
      {regular, [](int at, Lengths) { return at % 2 == 0; }},
      {regular, [](int at, Lengths) { return at % 2 == 1; }},
      {regular, [](int at, Lengths) { return at % 3 == 0; }},
      {regular, [](int at, Lengths of) { return of.m > 0 && at % of.m == 0; }},
      {outermost, [](int at, Lengths) { return at == 1; }},
      {outermost, [](int at, Lengths) { return at <= 2; }},
      {outermost, [](int at, Lengths of) { return 2 * at <= of.n; }},
      {outermost, [](int at, Lengths of) { return 2 * at > of.n; }},
      {outermost, [](int at, Lengths of) { return at == of.n; }},
      {outermost, [](int at, Lengths of) { return at >= of.n - 1; }},
      {outermost, [](int at, Lengths of) { return at >= of.n - 2; }},
      {outermost, [](int at, Lengths of) { return at == 1 || at == of.n; }}};
  return all;
}

std::vector<int> selected(const Selection& selection, const Input& input) {
  const Lengths lengths = lengths_in(input);
  std::vector<int> positions;
  for (int position = 1; position <= lengths.n; ++position) {
    if (selection.takes(position, lengths)) positions.push_back(position);
  }
  return positions;
}

std::vector<Match> matches_at(const std::vector<int>& ends, const Input& input) {
  const Word pattern = input.has("patterns") ? input.patterns().words.front() : Word();
  std::vector<Match> matches;
  matches.reserve(ends.size());
  for (const int end : ends) matches.push_back({end, pattern});
  return matches;
}

// One of the first symbols that are searched for, by the alphabet; or any of them.
Guess wherever_it_stands(std::optional<std::size_t> index) {
  return {"every place of a symbol",
          [index](const Input& input, const Answer&) -> std::optional<Answer> {
            if (!input.has("text")) return std::nullopt;
            const Word& text = input.word("text");
            const Word symbols = input.has("regex") ? alphabet_of(input.regex())
                                                    : alphabet_of(input.words().front());
            if (index >= symbols.size()) return std::nullopt;
            std::vector<int> ends;
            for (int at = 0; at < length(text); ++at) {
              if (index ? text[at] == symbols[*index] : symbols.find(text[at]) != Word::npos)
                ends.push_back(at + 1);
            }
            return Matches{matches_at(ends, input)};
          }};
}

bool is_of_words(const List& list) {
  return !list.entry.empty() && !list.items.empty() && !list.items[0].number();
}

// In the order of length, and then of the alphabet. The empty word has the index 0.
Word word_number(std::size_t index, const Word& alphabet) {
  Word word;
  for (; index > 0 && !alphabet.empty(); index = (index - 1) / alphabet.size())
    word.insert(word.begin(), alphabet[(index - 1) % alphabet.size()]);
  return word;
}

// The first words over the whole alphabet or over one symbol of it, from the one with the index
// `first`.
Guess shortest_words(std::size_t first, std::optional<std::size_t> only) {
  return {
      "the shortest words", [=](const Input& input, const Answer& right) -> std::optional<Answer> {
        List list = std::get<List>(right);
        const Word alphabet = input.has("regex") ? alphabet_of(input.regex()) : input.alphabet();
        if (!is_of_words(list) || only >= alphabet.size()) return std::nullopt;
        for (std::size_t i = 0; i < list.items.size(); ++i) {
          const Word word = word_number(first + i, only ? alphabet.substr(*only, 1) : alphabet);
          list.items[i] = word_text(word, word.size());
        }
        return list;
      }};
}

Guess numbered_list(const Numbering& numbering) {
  return {numbering.name,
          [numbering](const Input& input, const Answer& right) -> std::optional<Answer> {
            List list = std::get<List>(right);
            if (list.entry.empty() || is_of_words(list)) return std::nullopt;
            const int m = lengths_in(input).m;
            for (int i = 0; i < std::ssize(list.items); ++i) list.items[i] = numbering.number(i, m);
            return list;
          }};
}

Guess selected_list(const Selection& selection) {
  return {selection.name,
          [selection](const Input& input, const Answer& right) -> std::optional<Answer> {
            List list = std::get<List>(right);
            const std::vector<int> positions = selected(selection, input);
            if (!list.entry.empty() && !positions.empty()) return std::nullopt;
            list.items.clear();
            for (const int position : positions) {
              list.items.push_back(input.has("k")
                                       ? Item(Item::EndAtDistance{position, input.number("k")})
                                       : Item(position));
            }
            return list;
          }};
}

// Matches can be found by eye, or by a library. It is the windows that show the algorithm.
Guess evenly_sliding(int (*step)(int first_window), bool with_matches) {
  return {"windows at even steps", [=](const Input& input, const Answer& answer) {
            const auto& right = std::get<Search>(answer);
            Search search{{}, with_matches ? right.matches : std::vector<Match>{}};
            const int n = lengths_in(input).n;
            const int first = right.windows.empty() ? n + 1 : right.windows.front();
            for (int window = first; window <= n; window += std::max(step(first), 1))
              search.windows.push_back(window);
            return search;
          }};
}

}  // namespace

Guesses list_guesses() {
  Guesses guesses;
  for (const Numbering& numbering : numberings()) guesses.push_back(numbered_list(numbering));
  constexpr const char* pattern = "a pattern in the places' numbers";
  for (const Numbering& numbering :
       std::initializer_list<Numbering>{{pattern, [](int i, int) { return i % 2; }},
                                        {pattern, [](int i, int) { return std::min(i, 1); }},
                                        {pattern, [](int i, int) { return std::max(i - 1, 0); }},
                                        {pattern, [](int i, int) { return i / 2; }},
                                        {pattern, [](int i, int m) { return i == 0 ? 1 : m; }}})
    guesses.push_back(numbered_list(numbering));
  for (const Selection& selection : selections()) guesses.push_back(selected_list(selection));
  for (const std::size_t first : {0, 1}) {
    guesses.push_back(shortest_words(first, std::nullopt));
    for (const std::size_t symbol : {0, 1, 2}) guesses.push_back(shortest_words(first, symbol));
  }
  return guesses;
}

Guesses match_guesses() {
  Guesses guesses;
  for (const Selection& selection : selections()) {
    guesses.push_back({selection.name, [selection](const Input& input, const Answer&) {
                         return Matches{matches_at(selected(selection, input), input)};
                       }});
  }
  guesses.push_back(wherever_it_stands(std::nullopt));
  for (const std::size_t index : {0, 1, 2}) guesses.push_back(wherever_it_stands(index));
  return guesses;
}

Guesses search_guesses() {
  Guesses guesses{{"none at all", [](const Input&, const Answer&) { return Search{}; }},
                  {"just the windows that match", [](const Input&, const Answer& right) {
                     Search search{{}, std::get<Search>(right).matches};
                     for (const Match& match : search.matches) {
                       if (search.windows.empty() || search.windows.back() != match.end)
                         search.windows.push_back(match.end);
                     }
                     return search;
                   }}};
  using Stride = int (*)(int);
  for (const Stride step : std::initializer_list<Stride>{
           [](int) { return 1; }, [](int) { return 2; }, [](int) { return 3; },
           [](int m) { return m; }, [](int m) { return m + 1; }}) {
    for (const bool with_matches : {true, false})
      guesses.push_back(evenly_sliding(step, with_matches));
  }
  return guesses;
}

}  // namespace trellis::grader
