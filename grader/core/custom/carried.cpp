#include "custom/carried.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "kit/project/samples/check_text.hpp"
#include "marking/signature.hpp"
#include "values/expression.hpp"

namespace trellis::grader {
namespace {

Carried braces_around(std::vector<Carried> items) {
  Strings texts;
  for (const Carried& item : items) texts.push_back(item.text);
  return {samples::in_braces(texts), std::move(items)};
}

void sort_by_text(std::vector<Carried>& items) {
  std::sort(items.begin(), items.end(), [](const Carried& a, const Carried& b) {
    return samples::comes_before(a.text, b.text);
  });
}

Carried put_together(const Shape& shape, std::vector<Carried> items) {
  if (shape.name == "std::optional") return {items.empty() ? "none" : items[0].text, items};
  if (shape.name == "std::multiset") sort_by_text(items);
  Carried whole = braces_around(std::move(items));
  return is_among(shape.name, {"std::set", "std::map"}) ? as_set(std::move(whole)) : whole;
}

// Bytes outside ASCII stay as they are: they are the program's own, such as an "ε".
std::string as_meant(const std::string& text, const Spelling& spelling) {
  std::string meant;
  for (const char c : text)
    meant += static_cast<unsigned char>(c) < 128 ? to_utf8(Word(1, spelling.read(c)))
                                                 : std::string(1, c);
  return meant;
}

template <class Whole>
std::string number_in(const Data& data) {
  const std::string& text = data.text();
  Whole number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size())
    data.fail(in_quotes(text) + " is no whole number that the function could return");
  return std::to_string(number);
}

std::string plain_text_in(const Data& data, const std::string& type) {
  if (type == "bool") return data.boolean() ? "true" : "false";
  if (type == "char") return '\'' + to_utf8(data.word()) + '\'';
  if (type == "std::string") return '"' + to_utf8(data.word()) + '"';
  if (type == "kit::Regex") {
    const Regex regex = read_regex(data);
    const Spelling spelling(alphabet_of(regex));
    return as_meant(samples::text_of(to_kit(Expression{regex, {}}, spelling)), spelling);
  }
  return type.starts_with("unsigned") ? number_in<std::uint64_t>(data)
                                      : number_in<std::int64_t>(data);
}

std::string plain_text_in(Reply& reply, const std::string& type) {
  if (type == "bool") return samples::show(reply.next<bool>());
  if (type == "char") return '\'' + as_meant({reply.next<char>()}, reply.spelling) + '\'';
  if (type == "std::string") return '"' + as_meant(reply.next<std::string>(), reply.spelling) + '"';
  if (type == "kit::Regex") {
    const auto regex = reply.next<kit::Regex>();
    static_cast<void>(from_kit(regex, reply.spelling));  // which refuses a tree of no form
    return as_meant(samples::text_of(regex), reply.spelling);
  }
  if (type == "long") return std::to_string(reply.next<long long>());
  if (type == "unsigned long") return std::to_string(reply.next<unsigned long long>());
  return type == "unsigned" ? std::to_string(reply.next<unsigned>())
                            : std::to_string(reply.next<int>());
}

}  // namespace

bool Shape::has_items() const {
  return is_among(name, {"std::vector", "std::set", "std::multiset", "std::map"});
}

bool Shape::has(std::string_view some_name) const {
  return name == some_name ||
         std::ranges::any_of(inner, [&](const Shape& each) { return each.has(some_name); });
}

Shape shape_named(const std::string& description) {
  const std::size_t open = description.find('<');
  Shape shape{description.substr(0, open)};
  if (open != npos) {
    for (const std::string& each :
         split_types(description.substr(open + 1, description.size() - open - 2), ','))
      shape.inner.push_back(shape_named(each));
  }
  return shape;
}

Carried carried_in(Reply& reply, const Shape& shape) {
  if (shape.inner.empty()) return {plain_text_in(reply, shape.name)};
  const bool is_struct = shape.name == "struct";
  const int size = is_struct ? static_cast<int>(shape.inner.size()) : reply.next<int>();
  if (size < 0) throw kit::wire::Garbled("it has a negative size");
  std::vector<Carried> items;
  // No room is taken on the word of `size`, which may be any number.
  while (std::ssize(items) < size)
    items.push_back(carried_in(reply, shape.inner[is_struct ? items.size() : 0]));
  return put_together(shape, std::move(items));
}

Carried carried_in(const Data& data, const Shape& shape) {
  if (shape.inner.empty()) return {plain_text_in(data, shape.name)};
  std::vector<Carried> items;
  if (shape.name == "std::optional") {
    const bool is_none = data.type() == Data::Type::Nothing ||
                         (data.is_scalar() && is_among(data.text(), {"null", "~"}));
    if (!is_none) items.push_back(carried_in(data, shape.inner[0]));
  } else if (shape.name == "std::map" && data.type() == Data::Type::Map) {
    const std::vector<Shape>& entry = shape.inner[0].inner;
    for (std::size_t i = 0; i < data.keys().size(); ++i)
      items.push_back(braces_around(
          {carried_in(data.keys()[i], entry.at(0)), carried_in(data.values()[i], entry.at(1))}));
  } else {
    const bool is_struct = shape.name == "struct";
    if (is_struct && data.items().size() != shape.inner.size())
      data.fail(fmt::format("this is a struct or a pair; write a list of its {} fields",
                            shape.inner.size()));
    for (const Data& item : data.items())
      items.push_back(carried_in(item, shape.inner[is_struct ? items.size() : 0]));
  }
  return put_together(shape, std::move(items));
}

Data carried_data(const Carried& value, const Shape& shape) {
  const std::string& text = value.text;
  if (shape.name == "bool") return text == "true";
  if (is_among(shape.name, {"char", "std::string"})) return text.substr(1, text.size() - 2);
  if (shape.name == "int") return std::stoi(text);
  if (shape.inner.empty()) return text;
  if (shape.name == "std::optional")
    return value.items.empty() ? Data() : carried_data(value.items[0], shape.inner[0]);
  const bool is_map = shape.name == "std::map" && shape.inner[0].inner.at(0).inner.empty();
  Data data = is_map ? Data::map() : Data::list();
  for (std::size_t i = 0; i < value.items.size(); ++i) {
    const Data item = carried_data(value.items[i], shape.inner[shape.name == "struct" ? i : 0]);
    is_map ? data.add(item.items()[0].text(), item.items()[1]) : data.push(item);
  }
  return data;
}

Carried as_set(Carried value) {
  std::vector<Carried>& items = value.items;
  sort_by_text(items);
  items.erase(std::unique(items.begin(), items.end(),
                          [](const Carried& a, const Carried& b) { return a.text == b.text; }),
              items.end());
  return braces_around(std::move(items));
}

}  // namespace trellis::grader
