#pragma once

#include <string>

namespace trellis::grader {

// The names of the files with which a class is graded. All but `out` may be "".
struct ClassFiles {
  std::string submissions;
  std::string out;
  std::string assignment{};
  std::string roster{};
  std::string worksheet{};  // the course system's own sheet of marks
  std::string overrides{};
  std::string marks{};  // the spreadsheet of marks that were given by hand
};

}  // namespace trellis::grader
