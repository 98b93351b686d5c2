#include "catalogue/answers.hpp"
#include "catalogue/regex/glushkov/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "judges/automata.hpp"

namespace trellis::grader::glushkov_entry {
namespace {

Answer right_first(const Input& input) { return first_list(positions_of(input.regex())); }

Answer right_last(const Input& input) { return last_list(positions_of(input.regex())); }

Answer right_follow(const Input& input) { return follow_table(positions_of(input.regex())); }

Answer right_automaton(const Input& input) {
  return automaton_from(positions_of(input.regex()), input);
}

bool has_positions(const Input& input) { return !alphabet_of(input.regex()).empty(); }

// The reply has pairs, so a position that nothing follows gets its row from the regex.
Answer read_follow(const Input& input, Reply& reply) {
  Positions positions = positions_of(input.regex());
  for (auto& [position, after] : positions.follow) after.clear();
  for (const auto& [p, q] : reply.next<std::set<std::pair<int, int>>>())
    positions.follow[p].insert(q);
  return follow_table(positions);
}

}  // namespace

const Part first_part{.function = "first_positions",
                      .title = "first",
                      .given = with_positions,
                      .read = read_set_of_numbers,
                      .expected = right_first,
                      .judge = same_list};

const Part last_part{.function = "last_positions",
                     .title = "last",
                     .given = with_positions,
                     .read = read_set_of_numbers,
                     .expected = right_last,
                     .judge = same_list};

const Part follow_part{.function = "follow_pairs",
                       .title = "follow",
                       .given = with_positions,
                       .read = read_follow,
                       .expected = right_follow,
                       .judge = same_table,
                       .applies = has_positions};

const Part automaton_part{.function = "position_automaton",
                          .title = "the position automaton",
                          .call = call_with_alphabet,
                          .given = with_positions,
                          .read = read_nfa,
                          .expected = right_automaton,
                          .judge = same_cells};

List first_list(const Positions& positions) {
  return set_of_numbers("the set first", positions.first);
}

List last_list(const Positions& positions) {
  return set_of_numbers("the set last", positions.last);
}

Table follow_table(const Positions& positions) {
  Table table{"what follows position {0}", {"follow"}};
  for (const auto& [position, after] : positions.follow)
    table.rows.push_back({std::to_string(position), {numbered_set_item(after)}});
  return table;
}

Automaton automaton_from(const Positions& positions, const Input& input) {
  return numbered(position_automaton(positions, input.alphabet()));
}

}  // namespace trellis::grader::glushkov_entry
