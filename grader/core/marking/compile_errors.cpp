#include "marking/compile_errors.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/phrases.hpp"
#include "formats/unicode.hpp"
#include "marking/code_lines.hpp"

namespace trellis::grader {
namespace {

// The student's line that a diagnostic begins with.
std::optional<CodeLine> line_of(std::string_view diagnostic, const Source& source) {
  for (const std::string_view lead : {"In file included from ", "                 from "}) {
    if (diagnostic.starts_with(lead)) diagnostic.remove_prefix(lead.size());
  }
  return diagnostic.starts_with(' ') ? std::nullopt : own_line(diagnostic, source);
}

std::string advice_on(const std::string& message) {
  const auto says = [&](std::string_view text) { return message.find(text) != npos; };
  if ((says("discards qualifiers") && says("std::map<")) ||
      (says("no viable overloaded operator[] for type 'const ") && says("map<"))) {
    return " (a const map has no [], since that may add an entry; find() and at() do not)";
  }
  if (says("to object of type 'const std::less<") || says("to object of type 'std::__less<"))
    return " (what is sorted, or is in a set or a map's key, needs an operator< that is const)";
  if (says("variable-sized object may not be initialized"))
    return " (this is no standard C++; use a std::vector)";
  if (says("extended character") && (says("“") || says("”") || says("‘") || says("’")))
    return " (a word processor or a web page has put this in place of a plain quotation mark)";
  if (says("No such file or directory") || says("' file not found")) {
    return " (a file can include the exercise's header, the standard library, and headers that are "
           "handed in with it)";
  }
  return "";
}

// Where GCC names the student's line before an error inside a template, clang names it after.
std::optional<CodeLine> line_that_asked(const Strings& lines, std::size_t error,
                                        const Source& source) {
  for (std::size_t i = error + 1; i < lines.size() && lines[i].find(" error: ") == npos; ++i) {
    if (!lines[i].ends_with("requested here") && !lines[i].ends_with("required here")) continue;
    if (std::optional<CodeLine> own = line_of(lines[i], source)) return own;
  }
  return std::nullopt;
}

// As a whole name, and not as the end of a longer one.
bool names_function(const std::string& line, const std::string& function) {
  for (std::size_t at = line.find(function); at != npos; at = line.find(function, at + 1)) {
    const char before = at > 0 ? line[at - 1] : ' ';
    const char after = line[at + function.size()];
    if (std::isalnum(static_cast<unsigned char>(before)) == 0 && before != '_' &&
        (after == '(' || after == '[' || after == '\''))
      return true;
  }
  return false;
}

// The name in a linker's complaint, or "".
std::string undefined_name(const std::string& line) {
  for (const std::string_view lead : {"undefined reference to ", "undefined symbol: "}) {
    if (const std::size_t at = line.find(lead); at != npos) return line.substr(at + lead.size());
  }
  return "";
}

// In plain words, or "".
std::string linker_complaint(const std::string& line) {
  if (const std::string name = undefined_name(line); !name.empty())
    return readable(name) + " is used but never defined.";
  const std::string_view lead = "multiple definition of ";
  const std::size_t at = line.find(lead);
  if (at == npos) return "";
  const std::string rest = line.substr(at + lead.size());
  return readable(rest.substr(0, rest.find(';'))) + " is defined in more than one .cpp file.";
}

}  // namespace

std::string readable(std::string message) {
  for (const auto& [noise, plain] :
       std::initializer_list<std::pair<std::string_view, std::string_view>>{
           {"std::__cxx11::basic_string<char, std::char_traits<char>, std::allocator<char> >",
            "std::string"},
           {"std::__cxx11::basic_string<char>", "std::string"},
           {"basic_string<char>", "string"},
           {"[abi:cxx11]", ""},
           {"././", ""},
           {" [-fpermissive]", ""}}) {
    message = replace_all(message, noise, plain);
  }
  return shortened(message, 300);
}

Document explain_compile_errors(const std::string& output, const Source& source) {
  constexpr std::size_t most = 3;
  Document errors;
  std::vector<CodeLine> shown;
  // The student's line that an error inside a library template goes back to.
  std::optional<CodeLine> context;
  const Strings lines = lines_of(output);
  for (std::size_t i = 0; i < lines.size() && errors.size() < most; ++i) {
    const std::string& line = lines[i];
    const std::optional<CodeLine> own = line_of(line, source);
    if (own && line.find(": note: ") == npos) context = own;
    if (line.starts_with(' ')) continue;  // a quoted line of source
    if (const std::string said = linker_complaint(line); !said.empty()) {
      if (errors.empty()) errors.emplace_back(Paragraph{said});
      continue;
    }
    const std::size_t error = line.find(" error: ");
    if (error == npos) continue;
    if (const auto asker = line_that_asked(lines, i, source); !own && asker) context = asker;
    if (!context || std::ranges::count(shown, *context) > 0) continue;
    const std::string message = line.substr(error + 8);
    shown.push_back(*context);
    errors.emplace_back(Listing{fmt::format("{}:{}: {}{}", context->file, context->number,
                                            readable(message), advice_on(message)),
                                quoted_line(source, *context), context->number});
  }
  return errors;
}

bool blames_signature(const std::string& output, const std::string& function) {
  const Strings lines = lines_of(output);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].starts_with(' ')) continue;
    // Clang leaves the name to the line of source that it quotes.
    const bool has_other_result = lines[i].find("differ only in their return type") != npos;
    const std::string missing = undefined_name(lines[i]);
    const std::string& line = has_other_result  ? lines[std::min(i + 1, lines.size() - 1)]
                              : missing.empty() ? lines[i]
                                                : missing;
    const auto says = [&](std::string_view text) { return line.find(text) != npos; };
    if (names_function(line, function) &&
        (has_other_result || !missing.empty() || says("ambiguating new declaration") ||
         says("is ambiguous") || says("declared 'extern' and later 'static'") ||
         says("follows non-static declaration")))
      return true;
  }
  return false;
}

}  // namespace trellis::grader
