#include "catalogue/search/jump_automaton/entry.hpp"

#include "catalogue/derivation.hpp"

namespace trellis::grader::jump_automaton_entry {
namespace {

Data solve(const Input& input) {
  const Jumps jumps = jumps_of(input);
  const Run run = run_of(input);
  Data configurations = Data::list();
  for (const auto& [state, head, mark] : run)
    configurations.push(Data::map({{"state", jumps.names[state]}, {"head", head}, {"mark", mark}}));
  const std::optional<int> end = match_end(jumps.automaton, run);
  Data data = Data::map({{"configurations", configurations}, {"end", end ? Data(*end) : Data()}});
  write_value(jumps, "machine", data);
  return data;
}

Document solution(const Input& input) {
  return {SideBySide{show_value(jumps_of(input), ""), part_figure(run_part, input)}};
}

}  // namespace

Construction construction() {
  return {.id = "jump-automaton",
          .signature = signature(),
          .solve = solve,
          .generate = generate,
          .parts = {&run_part, &kmp_part, &bmh_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .solution = solution};
}

}  // namespace trellis::grader::jump_automaton_entry
