// The declarations of functions, read from the text of C++ code.
#pragma once

#include "formats/document.hpp"
#include "formats/phrases.hpp"
#include "marking/code_tokens.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

// A parameter or a field.
struct Variable {
  std::string type;
  std::string name;  // or ""
};

struct Signature {
  int line = 0;
  std::string text;
  std::string result;
  std::vector<Variable> parameters{};
};

// The next three take code as bare_code() leaves it.

// At each `separator` outside angle brackets, without empty pieces.
Strings split_types(std::string_view list, char separator);
Variable variable_in(std::string_view declaration);

// The first `function(…)` that `follower` comes after: ';' for a declaration, '{' for a definition.
std::optional<Signature> find_signature(const std::string& code, const std::string& function,
                                        char follower);

// How the student's definition of `function` departs from its declaration in `header`. This reads
// text and not types, so ask only once the compiler has found the two to differ.
Document explain_signature(const std::string& function, const std::string& header,
                           const Source& source);

}  // namespace trellis::grader
