#include "catalogue/regex/position_vector/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::position_vector_entry {
namespace {

Data solve(const Input& input) {
  const std::vector<Marks> vectors = vectors_of(input);
  Data list = Data::list();
  for (const Marks& marks : vectors)
    list.push(Data::map({{"positions", set_data(marks.positions)}, {"end", marks.at_end}}));
  return Data::map({{"vectors", list}, {"accepted", vectors.back().at_end}});
}

}  // namespace

Construction construction() {
  return {.id = "position-vector",
          .signature = regex_and_word(),
          .solve = solve,
          .generate = generate,
          .parts = {&marks_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::position_vector_entry
