#include "project/literal.hpp"

#include <fmt/format.h>

#include "formats/error.hpp"
#include "project/samples/check_forms.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t line_width = 100;

std::string escaped(char c, char quote) {
  if (c == quote || c == '\\') return {'\\', c};
  const bool is_control = (c >= 0 && c < ' ') || c == '\x7f';
  return is_control ? fmt::format("\\{:03o}", static_cast<int>(c)) : std::string(1, c);
}

std::string char_literal(char c) { return '\'' + escaped(c, '\'') + '\''; }

std::string string_literal(const std::string& text) {
  std::string literal = "\"";
  for (const char c : text) literal += c == '?' && literal.ends_with('?') ? "\\?" : escaped(c, '"');
  return literal + '"';
}

Literal regex_literal(const kit::Regex& regex) {
  static const Strings makers{"empty_set", "epsilon", "symbol", "union_of", "concat", "star"};
  Literal call{"kit::" + makers[static_cast<int>(regex.kind)] + '(', {}, ")"};
  if (regex.kind == kit::Regex::Kind::Symbol) call.items.push_back({char_literal(regex.symbol)});
  for (const kit::Regex& operand : regex.operands) call.items.push_back(regex_literal(operand));
  return call;
}

// Items that fit share a line, unless they are a struct's fields. `reserved` columns follow it.
void lay_out(const Literal& value, std::size_t indent, std::size_t reserved, std::string& text) {
  const auto column = [&] { return text.size() - (text.rfind('\n') + 1); };
  const std::string whole = value.on_one_line();
  if (value.items.empty() || column() + whole.size() + reserved <= line_width) {
    text += whole;
    return;
  }
  text += value.opening;
  bool may_go_on = false;

  for (const Literal& item : value.items) {
    const bool is_last = &item == &value.items.back();
    const std::size_t after = is_last ? reserved + value.closing.size() : 1;
    const bool goes_on = may_go_on && !item.opening.starts_with('.') &&
                         column() + 1 + item.on_one_line().size() + after <= line_width;
    text += goes_on ? " " : '\n' + std::string(indent + 4, ' ');
    const std::size_t start = text.size();
    lay_out(item, indent + 4, after, text);
    may_go_on = text.find('\n', start) == npos;

    text += is_last ? value.closing : ",";
  }
}

Literal braced() { return {"{", {}, "}"}; }

}  // namespace

std::string Literal::on_one_line() const {
  Strings texts;
  for (const Literal& item : items) texts.push_back(item.on_one_line());
  return opening + join(texts) + closing;
}

std::string statement(const std::string& lead, const Literal& value, const std::string& end) {
  std::string text = "  " + lead;
  lay_out(value, 2, end.size(), text);
  return text + end + '\n';
}

std::string value_type(const std::string& parameter_type) {
  return trimmed(replace_all(replace_all(parameter_type, "const ", ""), "&", ""));
}

Literal Literals::read(const std::string& type, kit::wire::Reader& wire) const {
  if (type == "int") return {std::to_string(wire.read<int>())};
  if (type == "bool") return {wire.read<bool>() ? "true" : "false"};
  if (type == "char") return {char_literal(wire.read<char>())};
  if (type == "std::string") return {string_literal(wire.read<std::string>())};
  if (type == "kit::Regex") {
    const auto regex = wire.read<kit::Regex>();
    Literal calls = regex_literal(regex);
    calls.remark = string_literal(samples::text_of(regex));
    return calls;
  }
  const std::size_t open = type.find('<');
  if (open == npos) return read_declared(type, wire);

  const Strings inner = split_types(type.substr(open + 1, type.size() - open - 2), ',');
  const auto item = [&] {
    if (inner.size() == 1) return read(inner[0], wire);
    return Literal{"{", {read(inner[0], wire), read(inner[1], wire)}, "}"};
  };
  if (type.starts_with("std::pair")) return item();
  Literal list = braced();
  for (int size = wire.read<int>(); size > 0; --size) list.items.push_back(item());
  return list;
}

Literal Literals::read_declared(const std::string& type, kit::wire::Reader& wire) const {
  const std::string name = replace_all(type, "kit::", "");
  if (const auto meant = text_after("using " + name + " = ", ';')) return read(*meant, wire);
  const auto body = text_after("struct " + name + " {", '}');
  if (!body) throw GraderError("the exercise's header does not declare " + type);
  Literal fields = braced();
  for (const std::string& line : split_types(*body, ';')) {
    const Variable field = variable_in(line);
    fields.items.push_back(read(field.type, wire));
    fields.items.back().opening.insert(0, '.' + field.name + " = ");
  }
  return fields;
}

std::optional<std::string> Literals::text_after(const std::string& lead, char end) const {
  const std::size_t at = code_.find(lead);
  if (at == npos) return std::nullopt;
  return code_.substr(at + lead.size(), code_.find(end, at) - at - lead.size());
}

Signature Literals::signature_of(const std::string& function) const {
  const std::optional<Signature> signature = find_signature(code_, function, ';');
  if (!signature) throw GraderError("the exercise's header does not declare " + function);
  return *signature;
}

}  // namespace trellis::grader
