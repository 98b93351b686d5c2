// The input of `solve`: a file, flags, or both.
#pragma once

#include <map>

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

// Every key of any construction's input that a flag can give, and whether that may be repeated.
std::map<std::string, bool> input_flags();

// `file` may be "", or "-" for stdin. Flags take the place of its keys of the same name. Throws
// InputError.
Input read_solve_input(const Construction& construction, const std::string& file,
                       const std::map<std::string, Strings>& flags);

}  // namespace trellis::grader
