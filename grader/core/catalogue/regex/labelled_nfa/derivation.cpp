#include <fmt/format.h>

#include <algorithm>

#include "catalogue/derivation.hpp"
#include "catalogue/regex/labelled_nfa/entry.hpp"

namespace trellis::grader::labelled_nfa_entry {

Derivation derivation(const Input& input) {
  const LabelledNfa graph = graph_of(input);
  require_few_steps(std::max(input.word("word").size(), input.regex().size()));
  const std::vector<StateSet> sets = sets_of(input);
  const Figure picture = part_figure(graph_part, input);
  const Figure table = part_figure(steps_part, input);
  Derivation steps{{"The graph",
                    {Paragraph{"A symbol is a labelled vertex. A union and a star begin with an "
                               "unlabelled one that has two ways on. The end marker comes last."}},
                    {picture}}};
  for (std::size_t i = 0; const Symbol label : labels_of(input)) {
    const std::string name = label == end_marker ? "the end marker" : symbol_text(label);
    steps.push_back(
        {"Reading " + name,
         {Paragraph{fmt::format(
             "From {}, unlabelled vertices lead to {} with this label, whose successors are {}.",
             numbers_text(sets[i]), numbers_text(labelled_ahead(graph, sets[i], label)),
             numbers_text(sets[i + 1]))}},
         {picture, first_rows(table, i + 1)}});
    ++i;
  }
  steps.back().reasoning.emplace_back(
      Paragraph{sets.back().empty() ? "No vertex is left, so the word does not match."
                                    : "A vertex is left, so the word matches."});
  steps.back().yields = {{matches_part.function}};
  return steps;
}

}  // namespace trellis::grader::labelled_nfa_entry
