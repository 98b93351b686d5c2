// C++ source without its names, comments, layout and order: what a disguised copy still shares.
#pragma once

#include <set>

#include "formats/phrases.hpp"

namespace trellis::grader {

class CodeShape {
 public:
  // Without main(), and without whatever `starter` has too.
  explicit CodeShape(std::string_view code, std::string_view starter = "");

  // Whether two people would hardly write it alike.
  [[nodiscard]] bool is_long() const;
  // Whether a long run of functions is in both, and is nine tenths of one of the two.
  [[nodiscard]] bool is_copy_of(const CodeShape& other) const;
  // The same for just the same shape.
  [[nodiscard]] std::string text() const;

 private:
  // Each function, member and other declaration, with a space after each token.
  std::multiset<std::string> pieces_;
};

}  // namespace trellis::grader
