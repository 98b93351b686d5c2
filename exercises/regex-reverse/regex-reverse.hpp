#ifndef TRELLIS_REGEX_REVERSE_HPP
#define TRELLIS_REGEX_REVERSE_HPP

#include "kit.hpp"

// A regex for the words of `regex`, each read backwards.
kit::Regex reverse_regex(const kit::Regex& regex);

#endif
