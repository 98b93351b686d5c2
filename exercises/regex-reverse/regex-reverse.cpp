#include "regex-reverse.hpp"

kit::Regex reverse_regex([[maybe_unused]] const kit::Regex& regex) {
  // TODO: Return the reversed regex. Use one rule for each kind of node, from the reversals of its
  // operands.
  kit::not_written_yet();
}
