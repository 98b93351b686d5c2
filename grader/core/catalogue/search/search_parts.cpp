#include "catalogue/search/search_parts.hpp"

#include <stdexcept>

#include "catalogue/answers.hpp"
#include "catalogue/derivation.hpp"
#include "formats/limits.hpp"
#include "formats/unicode.hpp"
#include "trellis/automata/simulation.hpp"

namespace trellis::grader {

Table shift_table(const ShiftTable& shifts, const std::string& cell_name,
                  const std::string& column) {
  Table table{cell_name, {column}, {}, Items{shifts.other}};
  for (const auto& [symbol, shift] : shifts.own) {
    table.rows.push_back({symbol_text(symbol), {shift}});
  }
  return table;
}

Data shift_data(const ShiftTable& shifts) {
  Data data = Data::map();
  for (const auto& [symbol, shift] : shifts.own) data.add(symbol_key(symbol), shift);
  data.add("other", shifts.other);
  return data;
}

Table read_shift_table(Reply& reply, const std::string& cell_name, const std::string& column) {
  ShiftTable shifts;
  for (const auto& [c, shift] : reply.next<std::map<char, int>>()) {
    shifts.own[reply.spelling.read(c)] = shift;
  }
  Table table = shift_table(shifts, cell_name, column);
  table.other.reset();
  return table;
}

constexpr const char* symbol_shift_name = "the shift for {0}";

Table symbol_shifts(const ShiftTable& shifts) {
  return shift_table(shifts, symbol_shift_name, "shift");
}

Answer read_symbol_shifts(const Input& /*input*/, Reply& reply) {
  return read_shift_table(reply, symbol_shift_name, "shift");
}

std::string state_label(WordView word) { return '"' + to_utf8(word) + '"'; }

Data with_ends(Data data, const Nfa& search, const Input& input) {
  if (input.has("text")) data.add("ends", accepted_prefixes(search, input.word("text")));
  return data;
}

Document answers_with_ends(const std::vector<const Part*>& parts, const Nfa& search,
                           const Input& input) {
  Document document = answers_of(parts, input);
  if (input.has("text"))
    document.emplace_back(SideBySide{
        figure_named("the search", as_matches(accepted_prefixes(search, input.word("text"))))});
  return document;
}

BucTable buc_table_for(const Expression& expression) {
  const Dfa dfa = within_states(
      [&](int most) { return reversed_dfa(expression.regex, expression.alphabet, most); }, 4);
  if (dfa.size() > 300)
    throw LimitExceeded("the DFA of the reversed regex has more than 300 states");
  try {
    return buc_table(dfa);
  } catch (const std::invalid_argument& error) {
    throw Objection{"regex", std::string(error.what()) + "; give one that has a match"};
  }
}

Part search_part(const std::string& function, SearchFunction search) {
  return {.function = function,
          .title = "the search",
          .read = read_search_run,
          .expected =
              [search](const Input& input) {
                return as_search(search(input.word("pattern"), input.word("text")));
              },
          .judge = same_search,
          .if_endless = if_search_is_endless};
}

}  // namespace trellis::grader
