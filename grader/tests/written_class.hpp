// A made-up class with one design task, for the tests of all that a term brings.
#pragma once

#include "tests/bench.hpp"

namespace trellis::grader {

using testing::AllOf;

// The bench holds a.yaml, with the task even-as for 10 points. Submissions go into class/.
class WrittenClass : public testing::Test, public Bench {
 protected:
  static constexpr const char* right = "δ a b\n*e o e\no e o\n";
  static constexpr const char* one_slip = "δ a b\n*e o e\no e e\n";  // it earns 6
  static constexpr const char* photo = "\xff\xd8\xff\xe0 a made-up photo";

  WrittenClass() { set(""); }

  // Writes the assignment anew, with more keys at its top and more tasks at its end.
  void set(const std::string& keys, const std::string& tasks = "") const;
  // The right answer, under each of these paths and then "even-as.txt".
  void hand_in(const Strings& beginnings) const;
  Ran grade(const std::string& arguments = "") const;  // NOLINT(*-nodiscard)

  // "s01 10, s02 -"
  [[nodiscard]] std::string totals() const;
  // "s02 even-as, s03": all in the students' lists `review`, and first the class's own as "class".
  [[nodiscard]] std::string listed() const;
  // The content of each file that the class page links to.
  [[nodiscard]] Strings linked_files() const;
  // Types a mark and a comment into the row of out/manual-marks.csv.
  void fill_in(const std::string& student, const std::string& task, const std::string& mark,
               const std::string& comment = "") const;
};

}  // namespace trellis::grader
