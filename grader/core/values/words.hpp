// Three kinds of input: any word, a pattern, and a set of patterns. See input.hpp for what each
// function does.
#pragma once

#include "formats/data.hpp"
#include "formats/document.hpp"
#include "values/channel.hpp"

namespace trellis::grader {

// Keys that a flag of `solve` can give, and whether the flag is repeated for the items of a list.
using Flags = std::map<std::string, bool>;

struct Pattern {
  Word word;  // never empty
};

struct Patterns {
  std::vector<Word> words;  // at least one, none empty, no two equal
};

void read_value(const Data& input, const std::string& key, Word& word);
void write_value(const Word& word, const std::string& key, Data& input);
Figure show_value(const Word& word, const std::string& key);
std::vector<Word> smaller_values(const Word& word);
inline int size_of(const Word& word) { return length(word); }
inline Word symbols_of(const Word& word) { return alphabet_of(word); }

void read_value(const Data& input, const std::string& key, Pattern& pattern);
void write_value(const Pattern& pattern, const std::string& key, Data& input);
Figure show_value(const Pattern& pattern, const std::string& key);
std::vector<Pattern> smaller_values(const Pattern& pattern);
inline int size_of(const Pattern& pattern) { return length(pattern.word); }
inline Word symbols_of(const Pattern& pattern) { return alphabet_of(pattern.word); }
inline std::string to_kit(const Pattern& pattern, const Spelling& spelling) {
  return spelling.spell(pattern.word);
}

void read_value(const Data& input, const std::string& key, Patterns& patterns);
void write_value(const Patterns& patterns, const std::string& key, Data& input);
inline Flags flags_of(const Patterns& /*patterns*/, const std::string& key) {
  return {{key, true}};
}
Figure show_value(const Patterns& patterns, const std::string& key);
std::vector<Patterns> smaller_values(const Patterns& patterns);
Word symbols_of(const Patterns& patterns);
inline int size_of(const Patterns& patterns) { return length(symbols_of(patterns)); }
std::vector<std::string> to_kit(const Patterns& patterns, const Spelling& spelling);

// Adds `word` unless it is empty or there already.
void add_pattern(Patterns& patterns, const Word& word);

// With a character that is not among `used` in place of `other`.
Word spelt_out(Word word, const Word& used);

// One symbol or `other`, and a list of them or a word without repeats.
Symbol read_symbol(const Data& data);
Word read_alphabet(const Data& data);
std::string symbol_key(Symbol symbol);
Data alphabet_data(WordView alphabet);

}  // namespace trellis::grader
