#include "catalogue/search/aho_corasick/entry.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "questions/list_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::aho_corasick_entry {
namespace {

// An output that is taken over rightly from the state that the student has for the failure.
Items output_follows(const Input& input, const Table& own, int row, int column) {
  if (column != output_column) return {};
  const AhoCorasick machine = machine_of(input);
  const State state = row + 1;
  for (State failure = 1; failure < state; ++failure) {
    if (own.rows[row].cells[failure_column] != words_cell({word_of(machine.trie, failure)}))
      continue;
    std::vector<Word> output = machine.output[failure];
    if (machine.trie[state].final) output.push_back(word_of(machine.trie, state));
    return {words_cell(output)};
  }
  return {};
}

std::vector<Word> words_in(const Item& cell) {
  std::vector<Word> words;
  for (const std::string& item : cell == "-" ? Strings{} : items_of(cell.text()))
    words.push_back(to_word(unquoted(item), {}));
  return words;
}

// The search with the student's own failures and outputs. A failure has to be a shorter state, or
// the search might never end.
std::optional<std::vector<Match>> matches_follow(const Asked& asked) {
  const auto* own = asked.own<Table>(automaton_part);
  if (own == nullptr) return std::nullopt;
  AhoCorasick machine = machine_of(asked.input);
  for (State state = 1; state < std::ssize(machine.trie); ++state) {
    const Items& cells = own->rows[state - 1].cells;
    machine.output[state] = words_in(cells[output_column]);
    for (State failure = 0; failure < state; ++failure) {
      if (cells[failure_column] == words_cell({word_of(machine.trie, failure)}))
        machine.failure[state] = failure;
    }
  }
  return ac_search(machine, asked.input.word("text"));
}

int states_to_link(const Input& input) {
  const AhoCorasick machine = machine_of(input);
  const std::size_t matches = ac_search(machine, input.word("text")).size();
  return input.patterns().words.size() < 3 || matches < 3 || matches > 7
             ? 0
             : static_cast<int>(machine.trie.size());
}

// `solve` lists the root, but the table has no row for it.
Data without_root(const Input& /*input*/, const Data& yaml) {
  const Data* states = yaml.find("states");
  if (states == nullptr || states->type() != Data::Type::List) return yaml;
  std::vector<Data> rows = states->items();
  std::erase_if(rows, [](const Data& row) {
    return row.type() == Data::Type::Map && row.find("word") != nullptr &&
           row.at("word").text().empty();
  });
  return with_entry(yaml, "states", rows);
}

}  // namespace

Worksheet worksheet() {
  const TableForm form{.key = "states",
                       .layout = TableForm::Layout::Grid,
                       .cells = TableForm::Cells::Words,
                       .nothing = "-",
                       .label_key = "word",
                       .follows = output_follows};
  const std::string task =
      "For each state of these keywords' trie, write its failure and its output, with - for the "
      "root and for no keyword. Then search the text. List every match by its end, counted from 1, "
      "and its keyword, as in: 3 acb, 6 aba.";
  return {.instructions = saying(task),
          .questions = {table_question("states", automaton_part, 3, form),
                        matches_question(matches_part, 1, true, matches_follow)},
          .size = states_to_link,
          .size_unit = "states in the trie",
          .usual_size = {8, 10},
          .from_result = without_root};
}

}  // namespace trellis::grader::aho_corasick_entry
