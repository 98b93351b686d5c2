#include "values/words.hpp"

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

Word read_pattern(const Data& data) {
  Word word = data.word();
  if (word.empty()) data.fail("a pattern may not be empty; give it at least one symbol");
  return word;
}

}  // namespace

void read_value(const Data& input, const std::string& key, Word& word) {
  word = input.at(key).word();
}

void write_value(const Word& word, const std::string& key, Data& input) { input.add(key, word); }

Figure show_value(const Word& word, const std::string& key) {
  return {.rows = {{{key}, {word_text(word, word.size())}}}};
}

// Without a half, then a quarter, and so on; a long word is cut coarsely only.
std::vector<Word> smaller_values(const Word& word) {
  std::vector<Word> smaller;
  for (std::size_t cut = word.size(); cut > 0 && cut * 32 >= word.size(); cut /= 2) {
    for (std::size_t at = 0; at < word.size(); at += cut)
      smaller.push_back(Word(word).erase(at, cut));
  }
  return smaller;
}

void read_value(const Data& input, const std::string& key, Pattern& pattern) {
  pattern.word = read_pattern(input.at(key));
}

void write_value(const Pattern& pattern, const std::string& key, Data& input) {
  write_value(pattern.word, key, input);
}

Figure show_value(const Pattern& pattern, const std::string& key) {
  return show_value(pattern.word, key);
}

std::vector<Pattern> smaller_values(const Pattern& pattern) {
  std::vector<Pattern> smaller;
  for (const Word& word : smaller_values(pattern.word)) {
    if (!word.empty()) smaller.push_back({word});
  }
  return smaller;
}

void read_value(const Data& input, const std::string& key, Patterns& patterns) {
  for (const Data& item : input.at(key).items()) add_pattern(patterns, read_pattern(item));
  if (patterns.words.empty()) input.at(key).fail("there is no pattern; give at least one");
}

void write_value(const Patterns& patterns, const std::string& key, Data& input) {
  input.add(key, patterns.words);
}

Figure show_value(const Patterns& patterns, const std::string& key) {
  Strings words;
  for (const Word& word : patterns.words) words.push_back(word_text(word, word.size()));
  return {.rows = {{{key}, {join(words, "  ")}}}};
}

std::vector<Patterns> smaller_values(const Patterns& patterns) {
  std::vector<Patterns> smaller;
  constexpr int max_patterns_for_fine_steps = 32;
  if (const auto size = std::ssize(patterns.words); size > max_patterns_for_fine_steps) {
    for (long quarter = 0; quarter < 4; ++quarter) {
      std::vector<Word>& words = smaller.emplace_back(patterns).words;
      words.erase(words.begin() + quarter * size / 4, words.begin() + (quarter + 1) * size / 4);
    }
    return smaller;
  }
  const auto try_with = [&](const Word& old_word, const Word& new_word) {
    Patterns changed;
    for (const Word& word : patterns.words)
      add_pattern(changed, word == old_word ? new_word : word);
    if (!changed.words.empty()) smaller.push_back(changed);
  };
  for (const Word& word : patterns.words) try_with(word, U"");
  for (const Word& word : patterns.words) {
    for (const Pattern& shorter : smaller_values(Pattern{word})) try_with(word, shorter.word);
  }
  return smaller;
}

Word symbols_of(const Patterns& patterns) {
  Word symbols;
  for (const Word& word : patterns.words) symbols += word;
  return symbols;
}

std::vector<std::string> to_kit(const Patterns& patterns, const Spelling& spelling) {
  std::vector<std::string> words;
  for (const Word& word : patterns.words) words.push_back(spelling.spell(word));
  return words;
}

void add_pattern(Patterns& patterns, const Word& word) {
  if (!word.empty() && std::ranges::find(patterns.words, word) == patterns.words.end()) {
    patterns.words.push_back(word);
  }
}

Word spelt_out(Word word, const Word& used) {
  Symbol fresh = 'z';
  while (used.find(fresh) != Word::npos) fresh = fresh == 'z' ? U'α' : fresh + 1;
  std::replace(word.begin(), word.end(), other_symbol, fresh);
  return word;
}

Symbol read_symbol(const Data& data) {
  if (data.text() == "other") return other_symbol;
  const Word word = data.word();
  if (word.size() != 1) {
    data.fail(in_quotes(data.text()) + " is not a symbol; write one character, or 'other'");
  }
  return word[0];
}

Word read_alphabet(const Data& data) {
  Word alphabet;
  if (data.is_scalar()) {
    alphabet = data.word();
    if (alphabet.find_first_of(U", ") != Word::npos) {
      data.fail("it is not clear which of these are symbols; write a list such as [a, b]");
    }
  } else {
    for (const Data& item : data.items()) alphabet += read_symbol(item);
  }
  if (alphabet_of(alphabet).size() != alphabet.size()) {
    data.fail("a symbol stands twice in the alphabet; list each once");
  }
  if (alphabet.find(U'ε') != Word::npos) {
    data.fail("ε is the empty word and no symbol; take it out of the alphabet");
  }
  return alphabet;
}

std::string symbol_key(Symbol symbol) {
  return symbol == other_symbol ? "other" : to_utf8({&symbol, 1});
}

Data alphabet_data(WordView alphabet) {
  Data list = Data::list();
  for (const Symbol symbol : alphabet) list.push(symbol_key(symbol));
  return list;
}

}  // namespace trellis::grader
