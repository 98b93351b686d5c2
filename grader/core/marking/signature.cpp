#include <fmt/format.h>

#include <algorithm>

#include "formats/phrases.hpp"
#include "formats/unicode.hpp"
#include "marking/compile_errors.hpp"

namespace trellis::grader {
namespace {

struct Signature {
  int line = 0;
  std::string text;
  std::string result;
  Strings parameters{};
};

bool in_name(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

// Comments, attributes and directives become spaces, and the lines stay where they are.
std::string bare_code(std::string code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    for (const auto& [opener, closer] :
         std::initializer_list<std::pair<std::string_view, std::string_view>>{
             {"//", "\n"}, {"/*", "*/"}, {"[[", "]]"}, {"#", "\n"}}) {
      if (code.compare(at, opener.size(), opener) != 0) continue;
      const std::size_t end =
          std::min(code.find(closer, at + 1), code.size() - closer.size()) + closer.size();
      for (std::size_t i = at; i < end; ++i) code[i] = code[i] == '\n' ? '\n' : ' ';
    }
  }
  return code;
}

std::string on_one_line(std::string_view text) {
  std::string line;
  for (const char c : text) {
    const bool blank = c == ' ' || c == '\t' || c == '\n';
    if (!blank || !line.ends_with(' ')) line += blank ? ' ' : c;
  }
  return trimmed(line);
}

// Without the parameter's name, if it has one.
std::string type_of(std::string_view parameter) {
  std::string type = on_one_line(parameter);
  const std::size_t cut = type.find_last_of(" &*>");
  if (cut != std::string::npos && type.substr(0, cut) != "const") type.erase(cut + 1);
  return trimmed(type);
}

// The same for spellings that differ only in spaces, namespaces or the place of const.
std::string essence(std::string type) {
  const bool is_const = type.find("const") != std::string::npos && type.ends_with('&');
  for (const std::string_view noise : {"std::", "kit::", "const", " "}) {
    type = replace_all(type, noise, "");
  }
  return is_const ? "const " + type : type;
}

// The first `function(…)` that `follower` comes after: ';' for a declaration, '{' for a definition.
std::optional<Signature> find_signature(const std::string& code, const std::string& function,
                                        char follower) {
  for (std::size_t at = 0; (at = code.find(function, at + 1)) != std::string::npos;) {
    const std::size_t open = code.find_first_not_of(" \t\n", at + function.size());
    if (in_name(code[at - 1]) || open == std::string::npos || code[open] != '(') continue;
    const std::size_t close = code.find(')', open);
    if (close == std::string::npos) break;
    const std::size_t next = code.find_first_not_of(" \t\n", close + 1);
    if (next == std::string::npos || code[next] != follower) continue;

    const std::size_t start = code.find_last_of(";{}", at) + 1;
    Signature signature{static_cast<int>(std::ranges::count(code.substr(0, at), '\n')) + 1,
                        on_one_line(code.substr(start, close + 1 - start)),
                        on_one_line(code.substr(start, at - start))};
    int depth = 0;
    std::string parameter;
    for (const char c : code.substr(open + 1, close - open)) {
      depth += static_cast<int>(c == '<') - static_cast<int>(c == '>');
      if (depth > 0 || (c != ',' && c != ')')) {
        parameter += c;
      } else if (!trimmed(parameter).empty()) {
        signature.parameters.push_back(type_of(std::exchange(parameter, "")));
      }
    }
    return signature;
  }
  return std::nullopt;
}

std::string difference(const Signature& due, const Signature& own) {
  if (own.result.starts_with("static ") || own.result.starts_with("inline ")) {
    return "it is " + own.result.substr(0, 6) + ", which hides it from the grader";
  }
  if (due.parameters.size() != own.parameters.size()) {
    return fmt::format("it has {} instead of {}; for more, call a function of your own from it",
                       counted(own.parameters.size(), "parameter"), due.parameters.size());
  }
  for (std::size_t i = 0; i < due.parameters.size(); ++i) {
    if (essence(due.parameters[i]) == essence(own.parameters[i])) continue;
    return fmt::format("parameter {} is {} instead of {}", i + 1, in_quotes(own.parameters[i]),
                       in_quotes(due.parameters[i]));
  }
  if (essence(due.result) != essence(own.result)) {
    return fmt::format("it returns {} instead of {}", in_quotes(own.result), in_quotes(due.result));
  }
  return "it looks the same, so is it inside a namespace or a class, or is a type redefined?";
}

}  // namespace

Document explain_signature(const std::string& function, const std::string& header,
                           const Source& source) {
  const auto due = find_signature(bare_code(header), function, ';');
  const auto own = find_signature(bare_code(source.text), function, '{');
  const std::string wanted = due ? due->text : function;
  if (!due || !own) {
    return {Listing{fmt::format("{} does not define {}. The grader calls this function, with just "
                                "this name and these types:",
                                source.file_name, function),
                    wanted}};
  }
  return {Listing{fmt::format("{}:{}: this is not the {} that the grader calls: {}",
                              source.file_name, own->line, function, difference(*due, *own)),
                  fmt::format("wanted  {}\nyours   {}", wanted, shortened(own->text, 300))}};
}

}  // namespace trellis::grader
