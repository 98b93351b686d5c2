// The UNIX notation, rewritten into union, concatenation and star:
//
//   E|F    E*  E+  E?    E{n}  E{n,}  E{n,m}    (E)  ()    .    [abc]  [a-z]  [^abc]
//   [:digit:]  [:alpha:]  [:alnum:]  [:lower:]  [:upper:], bare or inside brackets
//   \d for a digit, \t, \n, and \ before any other character that is no letter or digit
//
// A regex describes whole words, so ^ at its start and $ at its end change nothing. Spaces count.
#pragma once

#include "trellis/regex/syntax.hpp"

namespace trellis {

// `.` and `[^…]` range over `alphabet` and the symbols that `text` names.
// Throws RegexSyntaxError, or LimitExceeded past one of `bounds`.
Regex parse_unix_regex(WordView text, WordView alphabet = {}, RegexBounds bounds = {});

// The symbols that `text` names, by code point, those in a `[^…]` too.
Word unix_regex_symbols(WordView text, RegexBounds bounds = {});

}  // namespace trellis
