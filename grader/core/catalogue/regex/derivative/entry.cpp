#include "catalogue/regex/derivative/entry.hpp"

#include "catalogue/regex/regex_cases.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader::derivative_entry {
namespace {

Data solve(const Input& input) {
  const Regex result = derivative(input.regex(), input.word("word"));
  return Data::map({{"nullable", input.regex().nullable()},
                    {"derivative", regex_data(result)},
                    {"accepted", result.nullable()}});
}

}  // namespace

Construction construction() {
  return {.id = "derivative",
          .signature = regex_and_word(),
          .solve = solve,
          .generate = generate,
          .parts = {&nullable_part, &by_symbol_part, &by_word_part},
          .mistakes = mistakes(),
          .regex_keys = {"derivative"},
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::derivative_entry
