#include "catalogue/approximate/trellis_derivation.hpp"

#include "catalogue/approximate/trellis_cases.hpp"
#include "catalogue/approximate/trellis_worksheet.hpp"
#include "catalogue/automata/automaton_steps.hpp"

namespace trellis::grader {
namespace {

Step trellis_grid_step(const Input& input, const Trellis& trellis) {
  Figure grid{.caption = "the states", .has_header = true, .rows = {{{"after"}}}};
  for (int j = 0; j <= pattern_length(input); ++j)
    grid.rows[0].push_back({word_text(input.word("pattern").substr(0, j))});
  for (int level = 0; level <= most_errors(input); ++level)
    grid.rows.emplace_back(pattern_length(input) + 2)[0] = {counted(level, "error")};
  for (State state = 0; state < trellis.nfa.size(); ++state) {
    if (trellis.position[state] != mid_swap)
      grid.rows[trellis.level[state] + 1][trellis.position[state] + 1] = {std::to_string(state)};
  }
  return {"The grid",
          {Paragraph{"There is a level for each number of errors. A prefix of j symbols never "
                     "needs more than j, so each level begins one later."}},
          {grid}};
}

Step trellis_run_step(const Input& input, BuildTrellis build) {
  Step run = search_step(trellis_for_any_text(input, build).nfa, input.word("text"));
  run.reasoning.emplace_back(Paragraph{
      "Its distance is the lowest level among those final states." + note_on_the_text(input)});
  run.state.push_back(
      figure_named("the ends of the matches", distances_list(trellis_matches(input, build))));
  return run;
}

}  // namespace

Derivation trellis_derivation(const Input& input, BuildTrellis build, const Strings& edges) {
  const Trellis trellis = trellis_for(input, build);
  require_few_steps(trellis.nfa.size());
  return {trellis_grid_step(input, trellis),
          {"The edges", {Paragraph{join(edges, " ")}}, {figure_named("", trellis)}},
          trellis_run_step(input, build)};
}

}  // namespace trellis::grader
