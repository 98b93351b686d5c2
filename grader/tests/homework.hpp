// A small assignment with made-up answers, for the tests of all that surrounds the marking.
#pragma once

#include "tests/bench.hpp"

namespace trellis::grader {

// The bench holds course/assignment.yaml: epsilon-closure in code, on few cases, for 6 points, and
// the design task even-as for 4. Beside it lie right.cpp, wrong.cpp, right.txt and wrong.txt.
class Homework : public testing::Test, public Bench {
 protected:
  Homework();

  // Replaces a piece of the assignment.
  void change(const std::string& old_part, const std::string& new_part) const;
  // s01 to s04 in class/: all right; wrong code; a wrong sheet; code that does not compile.
  void make_class() const;
  // `trellis grade`, with the assignment.
  Ran grade(const std::string& arguments = "class --out out") const;  // NOLINT(*-nodiscard)
  // "s01 10, s02 4.5"
  [[nodiscard]] std::string totals(const std::string& out = "out") const;
};

}  // namespace trellis::grader
