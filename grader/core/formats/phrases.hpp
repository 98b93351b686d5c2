// The small pieces that messages are made of.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "trellis/word.hpp"

namespace trellis::grader {

using Strings = std::vector<std::string>;
inline constexpr std::size_t npos = std::string::npos;

std::string join(const Strings& items, std::string_view separator = ", ");
Strings lines_of(std::string_view text);
std::string trimmed(std::string_view text);
std::string replace_all(std::string_view text, std::string_view old_part,
                        std::string_view new_part);

// "1 case", "2 cases"
std::string counted(std::size_t number, std::string_view noun);

// With at most two decimals, and no trailing zeros.
std::string number_text(double number);

// A name from a user's file, safe to show: 'name'.
std::string in_quotes(std::string_view name);

// a, ' ' or other
std::string symbol_text(Symbol symbol);

// "abc", shortened if it is long.
std::string word_text(WordView word, std::size_t max_shown = 60);

// {a, b}
std::string alphabet_text(WordView alphabet);

// `the word "abc"` or `the empty word`
std::string word_phrase(WordView word);

// "did you mean 'x'?" if one of `choices` is close to `name`, else a list of them all.
std::string suggestion(std::string_view name, const Strings& choices);

// The order in which 2 comes before 10.
bool natural_less(std::string_view a, std::string_view b);

}  // namespace trellis::grader
