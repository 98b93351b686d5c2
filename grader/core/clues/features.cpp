#include "clues/features.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {
namespace {

bool has_repeat(WordView word) { return alphabet_of(word).size() < word.size(); }

bool has_double(WordView word) { return std::ranges::adjacent_find(word) != word.end(); }

bool has_foreign(WordView word, const Word& known) { return word.find_first_not_of(known) != npos; }

// The length of the longest proper suffix of `a` with which `b` begins.
std::size_t overlap(WordView a, WordView b) {
  std::size_t size = a.empty() ? 0 : a.size() - 1;
  while (size > 0 && !b.starts_with(a.substr(a.size() - size))) --size;
  return size;
}

bool has_border_in_a_border(WordView pattern) {
  for (std::size_t size = 3; size <= pattern.size(); ++size) {
    const WordView border = pattern.substr(0, overlap(pattern.substr(0, size), pattern));
    if (overlap(border, border) > 0) return true;
  }
  return false;
}

void add_features(const Word& word, const std::string& key, Features& features) {
  const std::string name = key.size() == 1 ? "word " + key : key;
  features.add(word.empty(), "an empty " + name, "a " + name + " that is not empty");
  features.add(word.size() == 1, "a " + name + " of one symbol");
  features.add(word.size() > 1, "a " + name + " of two symbols or more");
  features.add(has_double(word), "two equal symbols in a row in the " + name);
  features.add(has_repeat(word), "a symbol that occurs twice in the " + name);
}

void add_features(const Pattern& pattern, const std::string& key, Features& features) {
  const Word& word = pattern.word;
  const std::string a = "a " + key;
  features.add(word.size() == 1, a + " of one symbol", a + " of two symbols or more");
  features.add(has_repeat(word), "a symbol that occurs twice in the " + key,
               a + " whose symbols all differ");
  features.add(word.find(word.back()) + 1 < word.size(),
               a + " whose last symbol occurs earlier too",
               a + " whose last symbol occurs nowhere else in it");
  features.add(word.rfind(word[0]) > 0, a + " whose first symbol occurs again",
               a + " whose first symbol occurs nowhere else in it");
  features.add(has_double(word), "two equal symbols in a row in the " + key);
  features.add(alphabet_of(word).size() > 1, "two different symbols in the " + key);
  if (word.size() > 200) return;
  features.add(overlap(word, word) > 0, a + " that ends as it begins");
  features.add(has_border_in_a_border(word), "a border that has a border of its own");
  features.add(word.size() > 2, a + " of three symbols or more");
  features.add(word != reversed(word), a + " that differs from its reverse");
}

void add_features(const Patterns& patterns, const std::string& /*key*/, Features& features) {
  const std::vector<Word>& words = patterns.words;
  features.add(words.size() > 1, "several keywords", "just one keyword");
  if (words.size() > 100) return;
  const auto add = [&](const char* phrase, bool (*holds)(const Word&, const Word&)) {
    features.add(std::ranges::any_of(words,
                                     [&](const Word& a) {
                                       return std::ranges::any_of(words, [&](const Word& b) {
                                         return a != b && holds(a, b);
                                       });
                                     }),
                 phrase);
  };
  add("one keyword inside another", [](const Word& a, const Word& b) { return b.find(a) != npos; });
  add("a keyword that is a prefix of another",
      [](const Word& a, const Word& b) { return b.starts_with(a); });
  add("a keyword that is a suffix of another",
      [](const Word& a, const Word& b) { return b.ends_with(a); });
  add("a keyword that occurs in another after its first symbol",
      [](const Word& a, const Word& b) { return b.find(a, 1) != npos; });
  add("two keywords with the same first symbol",
      [](const Word& a, const Word& b) { return a[0] == b[0]; });
  add("two keywords with the same last symbol",
      [](const Word& a, const Word& b) { return a.back() == b.back(); });
  add("a keyword that ends as another begins",
      [](const Word& a, const Word& b) { return overlap(a, b) > 0; });
  add("keywords of different lengths",
      [](const Word& a, const Word& b) { return a.size() < b.size(); });
  const auto shortest = std::ranges::min(words, {}, [](const Word& word) { return word.size(); });
  features.add(shortest.size() == 1, "a keyword of one symbol", "no keyword of one symbol");
  features.add(words[0].size() > shortest.size(), "a first keyword that is not the shortest");
  features.add(std::ranges::any_of(words, has_repeat), "a symbol that occurs twice in a keyword");
  features.add(!std::is_sorted(words.begin(), words.end()), "keywords out of alphabetical order");
}

void add_features(const Number& number, const std::string& key, Features& features) {
  features.add(true, fmt::format("{} = {}", key, number.value));
  for (int bound = number.least; bound < number.least + 3; ++bound)
    features.add(number.value > bound, fmt::format("{} above {}", key, bound));
}

void add_features(const Choice& choice, const std::string& key, Features& features) {
  features.add(true, fmt::format("{} as their {}", in_quotes(choice.name()), key));
}

void add_features(const Query& query, const std::string& /*key*/, Features& features) {
  static const Strings questions{"nature",   "integrity",  "number",
                                 "matching", "importance", "instances"};
  const std::string code = query.problem.code();
  for (std::size_t i = 0; i < questions.size(); ++i)
    features.add(true, fmt::format("the letter {} for the problem's {}", code[i], questions[i]));
  const auto any = [&](bool (*holds)(const QueryItem&)) {
    return std::ranges::any_of(query.items, holds);
  };
  features.add(any([](const QueryItem& item) { return item.k > 0; }), "k above 0");
  features.add(any([](const QueryItem& item) { return item.k > 1; }), "k above 1");
  features.add(any([](const QueryItem& item) { return item.min_length > 1; }),
               "min_length above 1");
}

void add_pair_features(const Word& a, const Word& b, Features& features) {
  features.add(a == b, "two equal words", "two different words");
  features.add(a.size() == b.size(), "words of the same length", "words of different lengths");
  features.add(a.size() > b.size(), "a first word that is longer than the second");
  features.add(a.size() < b.size(), "a second word that is longer than the first");
  const bool are_filled = !a.empty() && !b.empty();
  features.add(!are_filled, "an empty word", "no empty word");
  features.add(are_filled && a[0] != b[0], "words that differ in their first symbol");
  features.add(are_filled && a[0] == b[0], "words that begin with the same symbol");
  features.add(are_filled && a.back() != b.back(), "words that differ in their last symbol");
  features.add(are_filled && a.back() == b.back(), "words that end in the same symbol");
  features.add(a.find_first_of(b) != npos, "a symbol that is in both words");
  bool has_swap = false;
  for (std::size_t i = 0; i + 1 < a.size(); ++i)
    has_swap = has_swap || (a[i] != a[i + 1] && b.find(Word{a[i + 1], a[i]}) != npos);
  features.add(has_swap, "two neighbouring symbols of one word the other way round in the other");
}

// Of the values together.
void add_joint_features(const Input& input, Features& features) {
  const std::vector<Word> words = input.words();
  if (input.has("a") && input.is<Word>("a") && words.size() == 2 && input.fields().size() == 2)
    add_pair_features(words[0], words[1], features);
  if (const std::vector<Automaton> pair = input.automata(); pair.size() == 2) {
    const Nfa& a = pair[0].nfa;
    const Nfa& b = pair[1].nfa;
    features.add(a.size() == b.size(), "automata of the same size", "automata of different sizes");
    features.add(alphabet_of(a.alphabet) != alphabet_of(b.alphabet),
                 "automata with different alphabets");
    features.add(a.start != 0 || b.start != 0, "a start state other than 0");
  }
  const std::string key = input.has("text") ? "text" : "word";
  if (!input.has(key) || !input.is<Word>(key)) return;
  const Word& text = input.word(key);
  const Word known = input.with({key, Word()}).symbols();
  features.add(has_foreign(text, known),
               fmt::format("a symbol in the {} that the rest of the input lacks", key));
  if (!input.has("pattern") || !input.is<Pattern>("pattern")) return;
  const Word& pattern = input.word("pattern");
  features.add(text.size() < pattern.size(), "a text that is shorter than the pattern",
               "a text that is at least as long as the pattern");
  features.add(text.size() == pattern.size(), "a text that is just as long as the pattern");
  features.add(text.size() > pattern.size(), "a text that is longer than the pattern");
  features.add(text.starts_with(pattern), "the pattern at the very start of the text");
  features.add(text.ends_with(pattern), "the pattern at the very end of the text");
  if (input.has("k") && input.is<Number>("k"))
    features.add(input.number("k") >= length(pattern),
                 "a k that is as large as the pattern is long");
}

void add_match_features(const std::vector<Match>& matches, const Input& input, Features& features) {
  features.add(!matches.empty(), "a match", "no match");
  features.add(matches.size() > 1, "more than one match");
  const auto length_of = [&](const Match& match) { return match_length(match, input); };
  const auto neighbours = [&](const auto& holds) {
    return std::ranges::adjacent_find(matches, holds) != matches.end();
  };
  features.add(
      neighbours([&](const Match& a, const Match& b) { return b.end - length_of(b) < a.end; }),
      "matches that overlap");
  features.add(neighbours([](const Match& a, const Match& b) { return a.end == b.end; }),
               "two matches with the same end");
  features.add(neighbours([](const Match& a, const Match& b) { return a.end + 1 == b.end; }),
               "matches that end at neighbouring positions");
  features.add(std::ranges::any_of(
                   matches, [&](const Match& a) { return a.end <= std::max(1, length_of(a)); }),
               "a match at the very start of the text");
  features.add(!matches.empty() && matches.back().end == length(input.word_or_empty("text")),
               "a match that ends on the text's last symbol");
}

void add_answer_features(const Answer& right, const Input& input, Features& features) {
  if (const std::optional<std::vector<Match>> matches = matches_in(right))
    add_match_features(*matches, input, features);
  if (const auto* search = std::get_if<Search>(&right))
    features.add(search->windows.size() > 1, "more than one window");
  if (const auto* scalar = std::get_if<Scalar>(&right); scalar != nullptr && scalar->value.number())
    features.add(*scalar->value.number() == 0, "the right answer 0", "a right answer other than 0");
  if (const auto* witness = std::get_if<Witness>(&right)) {
    features.add(witness->word.has_value(), "different languages", "equal languages");
    features.add(witness->word == Word(), "languages that differ on the empty word");
  }
}

}  // namespace

