#include "catalogue/regex/glushkov/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::glushkov_entry {
namespace {

Data solve(const Input& input) {
  const Positions positions = positions_of(input.regex());
  Data follow = Data::list();
  for (const auto& [p, after] : positions.follow) {
    for (const int q : after) follow.push(std::vector{p, q});
  }
  Data data = Data::map({{"symbols", alphabet_data(positions.symbols)},
                         {"nullable", positions.nullable},
                         {"first", set_data(positions.first)},
                         {"last", set_data(positions.last)},
                         {"follow", follow}});
  write_value(automaton_from(positions, input), "automaton", data);
  return data;
}

}  // namespace

Construction construction() {
  return {.id = "glushkov",
          .signature = regex_input(),
          .solve = solve,
          .generate = regex_alone,
          .parts = {&first_part, &last_part, &follow_part, &automaton_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::glushkov_entry
