// One standard library's headers bring others along that another's do not. So a file that compiles
// on a student's Mac, on Windows or in the workbook may lack an #include here.
#pragma once

#include "formats/phrases.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

struct MissingIncludes {
  Strings blamed;  // the standard headers with a name that an error is about
  Strings
      to_add;  // those with a name that the source uses, since a compiler stops after some errors
};

MissingIncludes missing_includes(const Source& source, const std::string& compiler_output);

}  // namespace trellis::grader
