#include "catalogue/automata/automaton_parts.hpp"

namespace trellis::grader {

Data state_sets_data(const Automaton& automaton, const std::vector<StateSet>& sets) {
  Data list = Data::list();
  for (const StateSet& set : sets) list.push(names_of(automaton, set));
  return list;
}

}  // namespace trellis::grader
