#include <fmt/core.h>

#include "catalogue/entries.hpp"

namespace trellis::grader {

const Strings& group_names() {
  static const Strings names{"sample", "edge", "small", "instructor", "large"};
  return names;
}

const std::vector<Construction>& catalogue() {
  static const std::vector<Construction> entries{
      design_automaton_entry(), epsilon_closure_entry(),
      nfa_run_entry(),          subset_construction_entry(),
      design_regex_entry(),     derivative_entry(),
      derivative_dfa_entry(),   bmh_entry(),
      horspool_entry(),         commentz_walter_entry(),
      levenshtein_entry(),
  };
  return entries;
}

const Part& Construction::part(const std::string& function) const {
  for (const Part& each : parts) {
    if (each.function == function) return each;
  }
  throw GraderError(fmt::format("{} has no function {}", id, function));
}

Strings construction_ids() {
  Strings ids;
  for (const Construction& construction : catalogue()) ids.push_back(construction.id);
  return ids;
}

const Construction& construction_named(const Data& id) {
  for (const Construction& construction : catalogue()) {
    if (construction.id == id.text()) return construction;
  }
  id.fail(fmt::format("unknown exercise {}; {}", in_quotes(id.text()),
                      suggestion(id.text(), construction_ids())));
}

}  // namespace trellis::grader
