// Our own parsers, each fed any bytes. fuzz/main.cpp hands them to libFuzzer, and fuzz_test.cpp
// runs them on their seeds.
#pragma once

#include <map>

#include "formats/phrases.hpp"

namespace trellis::grader {

struct FuzzTarget {
  // Throws if the parser does anything but take the bytes or refuse them.
  void (*feed)(std::string_view bytes);
  Strings (*seeds)();
};

// regex, table, channel, jflap and yaml
const std::map<std::string, FuzzTarget>& fuzz_targets();

}  // namespace trellis::grader
