#include "marking/faults.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

struct Fault {
  std::vector<std::string_view> signs;
  std::string_view words;
};

// The signs are those of GCC's library and sanitizers, and of the workbook's library.
const std::vector<Fault>& faults() {
  static const std::vector<Fault> table{
      {{"Assertion '__n < this->size()'", "Assertion '__pos <= size()'",
        "Assertion '__pos < this->_M_len'", "index out of bounds' failed"},
       "an index is out of bounds for its vector, array or string"},
      {{"Assertion '!this->empty()'", "Assertion '!empty()'", "called on an empty ",
        "string is empty' failed", "string is already empty' failed"},
       "an element is taken from an empty container"},
      {{"Sanitizer: stack-overflow"}, "the stack overflows"},
      {{"Sanitizer: heap-use-after-free"},
       "memory is used after it was freed; push_back() and erase() spoil references and iterators "
       "into their container"},
      {{"Sanitizer: stack-use-after-"}, "a reference to a local variable outlives the variable"},
      {{"-buffer-overflow", "-buffer-underflow", "out of bounds for type",
        "with insufficient space"},
       "an index or an iterator is out of bounds; is it end(), or past the last element?"},
      {{"runtime error: division by zero", "Sanitizer: FPE"}, "an integer is divided by zero"},
      {{"null pointer of type"}, "a null pointer, or an element of an empty container, is used"},
      {{"reached the end of a value-returning"}, "this function ends without returning a value"},
      {{"runtime error: signed integer overflow"}, "an integer overflows"},
      {{"Sanitizer: attempting", "double free"}, "memory is freed twice, or was never allocated"},
      {{"Sanitizer: SEGV"}, "memory is used that is not the program's own"},
      {{"Assertion `", "Assertion failed: "}, "an assert() fails"},
      {{"runtime error: "}, "an operation is used that C++ leaves undefined"},
  };
  return table;
}

// The student's lines in the first stack trace, from the innermost call outward.
std::vector<int> lines_in_trace(const std::string& output, const std::string& file_name) {
  std::vector<int> numbers;
  bool in_trace = false;
  for (const std::string& line : lines_of(output)) {
    const bool is_frame =
        line.find("    #") != std::string::npos && line.find(" 0x") != std::string::npos;
    if (in_trace && !is_frame) break;
    in_trace = is_frame;
    const std::size_t at = line.rfind(file_name + ":");
    if (!is_frame || at == std::string::npos) continue;
    int number = 0;
    std::from_chars(line.data() + at + file_name.size() + 1, line.data() + line.size(), number);
    numbers.push_back(number);
  }
  return numbers;
}

}  // namespace

std::string fault_in(std::string_view output) {
  for (const auto& [signs, words] : faults()) {
    for (const std::string_view sign : signs) {
      if (output.find(sign) != std::string_view::npos) return std::string(words);
    }
  }
  return "";
}

std::string without_library_assertion(const std::string& output) {
  const std::size_t at = output.rfind(": Assertion '");
  if (at == std::string::npos || !output.ends_with("' failed.\n")) return output;
  return output.substr(0, output.rfind('\n', at) + 1);
}

std::string quoted_line(const Source& source, int line) {
  const Strings lines = lines_of(source.text);
  if (line < 1 || line > std::ssize(lines)) return "";
  return fmt::format("{} | {}", line, shortened(trimmed(lines[line - 1]), 160));
}

Document explain_fault(const std::string& output, const Source& source,
                       const std::string& already_said) {
  const std::vector<int> lines = lines_in_trace(output, source.file_name);
  if (lines.empty()) return {};
  int line = lines.front();
  if (output.find("Sanitizer: stack-overflow") != std::string::npos) {
    // The innermost line is just where the room ran out; the one that recurs is the cause.
    line = std::ranges::max(lines, {}, [&](int each) { return std::ranges::count(lines, each); });
  }
  const std::string quoted = quoted_line(source, line);
  if (quoted.empty()) return {};
  const std::string fault = fault_in(output);
  const bool is_news = already_said.find(fault) == std::string::npos;
  return {
      Listing{fmt::format("{}:{}: {}", source.file_name, line, is_news ? fault : "it happens here"),
              quoted, line}};
}

}  // namespace trellis::grader
