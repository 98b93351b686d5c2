#include "catalogue/regex/labelled_nfa/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::labelled_nfa_entry {
namespace {

// The first of the sets is given.
Data from_result(const Input& /*input*/, const Data& yaml) {
  const Data* sets = yaml.find("sets");
  if (sets == nullptr || sets->items().empty()) return yaml;
  return with_entry(yaml, "steps", std::vector(sets->items().begin() + 1, sets->items().end()));
}

Input with_vertex_names(const Input& input) {
  return input.with({"automaton", numbered(blank_nfa({}, graph_of(input).size()))});
}

Items step_follows(const Input& input, const Table& own, int row, int /*column*/) {
  const std::optional<StateSet> before = set_to_carry_from(own, row);
  if (!before) return {};
  return {numbered_set_item(step_over(graph_of(input), *before, labels_of(input)[row]))};
}

int symbols_to_read(const Input& input) {
  const Word& word = input.word("word");
  const std::vector<StateSet> sets = sets_of(input);
  const std::set<StateSet> after_symbols(sets.begin() + 1, sets.end() - 1);
  const bool is_dull =
      alphabet_of(word).size() < 2 || after_symbols.size() < 3 || sets[word.size()].empty();
  return is_dull || graph_of(input).size() > 16 ? 0 : length(word);
}

// In several steps it has to matter where the run is, and not only which symbol it reads.
bool depends_on_the_run(const Input& input) {
  const LabelledNfa graph = graph_of(input);
  StateSet everywhere;
  for (State vertex = 0; vertex < graph.size(); ++vertex) everywhere.insert(vertex);
  const std::vector<StateSet> sets = sets_of(input);
  int telling = 0;
  for (std::size_t i = 1; i < sets.size(); ++i)
    telling += step_over(graph, everywhere, labels_of(input)[i - 1]) != sets[i] ? 1 : 0;
  return telling >= 4;
}

}  // namespace

Worksheet worksheet() {
  const TableForm form{
      .key = "steps", .cells = TableForm::Cells::Sets, .follows = step_follows, .is_a_run = true};
  return {
      .instructions = saying(
          "Run this graph on the word, from the set that holds its start. For each symbol, and "
          "then for the end marker, write F(S, l) as {3,5} or ∅: the successors of the vertices "
          "labelled l to which S leads through unlabelled ones."),
      .questions = {on_input(with_vertex_names, table_question("sets", steps_part, 1, form))},
      .size = symbols_to_read,
      .size_unit = "symbols in the word",
      .usual_size = {4, 5},
      .given = graph_and_word,
      .from_result = from_result,
      .leaves_little_to_luck = depends_on_the_run};
}

}  // namespace trellis::grader::labelled_nfa_entry
