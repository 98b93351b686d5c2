#include <fmt/format.h>

#include <utility>

#include "catalogue/answers.hpp"
#include "catalogue/regex/labelled_nfa/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "judges/automata.hpp"

namespace trellis::grader::labelled_nfa_entry {
namespace {

constexpr const char* unlabelled_cycles =
    "Unlabelled vertices may form a cycle, as in (a*)*. Visit each vertex once.";

bool is_large(const Input& input) {
  return input.regex().size() > 400 || input.word("word").size() > 400;
}

std::string broken_bound(const Input& input, const Automaton& /*right*/, const Automaton& given) {
  for (State vertex = 0; vertex < given.nfa.size(); ++vertex) {
    const std::size_t edges = edges_out_of(given.nfa, vertex);
    if (edges > 2)
      return fmt::format("Your vertex {} has {} edges out of it, and may have two.", vertex, edges);
  }
  return excess_states(given, 4 * static_cast<int>(input.regex().size()) + 4);
}

Table sets_table(const std::vector<StateSet>& results) {
  Table table{"F in the row {0}", {"F"}};
  for (const StateSet& set : results)
    table.rows.push_back({std::to_string(table.rows.size() + 1), {numbered_set_item(set)}});
  table.rows.back().label = "end";
  return table;
}

Answer read_steps(const Input& input, Reply& reply) {
  std::vector<StateSet> results;
  while (results.size() < labels_of(input).size()) results.push_back(reply.next<StateSet>());
  return sets_table(results);
}

Answer right_steps(const Input& input) { return steps_table(input, step_over); }

Answer right_matches(const Input& input) {
  return matches_answer(graph_matches(graph_of(input), input.word("word")));
}

}  // namespace

const Part graph_part{.function = "labelled_nfa",
                      .title = "the graph",
                      .uses = {"regex"},
                      .read = read_graph,
                      .expected = graph_of,
                      .judge = same_words_and<broken_bound>,
                      .is_too_large = is_large};

const Part steps_part{.function = "step_over",
                      .title = "F for each symbol",
                      .call = call_steps,
                      .given = graph_and_sets,
                      .read = read_steps,
                      .expected = right_steps,
                      .judge = same_table,
                      .is_too_large = is_large,
                      .if_endless = unlabelled_cycles};

const Part matches_part{
    .function = "graph_matches",
    .title = "the word matches",
    .call = call_matches,
    .given = graph_and_word,
    .read = read_truth,
    .expected = right_matches,
    .judge = same_scalar,
    .if_endless = unlabelled_cycles,
    .if_slow =
        "In the large graphs S has thousands of vertices, and each leads to all the others. A walk "
        "from each of them is quadratic; one walk for all of S, which visits no vertex twice, is "
        "linear."};

LabelledNfa graph_of(const Input& input) { return labelled_nfa(input.regex()); }

Word labels_of(const Input& input) { return input.word("word") + end_marker; }

std::vector<StateSet> sets_of(const Input& input, StepOver step) {
  const LabelledNfa graph = graph_of(input);
  std::vector<StateSet> sets{{graph.start}};
  for (const Symbol label : labels_of(input)) sets.push_back(step(graph, sets.back(), label));
  return sets;
}

Table steps_table(const Input& input, StepOver step) {
  const LabelledNfa graph = graph_of(input);
  const std::vector<StateSet> sets = sets_of(input);
  std::vector<StateSet> results;
  for (const Symbol label : labels_of(input))
    results.push_back(step(graph, sets[results.size()], label));
  return sets_table(results);
}

Scalar matches_answer(bool is_match) { return {"graph_matches(graph, word)", is_match}; }

StateSet labelled_within(const LabelledNfa& graph, StateSet from, Symbol label, int longest) {
  for (StateSet fresh = from, next; longest > 0 && !fresh.empty();
       --longest, fresh = std::exchange(next, {})) {
    for (const State vertex : fresh) {
      for (const State to : graph.next[vertex]) {
        if (graph.label[vertex] == unlabelled && from.insert(to).second) next.insert(to);
      }
    }
  }
  std::erase_if(from, [&](State vertex) { return graph.label[vertex] != label; });
  return from;
}

StateSet labelled_ahead(const LabelledNfa& graph, const StateSet& from, Symbol label) {
  return labelled_within(graph, from, label, graph.size());
}

}  // namespace trellis::grader::labelled_nfa_entry