void Features::add(bool holds, const std::string& phrase, const std::string& otherwise) {
  ++rank_;
  if (holds || !otherwise.empty()) all_.push_back({(holds ? phrase : otherwise) + suffix_, rank_});
}

Features features_of(const Input& input, const Strings& keys, const Answer& right) {
  Features features;
  const auto is_used = [&](const Field& field) {
    return keys.empty() || std::ranges::count(keys, field.key) > 0;
  };
  const bool has_several_automata = input.automata().size() > 1;
  add_answer_features(right, input, features);
  for (const Field& field : input.fields()) {
    if (!is_used(field)) continue;
    std::visit(
        [&](const auto& value) {
          if constexpr (requires { add_features(value, features); }) {
            features.set_suffix(has_several_automata ? " in automaton " + field.key : "");
            add_features(value, features);
            features.set_suffix("");
          } else if constexpr (requires { add_features(value, field.key, features); }) {
            add_features(value, field.key, features);
          }
        },
        *field.value);
  }
  if (keys.size() != 1) add_joint_features(input, features);
  const Word symbols = input.symbols();
  features.add(
      std::ranges::any_of(
          symbols, [](Symbol each) { return each != other_symbol && (each < 'a' || each > 'z'); }),
      "a symbol other than the letters a to z");
  return features;
}

}  // namespace trellis::grader
