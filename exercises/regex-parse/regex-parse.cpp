#include "regex-parse.hpp"

kit::Regex parse_regex([[maybe_unused]] const std::string& text) {
  // TODO: Return the syntax tree. Write one function for each level: union, concatenation, star,
  // and a single item.
  kit::not_written_yet();
}

int regex_length([[maybe_unused]] const std::string& text) {
  // TODO: Return the length of the regex as it is written. A concatenation counts 1 even if it is
  // not written, and each pair of brackets counts 2.
  kit::not_written_yet();
}

bool is_nullable([[maybe_unused]] const kit::Regex& regex) {
  // TODO: Return whether the regex matches the empty word. Use one rule for each kind of node, from
  // the answers for its operands.
  kit::not_written_yet();
}

std::vector<std::string> first_words([[maybe_unused]] const kit::Regex& regex,
                                     [[maybe_unused]] int count) {
  // TODO: Return the first words of the language. The first `count` words of a node are made of the
  // first `count` words of its operands.
  kit::not_written_yet();
}
