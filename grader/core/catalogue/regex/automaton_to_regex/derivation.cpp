#include "catalogue/derivation.hpp"
#include <fmt/format.h>
#include "catalogue/regex/automaton_to_regex/entry.hpp"
#include "trellis/regex/state_elimination.hpp"

namespace trellis::grader::automaton_to_regex_entry {
namespace {

Figure edges_figure(const RegexEdges& edges, const Strings& names) {
  Figure table{.caption = "the edges", .has_header = true, .rows = {{{"from"}, {"to"}, {"regex"}}}};
  const auto add_rows = [&](std::size_t from) {
    for (const auto& [to, regex] : edges[from])
      table.rows.push_back({{names[from]}, {names[to]}, {regex_phrase(regex)}});
  };
  const std::size_t entry = edges.size() - 2;
  add_rows(entry);
  for (std::size_t from = 0; from < entry; ++from) add_rows(from);
  return table;
}

}  // namespace

Derivation derivation(const Input& input) {
  const Automaton& automaton = input.automaton();
  require_few_steps(automaton.names.size() * automaton.names.size());
  Strings names = automaton.names;
  names.insert(names.end(), {"entry", "exit"});
  const std::vector<RegexEdges> graphs = elimination_steps(automaton.nfa);
  Derivation steps{{"The entry and the exit",
                    {Paragraph{"A new entry has an ε-edge to the start state, and each final state "
                               "has one to a new exit. "
                               "Edges side by side become one, with their union."},
                     SideBySide{edges_figure(graphs[0], names)}},
                    {}}};
  for (State gone = automaton.nfa.size() - 1; gone >= 0; --gone) {
    const std::map<State, Regex>& ways_out = graphs[steps.size() - 1][gone];
    const std::string rule =
        ways_out.contains(gone)
            ? fmt::format("Its loop is L = {}. Each way in E and each way out F make an edge EL*F.",
                          regex_phrase(ways_out.at(gone)))
            : "It has no loop. Each way in E and each way out F make an edge EF.";
    steps.push_back({"Taking out " + names[gone],
                     {Paragraph{rule}, SideBySide{edges_figure(graphs[steps.size()], names)}},
                     {}});
  }
  steps.push_back(
      {"The regex",
       {Paragraph{"It is on the edge from the entry to the exit, and is ∅ if there is none."}},
       {part_figure(regex_part, input)}});
  return steps;
}

}  // namespace trellis::grader::automaton_to_regex_entry
