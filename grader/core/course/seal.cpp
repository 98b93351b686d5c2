#include "course/seal.hpp"

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "values/random.hpp"

namespace trellis::grader {

std::string seal_label(std::string_view salt, std::string_view id) {
  return to_utf8(
      Random{salt, "label", lower_case(trimmed(id))}.word(U"abcdefghijklmnopqrstuvwxyz", 16, 16));
}

std::string with_seal_turned(std::string bytes, std::string_view salt, std::string_view id) {
  Random stream{salt, "seal", lower_case(trimmed(id))};
  for (char& byte : bytes)
    byte = static_cast<char>(static_cast<unsigned char>(byte) ^
                             static_cast<unsigned>(stream.below(256)));
  return bytes;
}

}  // namespace trellis::grader
