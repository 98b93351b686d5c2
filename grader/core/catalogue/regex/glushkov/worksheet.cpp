#include <algorithm>

#include "catalogue/regex/glushkov/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "questions/list_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::glushkov_entry {
namespace {

// `solve` writes follow as pairs, and the question reads a row for each position.
Data from_result(const Input& input, const Data& yaml) {
  const Data* pairs = yaml.find("follow");
  const auto is_pair = [](const Data& item) {
    return item.type() == Data::Type::List && item.items().size() == 2;
  };
  if (pairs == nullptr || pairs->type() != Data::Type::List ||
      !std::ranges::all_of(pairs->items(), is_pair))
    return yaml;
  const int count = length(positions_of(input.regex()).symbols);
  std::vector<Data> rows(count, Data::list().located(pairs->place()));
  for (const Data& pair : pairs->items())
    rows[pair.items()[0].integer(1, count) - 1].push(pair.items()[1]);
  return with_entry(yaml, "follow", rows);
}

int positions_to_follow(const Input& input) {
  const Positions positions = positions_of(input.regex());
  return positions.first.size() < 2 || positions.last.size() < 2 ? 0 : length(positions.symbols);
}

}  // namespace

Worksheet worksheet() {
  const TableForm follow{.key = "follow", .cells = TableForm::Cells::Sets};
  return {
      .instructions = saying("List the positions with which a word of this regex can begin, and "
                             "those with which it can end. Then write for each position the set of "
                             "those that can follow it, as {2,3} or ∅."),
      .questions = {list_question("first", first_part, 1, ListOf::Positions),
                    list_question("last", last_part, 1, ListOf::Positions),
                    on_input(with_position_names,
                             table_question("follow", follow_part, 3, follow))},
      .size = positions_to_follow,
      .size_unit = "positions",
      .usual_size = {5, 6},
      .given = with_positions,
      .from_result = from_result};
}

}  // namespace trellis::grader::glushkov_entry
