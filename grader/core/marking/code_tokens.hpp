// C++ source without its layout.
#pragma once

#include "formats/phrases.hpp"

namespace trellis::grader {

// Names, numbers and quoted texts whole, and any other sign by itself. Comments and directives are
// left out.
Strings code_tokens(std::string_view code);

// A web page or a PDF has no-break spaces and the like, and characters of no width. Outside
// comments and quoted texts, the former become spaces and the latter go.
std::string with_plain_spaces(std::string_view code);

// Comments, quoted texts, attributes and directives become spaces, and the lines stay where they
// are.
std::string bare_code(std::string code);

// Whether a token is a name, and no keyword.
bool is_name(std::string_view token);

}  // namespace trellis::grader
