#include "marking/faults.hpp"

#include <algorithm>

#include "formats/phrases.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

constexpr std::string_view overflowing_stack = "the stack overflows";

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
      {{"Sanitizer: stack-overflow"}, overflowing_stack},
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
      {{"runtime error: shift exponent"},
       "a number is shifted by more bits than it has, or by fewer than none"},
      {{"is not a valid value for type"}, "a bool or an enum is read that was never given a value"},
      {{"Assertion 'this->_M_is_engaged()'"}, "an empty std::optional is read"},
      {{"Sanitizer: attempting", "double free"}, "memory is freed twice, or was never allocated"},
      {{"Sanitizer: SEGV"}, "memory is used that is not the program's own"},
      {{"Assertion `", "Assertion failed: "}, "an assert() fails"},
      {{"runtime error: "}, "an operation is used that C++ leaves undefined"},
  };
  return table;
}

std::string fault_in(std::string_view report) {
  for (const auto& [signs, words] : faults()) {
    for (const std::string_view sign : signs) {
      if (report.find(sign) != npos) return std::string(words);
    }
  }
  return "";
}

// The library's message in this line, without any print that it follows; or "".
std::string library_message(const std::string& line) {
  for (const std::string_view lead : {": Assertion '", ": Assertion `"}) {
    if (const std::size_t at = line.rfind(lead); at != npos && line.ends_with("' failed."))
      return lead.ends_with('`') ? std::string(lead) : line.substr(at);
  }
  if (line.find("Assertion failed: ") != npos && line.ends_with(')')) return "Assertion failed: ";
  const bool is_of_the_heap = line.find("free(): double free detected") != npos ||
                              line.find("double free or corruption (") != npos;
  return is_of_the_heap ? "double free" : "";
}

// What heads a sanitizer's report in this line, or "".
std::string sanitizer_message(const std::string& line) {
  if (line == "Sanitizer: stack-overflow") return line;
  if (const std::size_t at = line.rfind("==ERROR: AddressSanitizer: "); at != npos)
    return line.substr(at);
  const std::size_t at = line.rfind(": runtime error: ");
  return at != npos && at > 0 && is_digit(line[at - 1]) ? line.substr(at) : "";
}

bool is_frame(const std::string& line) {
  return line.find("    #") != npos && line.find(" 0x") != npos;
}

// The trace begins at `lines[first]`.
std::string fault_before(const Strings& lines, std::size_t first) {
  constexpr std::size_t longest_head = 6;
  bool is_last_said = true;
  for (std::size_t i = first; i-- > 0 && first - i <= longest_head;) {
    std::string message = sanitizer_message(lines[i]);
    if (message.empty() && is_last_said) message = library_message(lines[i]);
    if (!message.empty()) return fault_in(message);
    is_last_said = is_last_said && lines[i].empty();
  }
  return "";
}

}  // namespace

std::string fault_at_abort(std::string_view output) {
  const Strings lines = lines_of(output);
  return lines.empty() ? "" : fault_in(library_message(lines.back()));
}

std::string without_library_assertion(const std::string& output) {
  const std::size_t at = output.rfind(": Assertion '");
  if (at == std::string::npos || !output.ends_with("' failed.\n")) return output;
  return output.substr(0, output.rfind('\n', at) + 1);
}

std::optional<TracedFault> traced_fault(const std::string& output, const Source& source) {
  const Strings lines = lines_of(output);
  const auto first = std::ranges::find_if(lines, is_frame);
  std::vector<CodeLine> calls;  // from the innermost outward
  for (auto line = first; line != lines.end() && is_frame(*line); ++line) {
    const auto own = own_line(std::string_view(*line).substr(line->rfind(' ') + 1), source);
    if (own) calls.push_back(*own);
  }
  if (calls.empty()) return std::nullopt;
  TracedFault traced{calls.front(), fault_before(lines, first - lines.begin())};
  if (traced.fault == overflowing_stack) {
    // The innermost line is just where the room ran out; the one that recurs is the cause.
    traced.line = std::ranges::max(
        calls, {}, [&](const CodeLine& each) { return std::ranges::count(calls, each); });
  }
  return traced;
}

}  // namespace trellis::grader
