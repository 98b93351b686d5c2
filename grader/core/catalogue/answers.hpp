// What the parts of the exercises return: each as an answer, and as it is read from a reply.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

Answer read_number(const Input& input, Reply& reply);
Answer read_truth(const Input& input, Reply& reply);

Matches as_matches(const Ends& ends);
Data matches_data(const std::vector<Match>& matches);
Answer read_ends(const Input& input, Reply& reply);
// A std::vector<kit::Match>.
std::vector<Match> read_keyword_matches(Reply& reply);
Answer read_search_run(const Input& input, Reply& reply);

// See List for `entry` and `name`.
List numbers_by_index(const std::string& entry, const std::vector<int>& numbers);
List set_of_numbers(const std::string& name, const std::set<int>& numbers);
Data set_data(const std::set<int>& numbers);
Answer read_numbers_by_index(const Input& input, Reply& reply);
Answer read_set_of_numbers(const Input& input, Reply& reply);

// A row for each set, numbered from 0. `names` has the members' names.
Table table_of_sets(const std::string& cell_name, const std::string& column, const Automaton& names,
                    const std::vector<StateSet>& sets);
// Throws Malformed on a member outside 0 .. size - 1.
std::vector<StateSet> read_sets(Reply& reply, int size);

Answer read_regex_answer(const Input& input, Reply& reply);
// Over the input's alphabet.
Answer read_nfa(const Input& input, Reply& reply);

// Of subsets of the states of the input's automaton.
Answer read_subset_dfa(const Input& input, Reply& reply);

// For each state: `set`, `next` and `final`.
Data subset_rows(const Automaton& automaton, const SubsetDfa& result);

// `states`, and `automaton` as an input has it.
Data automaton_data(const Automaton& automaton);

}  // namespace trellis::grader
