#include "catalogue/search/buczilowski/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/derivation.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::buczilowski_entry {
namespace {

// Objects to a regex that has no table.
void settle(Input& input) { static_cast<void>(right_table(input)); }

Data solve(const Input& input) {
  const BucTable table = right_table(input);
  const SearchRun run = buc_search(table, input.word("text"));
  Data shifts = Data::map();
  for (State state = 0; state < table.dfa.size(); ++state)
    shifts.add(std::to_string(state), shift_data(table.shifts[state]));
  Data data = automaton_data(numbered(as_nfa(table.dfa)));
  data.add("lmin", table.lmin);
  data.add("shift", shifts);
  data.add("windows", run.windows);
  data.add("ends", run.ends);
  return data;
}

Document solution(const Input& input) {
  return {SideBySide{dfa_figure(input), part_figure(shifts_part, input)},
          SideBySide{part_figure(searching_part, input)}};
}

}  // namespace

Input settled(const Input& input) { return input.settled_by(settle); }

Construction construction() {
  return {.id = "buczilowski",
          .signature = settled({{"regex", Expression{}}, {"text", Word{}, Presence::Defaulted}}),
          .solve = solve,
          .generate = generate,
          .parts = {&shifts_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .solution = solution};
}

}  // namespace trellis::grader::buczilowski_entry
