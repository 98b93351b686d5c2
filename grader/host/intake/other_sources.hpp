// A solution in several .cpp files.
#pragma once

#include <set>

#include "intake/raw_files.hpp"

namespace trellis::grader {

// What the text of some C++ files says of the names that they share.
struct CodeOutline {
  std::set<std::string> declared;   // functions and extern variables
  std::set<std::string> defined;    // the same, for other files to use
  std::set<std::string> functions;  // those of the defined that belong to no class
  std::set<std::string> headers;    // the stems of those that are included in quotes

  void add(const std::string& code);
};

// Whether the source `file` has something that `solution` lacks. An old copy of the solution, or a
// test program, has not. `is_beside` tells if it lies in the solution's folder. Throws InputError.
bool completes(const CodeOutline& solution, const RawFile& file, const std::string& exercise,
               bool is_beside);

}  // namespace trellis::grader
