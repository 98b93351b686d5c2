// A value of any type that the wire carries, known only by the harness's description of that type.
// exercises/kit/describe.hpp writes the descriptions.
#pragma once

#include "formats/data.hpp"
#include "values/channel.hpp"

namespace trellis::grader {

struct Shape {
  std::string name;            // "int", "std::vector", "struct"
  std::vector<Shape> inner{};  // that of its items, or those of its fields

  [[nodiscard]] bool has_items() const;
  [[nodiscard]] bool has(std::string_view some_name) const;  // at any depth
};

// From "std::vector<struct<int, bool>>".
Shape shape_named(const std::string& description);

struct Carried {
  // Much as in C++, and just as samples::written() has it. The items of a set are in the order of
  // that.
  std::string text;
  std::vector<Carried> items{};  // or fields
};

// The next value of a reply. Throws kit::wire::Garbled and Malformed.
Carried carried_in(Reply& reply, const Shape& shape);

// From and to YAML. The first throws InputError.
Carried carried_in(const Data& data, const Shape& shape);
Data carried_data(const Carried& value, const Shape& shape);

// Its items as a set.
Carried as_set(Carried value);

}  // namespace trellis::grader
