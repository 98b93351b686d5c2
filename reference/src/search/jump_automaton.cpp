#include "trellis/search/jump_automaton.hpp"

#include <algorithm>

namespace trellis {

std::optional<Configuration> next_configuration(const JumpAutomaton& automaton, WordView text,
                                                const Configuration& now) {
  if (automaton.finals.contains(now.state) || now.head > length(text)) return std::nullopt;
  const Jump& jump = automaton.next[now.state][now.head < 1 ? other_symbol : text[now.head - 1]];
  if (jump.move == 0) return std::nullopt;
  if (jump.move < 0) return Configuration{jump.state, now.head - 1, now.mark};
  const int landing = now.mark + std::min(jump.move, length(text) + 1 - now.mark);
  return Configuration{jump.state, landing, landing};
}

std::vector<Configuration> jump_run(const JumpAutomaton& automaton, WordView text) {
  std::vector<Configuration> run{{automaton.start}};
  while (const std::optional<Configuration> next =
             next_configuration(automaton, text, run.back())) {
    // Every jump takes the mark further on. Left of the text all symbols are alike, so a state that
    // comes again there will do so for ever.
    if (next->head < -automaton.size()) throw EndlessRun();
    if (run.size() == 1'000'000)
      throw LimitExceeded("the run has more than a million configurations");
    run.push_back(*next);
  }
  return run;
}

std::optional<int> match_end(const JumpAutomaton& automaton,
                             const std::vector<Configuration>& run) {
  if (run.size() < 2 || !automaton.finals.contains(run.back().state)) return std::nullopt;
  return run[run.size() - 2].mark;
}

}  // namespace trellis
