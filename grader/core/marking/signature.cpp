#include "marking/signature.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/phrases.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

bool in_name(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

std::string on_one_line(std::string_view text) {
  std::string line;
  for (const char c : text) {
    const bool blank = c == ' ' || c == '\t' || c == '\n';
    if (!blank || !line.ends_with(' ')) line += blank ? ' ' : c;
  }
  return trimmed(line);
}

// The same for spellings that differ only in spaces, namespaces or the place of const.
std::string essence(std::string type) {
  const bool is_const = type.find("const") != std::string::npos && type.ends_with('&');
  for (const std::string_view noise : {"std::", "kit::", "const", " "}) {
    type = replace_all(type, noise, "");
  }
  return is_const ? "const " + type : type;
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
    if (essence(due.parameters[i].type) == essence(own.parameters[i].type)) continue;
    return fmt::format("parameter {} is {} instead of {}", i + 1, in_quotes(own.parameters[i].type),
                       in_quotes(due.parameters[i].type));
  }
  if (essence(due.result) != essence(own.result)) {
    return fmt::format("it returns {} instead of {}", in_quotes(own.result), in_quotes(due.result));
  }
  return "it looks the same, so is it inside a namespace or a class, or is a type redefined?";
}

}  // namespace

Strings split_types(std::string_view list, char separator) {
  Strings pieces{""};
  int depth = 0;
  for (const char c : list) {
    depth += static_cast<int>(c == '<') - static_cast<int>(c == '>');
    if (depth <= 0 && c == separator) {
      pieces.emplace_back();
    } else {
      pieces.back() += c;
    }
  }
  for (std::string& piece : pieces) piece = on_one_line(piece);
  std::erase(pieces, "");
  return pieces;
}

Variable variable_in(std::string_view declaration) {
  const std::string text = on_one_line(declaration.substr(0, declaration.find('=')));
  const std::size_t cut = text.find_last_of(" &*>");
  if (cut == npos || text.substr(0, cut) == "const") return {text, ""};
  return {trimmed(text.substr(0, cut + 1)), text.substr(cut + 1)};
}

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
    for (const std::string& parameter : split_types(code.substr(open + 1, close - open - 1), ','))
      signature.parameters.push_back(variable_in(parameter));
    return signature;
  }
  return std::nullopt;
}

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
                  fmt::format("wanted  {}\nyours   {}", wanted, shortened(own->text, 300)),
                  own->line}};
}

}  // namespace trellis::grader
