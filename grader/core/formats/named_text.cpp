#include "formats/named_text.hpp"

#include "formats/tokens.hpp"

namespace trellis::grader {

std::string ending_of(std::string_view file_name) {
  const std::string_view last = file_name.substr(file_name.rfind('/') + 1);
  const std::size_t dot = last.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? "" : lower_case(std::string(last.substr(dot)));
}

}  // namespace trellis::grader
