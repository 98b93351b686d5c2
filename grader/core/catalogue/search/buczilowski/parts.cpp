#include <fmt/format.h>

#include "buczilowski/buczilowski.hpp"
#include "catalogue/answers.hpp"
#include "catalogue/derivation.hpp"
#include "catalogue/search/buczilowski/entry.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::buczilowski_entry {
namespace {

void call_shifts(const Input& input, Request& request) { request.call(right_table(input).dfa); }

SideBySide given_for_shifts(const Input& input) {
  return {input.figures({"regex"})[0], dfa_figure(input)};
}

Answer read_shifts(const Input& input, Reply& reply) {
  BucTable table = right_table(input);
  const auto rows = reply.next<std::vector<kit::ShiftRow>>();
  if (rows.size() != table.shifts.size())
    throw Malformed(fmt::format("there are {} for {}", counted(rows.size(), "row"),
                                counted(table.shifts.size(), "state")));
  for (std::size_t state = 0; state < rows.size(); ++state) {
    table.shifts[state] = {{}, rows[state].other};
    for (const auto& [c, shift] : rows[state].shift)
      table.shifts[state].own[reply.spelling.read(c)] = shift;
  }
  return shifts_answer(table);
}

Answer right_shifts(const Input& input) { return shifts_answer(right_table(input)); }

void call_search(const Input& input, Request& request) {
  const BucTable table = right_table(input);
  std::vector<kit::ShiftRow> rows;
  for (const ShiftTable& shifts : table.shifts) {
    rows.push_back({{}, shifts.other});
    for (const auto& [symbol, shift] : shifts.own)
      rows.back().shift[request.spelling().spell(symbol)] = shift;
  }
  request.call_as_is(to_kit(table.dfa, request.spelling()), rows,
                     request.spelling().spell(input.word("text")));
}

SideBySide given_for_search(const Input& input) {
  return {input.figures()[0], dfa_figure(input), figure_named("its shifts", right_shifts(input))};
}

Answer right_search(const Input& input) { return as_search(run_of(input)); }

}  // namespace

const Part shifts_part{.function = "buc_shifts",
                       .title = "the shifts",
                       .call = call_shifts,
                       .given = given_for_shifts,
                       .read = read_shifts,
                       .expected = right_shifts,
                       .judge = best_shifts,
                       .if_endless =
                           "A DFA with a cycle has infinitely many words that lead to a state, "
                           "but only so many pairs of states."};

const Part searching_part{.function = "buc_search",
                          .title = "the search",
                          .call = call_search,
                          .given = given_for_search,
                          .read = read_search_run,
                          .expected = right_search,
                          .judge = same_search,
                          .if_endless = if_search_is_endless};

BucTable right_table(const Input& input) { return buc_table_for(input.expression()); }

SearchRun run_of(const Input& input) { return buc_search(right_table(input), input.word("text")); }

Figure dfa_figure(const Input& input) {
  return figure_named("the DFA of the reversed regex", numbered(as_nfa(right_table(input).dfa)));
}

}  // namespace trellis::grader::buczilowski_entry
