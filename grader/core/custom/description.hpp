// The exercise.yaml of a custom exercise, as far as it can be read without compiling anything.
#pragma once

#include "custom/custom_input.hpp"
#include "custom/result_type.hpp"

namespace trellis::grader {

struct DescribedPart {
  std::string function;
  Strings uses;  // the input's keys, in the order of the function's parameters
  Sameness sameness = Sameness::Equal;
  double weight = 1;
  Data written;  // for the places of errors
};

struct CustomDescription {
  std::string id;
  Data written;
  CustomInput input;
  std::vector<DescribedPart> parts{};
  std::vector<Mistake> mistakes{};  // without symptoms

  [[nodiscard]] Strings functions() const;
};

// Whether an exercise.yaml is of a custom exercise, and not of a construction of the course.
bool describes_custom(const Data& data);

// Throws InputError.
CustomDescription read_custom_description(const std::string& id, const Data& data);

// What the function returns. `types` is the harness's description of it. Throws InputError if it
// takes other values than it is given, or if its judge is not for such a result.
ResultType result_type_of(const DescribedPart& part, const Input& signature,
                          const std::string& types);

}  // namespace trellis::grader
