#include "catalogue/derivation.hpp"

#include <algorithm>

namespace trellis::grader {

std::string read_so_far(const Input& input, int row) {
  return "after " + word_text(input.word("word").substr(0, row));
}

void require_few_steps(std::size_t steps) {
  if (steps > 200) throw LimitExceeded("the derivation has more than 200 steps");
}

Figure growing_dfa(const Dfa& dfa, const Strings& names, int done) {
  // States are numbered as they are found, so those known by now come first.
  Nfa nfa = as_nfa(dfa);
  int known = 1;
  for (State state = 0; state < nfa.size(); ++state) {
    if (state >= done) nfa.next[state].clear();
    for (const auto& [symbol, targets] : nfa.next[state])
      known = std::max(known, *targets.begin() + 1);
  }
  Figure figure =
      transition_figure({without_states(nfa, known, nfa.size() - known, nowhere), names});
  figure.caption = "the DFA so far";
  for (int row = done; row < known; ++row) figure.rows[row + 1].resize(1);
  if (done > 0) figure.mark(done, 0);
  return figure;
}

Figure first_rows(Figure figure, std::size_t rows) {
  figure.rows.resize(rows + 1);
  return figure;
}

Figure figure_named(const std::string& caption, const Answer& answer, const Input& input) {
  Figure figure = answer_figure(answer, input);
  figure.caption = caption;
  return figure;
}

Document answers_of(const std::vector<const Part*>& parts, const Input& input) {
  Document document;
  for (const Part* part : parts) {
    if (part->is_about(input)) document.emplace_back(SideBySide{part_figure(*part, input)});
  }
  return document;
}

Figure part_figure(const Part& part, const Input& input) {
  return figure_named(part.title, part.expected(input), input);
}

}  // namespace trellis::grader
