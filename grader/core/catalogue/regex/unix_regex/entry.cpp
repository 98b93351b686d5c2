#include "catalogue/regex/unix_regex/entry.hpp"

namespace trellis::grader::unix_regex_entry {
namespace {

Data solve(const Input& input) {
  return Data::map(
      {{"regex", regex_data(input.regex())}, {"alphabet", alphabet_data(input.alphabet())}});
}

}  // namespace

Construction construction() {
  return {.id = "unix-regex",
          .signature = {{"regex", RegexSource{Syntax::Unix}}},
          .solve = solve,
          .generate = generate,
          .parts = {&rewriting_part},
          .mistakes = mistakes(),
          .regex_keys = {"regex"},
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::unix_regex_entry
