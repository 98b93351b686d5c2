// From the addresses that exercises/kit/sampler.cpp writes to functions and lines.
#pragma once

#include "formats/phrases.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

// `addr2line` runs that program with more arguments, and gives what it prints. Nothing in `bytes`
// is trusted.
std::vector<CallStack> named_samples(std::string_view bytes,
                                     const std::function<std::string(Strings)>& addr2line);

}  // namespace trellis::grader
