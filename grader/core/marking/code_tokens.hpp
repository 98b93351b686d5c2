// C++ source without its layout.
#pragma once

#include "formats/phrases.hpp"

namespace trellis::grader {

// Names, numbers and quoted texts whole, and any other sign by itself. Comments and directives are
// left out.
Strings code_tokens(std::string_view code);

// Whether a token is a name, and no keyword.
bool is_name(std::string_view token);

}  // namespace trellis::grader
