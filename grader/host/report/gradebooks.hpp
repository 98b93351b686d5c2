// Marks in the form in which each course system takes them back. What the gradebook has stays as it
// is for a student who has no mark yet, whose work may be filed under another name, or who has a
// mark there and no answer here.
#pragma once

#include "report/class_result.hpp"

namespace trellis::grader {

struct Import {
  std::optional<NamedText> file{};
  // Why there is none, or what the instructor has to do beside importing it.
  Strings notes{};
  std::vector<std::pair<const StudentResult*, Remark>> flags{};
};

// Nothing at all for a plain class. It refers to `result`.
Import import_for(const ClassResult& result);

}  // namespace trellis::grader
