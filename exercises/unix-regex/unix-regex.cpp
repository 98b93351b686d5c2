#include "unix-regex.hpp"

kit::Regex from_unix([[maybe_unused]] const std::string& text,
                     [[maybe_unused]] const std::string& alphabet) {
  // A set of symbols becomes a union, and a repetition becomes copies of its operand.
  kit::not_written_yet();
}
