#include "catalogue/approximate/search_problem/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/derivation.hpp"

namespace trellis::grader::search_problem_entry {
namespace {

Data solve(const Input& input) {
  const Ends ends = ends_of(input);
  Data data = automaton_data(numbered(nfa_of(input)));
  data.add("found", !ends.empty());
  if (report_of(input) != Report::Any) data.add("ends", ends);
  return data;
}

Document solution(const Input& input) {
  return {SideBySide{figure_named("the NFA", numbered(nfa_of(input)))}, SideBySide{outcome(input)}};
}

}  // namespace

Input problem_input(const Query& query, const Word& text) {
  return {{"problem", query},
          {"text", text, Presence::Defaulted},
          {"report", Choice{{"all", "first", "any", "non-overlapping"}}, Presence::Defaulted}};
}

const Query& query_of(const Input& input) { return input.get<Query>("problem"); }

const Problem& problem_of(const Input& input) { return query_of(input).problem; }

Report report_of(const Input& input) {
  return static_cast<Report>(input.get<Choice>("report").index);
}

Construction construction() {
  return {.id = "search-problem",
          .signature = problem_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&dont_care_part, &factors_part, &subsequences_part, &within_distance_part,
                    &scattered_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .solution = solution};
}

}  // namespace trellis::grader::search_problem_entry
