#ifndef TRELLIS_UNIX_REGEX_HPP
#define TRELLIS_UNIX_REGEX_HPP

#include "kit.hpp"

// A regex for the language of `text`, which is well-formed UNIX notation of up to 40 chars. It is
// judged by its language alone: it need not be simplified, and its unions and concatenations may
// have any number of operands. `alphabet` holds every symbol that `text` names, and may hold more.
//
// These items match one symbol:
// - An ordinary char, a space too, matches itself. So does the char after a backslash, which is
//   never a letter or a digit.
// - A dot matches any symbol of `alphabet`.
// - [:digit:] matches 0 to 9, [:alpha:] A to Z and a to z, and [:alnum:] all of those.
// - [list] matches any symbol in the list, and [^list] any other symbol of `alphabet`, so perhaps
//   none. A list mixes symbols, those three classes, and ranges of char codes such as a-c, both
//   ends included. In it, a -, ] or ^ that is meant as a symbol always has a backslash, and signs
//   such as . and * need none.
//
// A group (E) is an item too. An item may be followed by repetitions, which apply from left to
// right: * (zero or more), + (one or more), ? (zero or one), {n} (exactly n), {n,} (n or more) and
// {n,m} (n to m). The counts are single digits, 0 included, and n ≤ m. Repetitions bind most
// tightly, then concatenation, then |, which is union. An empty alternative, as in "a|" or "()", is
// the empty word. There are no anchors or back-references.
// Each test case has 1 second of CPU time and 256 MiB.
// Example: "a+[^a]?" over "abc" is aa*(b+c+ε) in the lectures' notation.
kit::Regex from_unix(const std::string& text, const std::string& alphabet);

#endif
