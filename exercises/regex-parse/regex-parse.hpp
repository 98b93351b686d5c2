#ifndef TRELLIS_REGEX_PARSE_HPP
#define TRELLIS_REGEX_PARSE_HPP

#include "kit.hpp"

// `text` is a well-formed regex in the lectures' notation. * is the star, and may repeat. Items
// side by side, or with a dot between, are concatenated. + is union. They bind in that order, the
// star most tightly, and round brackets group. Spaces are skipped. A backslash makes the next char
// a symbol, whatever it is. "ε" is the empty word and "∅" the empty set: in UTF-8 these take two
// and three chars. Every other char is a symbol.
//
// In a tree that you are given, a Union or Concat has two operands and a Star one, and ε and ∅ may
// occur anywhere. Regexes have up to about 100 nodes.
// Each test case has 1 second of CPU time and 256 MiB.

// The syntax tree of `text`. Brackets get no node. Keep the operands in their order, and simplify
// nothing: εa, a+a and a** keep all their nodes. A chain such as abc or a+b+c may be grouped in any
// way, or be one node with all the operands.
// Example: "a+bc*" is the Union of a and of the Concat of b and the Star of c.
kit::Regex parse_regex(const std::string& text);

// The length of `text` as it is written. Each symbol, ε, ∅, union, star and concatenation counts 1,
// the last with or without its dot. Each pair of brackets counts 2, needed or not. Spaces count
// nothing, and a backslash with its char is one symbol.
// Example: "(a + b)c" has the length 7.
int regex_length(const std::string& text);

// Whether `regex` matches the empty word. Every star does, even ∅*.
// Example: true for a*+b, and false for a*b.
bool is_nullable(const kit::Regex& regex);

// The first `count` words of the language, each once, or all of them if there are fewer. Shorter
// words come first, and those of one length go by their char codes. The empty word is "". `count`
// is 1 to 20. Trying all words, length by length, is too slow.
// Example: (b+a)* with the count 4 gives {"", "a", "b", "aa"}.
std::vector<std::string> first_words(const kit::Regex& regex, int count);

#endif
