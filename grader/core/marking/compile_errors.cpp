#include "marking/compile_errors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "formats/unicode.hpp"
#include "marking/faults.hpp"

namespace trellis::grader {
namespace {

// The line of the student's file that a diagnostic begins with, or 0.
int own_line(std::string_view diagnostic, const std::string& file_name) {
  for (const std::string_view lead : {"In file included from ", "                 from ", "./"}) {
    if (diagnostic.starts_with(lead)) diagnostic.remove_prefix(lead.size());
  }
  int line = 0;
  if (diagnostic.starts_with(file_name + ":")) {
    std::from_chars(diagnostic.begin() + file_name.size() + 1, diagnostic.end(), line);
  }
  return line;
}

std::string readable(std::string message) {
  for (const auto& [noise, plain] :
       std::initializer_list<std::pair<std::string_view, std::string_view>>{
           {"std::__cxx11::basic_string<char, std::char_traits<char>, std::allocator<char> >",
            "std::string"},
           {"std::__cxx11::basic_string<char>", "std::string"},
           {"[abi:cxx11]", ""},
           {"././", ""},
           {" [-fpermissive]", ""}}) {
    message = replace_all(message, noise, plain);
  }
  return shortened(message, 300);
}

std::string advice_on(const std::string& message) {
  if (message.find("discards qualifiers") != npos && message.find("std::map<") != npos) {
    return " (a const map has no [], since that may add an entry; find() and at() do not)";
  }
  if (message.find("No such file or directory") != npos) {
    return " (a file can include the exercise's header, the standard library, and headers that are "
           "handed in with it)";
  }
  return "";
}

}  // namespace

Document explain_compile_errors(const std::string& output, const Source& source) {
  constexpr std::size_t most = 3;
  Document errors;
  std::vector<int> shown;
  int context = 0;  // the student's line that an error inside a library template goes back to
  for (const std::string& line : lines_of(output)) {
    const int own = own_line(line, source.file_name);
    if (own != 0 && line.find(": note: ") == npos) context = own;
    const std::size_t undefined = line.find("undefined reference to ");
    const std::size_t error = line.find(" error: ");
    if (line.starts_with(' ') || errors.size() == most) continue;  // a quoted line of source
    if (undefined != npos) {
      const Paragraph said{readable(line.substr(undefined + 23)) + " is used but never defined."};
      if (errors.empty()) errors.emplace_back(said);
    } else if (error != npos && context != 0 && std::ranges::count(shown, context) == 0) {
      const std::string message = line.substr(error + 8);
      shown.push_back(context);
      errors.emplace_back(Listing{fmt::format("{}:{}: {}{}", source.file_name, context,
                                              readable(message), advice_on(message)),
                                  quoted_line(source, context)});
    }
  }
  return errors;
}

bool blames_signature(const std::string& output, const std::string& function) {
  return std::ranges::any_of(lines_of(output), [&](const std::string& line) {
    const auto says = [&](std::string_view text) { return line.find(text) != npos; };
    return !line.starts_with(' ') &&
           (says(function + "(") || says(function + "[") || says(function + "'")) &&
           (says("ambiguating new declaration") || says("undefined reference") ||
            says("is ambiguous") || says("declared 'extern' and later 'static'"));
  });
}

}  // namespace trellis::grader
