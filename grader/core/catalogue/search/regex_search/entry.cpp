#include "catalogue/search/regex_search/entry.hpp"

#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::regex_search_entry {
namespace {

Data solve(const Input& input) { return Data::map({{"ends", ends_of(input)}}); }

}  // namespace

Construction construction() {
  return {.id = "regex-search",
          .signature = regex_text_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&ends_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .cost_is_the_lesson = true};
}

}  // namespace trellis::grader::regex_search_entry
