#include "unix-regex.hpp"

kit::Regex from_unix([[maybe_unused]] const std::string& text,
                     [[maybe_unused]] const std::string& alphabet) {
  // TODO: Return the syntax tree, with the basic operators only. A set of symbols becomes a union,
  // and a repetition becomes copies of its operand.
  kit::not_written_yet();
}
