#include "catalogue/regex/labelled_nfa/entry.hpp"

#include "catalogue/answers.hpp"

namespace trellis::grader::labelled_nfa_entry {
namespace {

Data label_data(Symbol label) {
  if (label == unlabelled) return {};
  return label == end_marker ? Data("end") : Data(symbol_key(label));
}

Data solve(const Input& input) {
  const LabelledNfa graph = graph_of(input);
  Data vertices = Data::list();
  for (State vertex = 0; vertex < graph.size(); ++vertex)
    vertices.push(
        Data::map({{"label", label_data(graph.label[vertex])}, {"next", graph.next[vertex]}}));
  Data sets = Data::list();
  for (const StateSet& set : sets_of(input)) sets.push(set_data(set));
  return Data::map({{"vertices", vertices},
                    {"sets", sets},
                    {"accepted", graph_matches(graph, input.word("word"))}});
}

}  // namespace

Input word_input(const Expression& expression, const Word& word) {
  return {{"regex", expression}, {"word", word, Presence::Defaulted}};
}

Construction construction() {
  return {.id = "labelled-nfa",
          .signature = word_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&graph_part, &steps_part, &matches_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .cost_is_the_lesson = true};
}

}  // namespace trellis::grader::labelled_nfa_entry
