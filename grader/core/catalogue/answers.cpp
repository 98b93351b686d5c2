#include "catalogue/answers.hpp"

#include <fmt/format.h>

namespace trellis::grader {

Answer read_number(const Input& /*input*/, Reply& reply) { return Scalar{"", reply.next<int>()}; }

Answer read_truth(const Input& /*input*/, Reply& reply) { return Scalar{"", reply.next<bool>()}; }

Matches as_matches(const Ends& ends) { return {as_search({{}, ends}).matches}; }

Data matches_data(const std::vector<Match>& matches) {
  Data list = Data::list();
  for (const Match& match : matches) list.push(std::vector<Data>{match.end, match.pattern});
  return list;
}

Answer read_ends(const Input& /*input*/, Reply& reply) { return as_matches(reply.next<Ends>()); }

std::vector<Match> read_keyword_matches(Reply& reply) {
  std::vector<Match> matches;
  for (const auto& [end, pattern] : reply.next<std::vector<kit::Match>>()) {
    if (pattern.empty()) throw Malformed(fmt::format("the match at {} names no pattern", end));
    matches.push_back({end, reply.spelling.read(pattern)});
  }
  return matches;
}

Answer read_search_run(const Input& /*input*/, Reply& reply) {
  const auto [windows, ends] = reply.next<kit::SearchRun>();
  return as_search({windows, ends});
}

List numbers_by_index(const std::string& entry, const std::vector<int>& numbers) {
  return {.entry = entry, .items = items_from(numbers)};
}

List set_of_numbers(const std::string& name, const std::set<int>& numbers) {
  return {.name = name, .items = {numbers.begin(), numbers.end()}};
}

Data set_data(const std::set<int>& numbers) {
  return std::vector<int>(numbers.begin(), numbers.end());
}

Answer read_numbers_by_index(const Input& /*input*/, Reply& reply) {
  return numbers_by_index("{}", reply.next<std::vector<int>>());
}

Answer read_set_of_numbers(const Input& /*input*/, Reply& reply) {
  return set_of_numbers("", reply.next<std::set<int>>());
}

Table table_of_sets(const std::string& cell_name, const std::string& column, const Automaton& names,
                    const std::vector<StateSet>& sets) {
  Table table{cell_name, {column}};
  for (const StateSet& set : sets)
    table.rows.push_back({std::to_string(table.rows.size()), {set_item(names, set)}});
  return table;
}

std::vector<StateSet> read_sets(Reply& reply, int size) {
  auto sets = reply.next<std::vector<StateSet>>();
  for (std::size_t i = 0; i < sets.size(); ++i)
    require_states(sets[i], size, "set " + std::to_string(i));
  return sets;
}

Answer read_regex_answer(const Input& /*input*/, Reply& reply) {
  return from_kit(reply.next<kit::Regex>(), reply.spelling);
}

Answer read_nfa(const Input& input, Reply& reply) {
  return numbered(from_kit(reply.next<kit::Nfa>(), reply.spelling, input.alphabet()));
}

Answer read_subset_dfa(const Input& input, Reply& reply) {
  const Nfa& nfa = input.automaton().nfa;
  auto [dfa, subsets] = reply.next<kit::SubsetDfa>();
  SubsetDfa answer{from_kit(dfa, reply.spelling, nfa.alphabet, subsets.size(), "subsets"), subsets};
  for (std::size_t i = 0; i < subsets.size(); ++i) {
    require_states(subsets[i], nfa.size(), "subsets[" + std::to_string(i) + "]");
  }
  return answer;
}

Data subset_rows(const Automaton& automaton, const SubsetDfa& result) {
  const auto& [dfa, subsets] = result;
  Data rows = Data::list();
  for (State state = 0; state < dfa.size(); ++state) {
    Data next = Data::map();
    for (const Symbol symbol : dfa.alphabet()) {
      next.add(symbol_key(symbol), names_of(automaton, subsets[dfa.next(state, symbol)]));
    }
    rows.push(Data::map({{"set", names_of(automaton, subsets[state])},
                         {"next", next},
                         {"final", dfa.is_final(state)}}));
  }
  return rows;
}

Data automaton_data(const Automaton& automaton) {
  Data data = Data::map({{"states", automaton.nfa.size()}});
  write_value(automaton, "automaton", data);
  return data;
}

}  // namespace trellis::grader
