#include <fmt/format.h>

#include "catalogue/regex/labelled_nfa/entry.hpp"
#include "labelled-nfa/labelled-nfa.hpp"

namespace trellis::grader::labelled_nfa_entry {
namespace {

char kit_label(Symbol label, const Spelling& spelling) {
  if (label == unlabelled) return kit::unlabelled;
  return label == end_marker ? kit::end_marker : spelling.spell(label);
}

kit::LabelledNfa kit_graph(const Input& input, const Spelling& spelling) {
  const LabelledNfa graph = graph_of(input);
  kit::LabelledNfa result{graph.start, {}, graph.next};
  for (const Symbol label : graph.label) result.label.push_back(kit_label(label, spelling));
  return result;
}

}  // namespace

// Each from the right set, so that one wrong step spoils no other.
void call_steps(const Input& input, Request& request) {
  const kit::LabelledNfa graph = kit_graph(input, request.spelling());
  const std::vector<StateSet> sets = sets_of(input);
  for (std::size_t i = 0; const Symbol label : labels_of(input))
    request.call_as_is(graph, sets[i++], kit_label(label, request.spelling()));
}

void call_matches(const Input& input, Request& request) {
  request.call_as_is(kit_graph(input, request.spelling()),
                     request.spelling().spell(input.word("word")));
}

Answer read_graph(const Input& input, Reply& reply) {
  const auto [start, labels, next] = reply.next<kit::LabelledNfa>();
  if (labels.empty() || labels.size() != next.size()) {
    throw Malformed(fmt::format(
        "label has size {} and next has size {}, but each vertex needs an entry in both",
        labels.size(), next.size()));
  }
  LabelledNfa graph{start, {}, next};
  for (const char c : labels) {
    const bool is_symbol = c != kit::unlabelled && c != kit::end_marker;
    graph.label.push_back(is_symbol              ? reply.spelling.read(c)
                          : c == kit::unlabelled ? unlabelled
                                                 : end_marker);
    if (is_symbol && input.alphabet().find(graph.label.back()) == Word::npos)
      throw Malformed(fmt::format("label[{}] is no symbol of the regex", graph.size() - 1));
  }
  require_states({start}, graph.size(), "start");
  for (State vertex = 0; vertex < graph.size(); ++vertex)
    require_states({next[vertex].begin(), next[vertex].end()}, graph.size(),
                   fmt::format("next[{}]", vertex));
  return graph;
}

SideBySide graph_and_sets(const Input& input) {
  Figure arguments{.caption = "arguments", .has_header = true, .rows = {{{}, {"S"}, {"l"}}}};
  const std::vector<StateSet> sets = sets_of(input);
  for (std::size_t i = 0; const Symbol label : labels_of(input)) {
    const bool is_end = label == end_marker;
    arguments.rows.push_back({{is_end ? "end" : std::to_string(i + 1)},
                              {numbers_text(sets[i])},
                              {is_end ? "end" : symbol_text(label)}});
    ++i;
  }
  return {answer_figure(graph_of(input), input), arguments};
}

SideBySide graph_and_word(const Input& input) {
  Figure figure = answer_figure(graph_of(input), input);
  figure.footer = "word " + word_text(input.word("word"));
  return {figure};
}

}  // namespace trellis::grader::labelled_nfa_entry
