#include "catalogue/regex/regex_reverse/entry.hpp"

#include "catalogue/regex/regex_cases.hpp"
#include "trellis/regex/reverse.hpp"

namespace trellis::grader::regex_reverse_entry {
namespace {

Data solve(const Input& input) {
  return Data::map({{"regex", regex_data(reversal(input.regex()))}});
}

}  // namespace

Construction construction() {
  return {.id = "regex-reverse",
          .signature = regex_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&reversal_part},
          .mistakes = mistakes(),
          .regex_keys = {"regex"},
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::regex_reverse_entry
