#include "catalogue/regex/labelled_nfa/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "judges/automata.hpp"

namespace trellis::grader::labelled_nfa_entry {
namespace {

std::vector<Symptom> stepping_by(StepOver step) {
  return {{&steps_part, [=](const Input& in) { return steps_table(in, step); }},
          {&matches_part,
           [=](const Input& in) { return matches_answer(!sets_of(in, step).back().empty()); }}};
}

StateSet by_one_vertex(const LabelledNfa& graph, const StateSet& from, Symbol label) {
  return step_over(graph, labelled_within(graph, from, label, 1), label);
}

Answer without_end_marker(const Input& input) {
  const StateSet after_word = sets_of(input)[input.word("word").size()];
  return matches_answer(!after_word.empty());
}

Answer with_stars_as_plus(const Input& input) {
  return labelled_nfa(rewritten(input.regex(), star_as_plus));
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"returns-labelled-vertices", "returning the vertices that carry the label",
       "The symbol is read by leaving its vertex. Where is the graph after that?",
       stepping_by(labelled_ahead)},
      {"one-unlabelled-step", "walking through one unlabelled vertex only",
       "The successor of an unlabelled vertex may be unlabelled too.", stepping_by(by_one_vertex)},
      {"end-marker-forgotten",
       "not reading the end marker",
       "A set that is not empty says only that the word could still be completed.",
       {{&matches_part, without_end_marker}}},
      star_cannot_skip({{&graph_part, with_stars_as_plus, same_words}}),
  };
}

}  // namespace trellis::grader::labelled_nfa_entry
