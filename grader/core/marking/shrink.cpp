#include "marking/shrink.hpp"

#include "formats/json.hpp"

namespace trellis::grader {

Input shrink(Input failing, const std::function<Trial(const Input&)>& attempt, int budget) {
  std::set<std::string> tried;
  for (bool shrunk = true; shrunk && budget > 0;) {
    shrunk = false;
    for (Input& candidate : failing.smaller()) {
      if (!tried.insert(to_json(candidate.data())).second) continue;
      const Trial trial = attempt(candidate);
      budget -= trial.cost;
      shrunk = trial.still_fails;
      if (shrunk) failing = std::move(candidate);
      if (shrunk || budget <= 0) break;
    }
  }
  return failing;
}

}  // namespace trellis::grader
