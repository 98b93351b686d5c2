#ifndef TRELLIS_UNIX_REGEX_HPP
#define TRELLIS_UNIX_REGEX_HPP

#include "kit.hpp"

// A regex for the language of `text`, which is well-formed and in the UNIX notation. `.` and
// `[^…]` range over `alphabet`, which holds every symbol that `text` names.
kit::Regex from_unix(const std::string& text, const std::string& alphabet);

#endif
