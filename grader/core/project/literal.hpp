// Values as C++ source, laid out to be read.
#pragma once

#include "marking/signature.hpp"
#include "wire.hpp"

namespace trellis::grader {

// A word, or else a list of items between an opening and a closing.
struct Literal {
  std::string opening;
  std::vector<Literal> items{};
  std::string closing{};
  std::string remark{};  // the same in a shorter notation

  [[nodiscard]] std::string on_one_line() const;
};

// `lead`, the value and `end`, as lines of a function's body.
std::string statement(const std::string& lead, const Literal& value, const std::string& end);

// Without const and &.
std::string value_type(const std::string& parameter_type);

// Knows the structs, enums and aliases that some headers declare.
class Literals {
 public:
  explicit Literals(const std::string& headers) : code_(bare_code(headers)) {}

  // The next value on the wire. Throws GraderError if the type is not known.
  [[nodiscard]] Literal read(const std::string& type, kit::wire::Reader& wire) const;

  // `value` has to travel as one of `type` does.
  [[nodiscard]] Literal of(const std::string& type, const auto& value) const {
    std::string bytes;
    kit::wire::write(bytes, value);
    kit::wire::Reader wire(bytes);
    return read(type, wire);
  }

  [[nodiscard]] Signature signature_of(const std::string& function) const;

 private:
  [[nodiscard]] Literal read_declared(const std::string& type, kit::wire::Reader& wire) const;
  [[nodiscard]] std::optional<std::string> text_after(const std::string& lead, char end) const;

  std::string code_;
};

}  // namespace trellis::grader
