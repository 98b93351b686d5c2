#pragma once

#include <algorithm>
#include <array>

namespace trellis::grader {

// A way to put a number in each place of a list or row of a table, without a look at any symbol.
struct Numbering {
  const char* name;
  int (*number)(int index, int m);  // m is the pattern's length
};

inline const auto& numberings() {
  constexpr const char* constant = "the same number all over";
  constexpr const char* counting = "numbers that just count";
  static const auto all =
      std::to_array<Numbering>({{constant, [](int, int) { return 0; }},
                                {constant, [](int, int) { return 1; }},
                                {constant, [](int, int) { return 2; }},
                                {constant, [](int, int) { return 3; }},
                                {constant, [](int, int m) { return m - 1; }},
                                {constant, [](int, int m) { return m; }},
                                {constant, [](int, int m) { return m + 1; }},
                                {counting, [](int i, int) { return i; }},
                                {counting, [](int i, int) { return i + 1; }},
                                {counting, [](int i, int m) { return std::max(m - i, 1); }}});
  return all;
}

}  // namespace trellis::grader
