// In a right-to-left search the mark is the window's end, and the head is the symbol that is being
// compared. A jump counts from the mark, so a shift does not depend on how far left the head has
// gone. If every move is 1, head and mark stay together and this is an ordinary DFA.
#include "trellis/search/jump_automaton.hpp"

#include <algorithm>

namespace trellis {

std::optional<Configuration> next_configuration(const JumpAutomaton& automaton, WordView text,
                                                const Configuration& now) {
  if (automaton.finals.contains(now.state) || now.head > length(text)) return std::nullopt;
  const Symbol symbol = now.head < 1 ? other_symbol : text[now.head - 1];
  const Jump& jump = automaton.next[now.state][symbol];
  if (jump.move == 0) return std::nullopt;
  if (jump.move < 0) return Configuration{jump.state, now.head - 1, now.mark};
  // min(mark + move, n + 1), in a form in which a huge move cannot overflow.
  const int landing = now.mark + std::min(jump.move, length(text) + 1 - now.mark);
  return Configuration{jump.state, landing, landing};
}

std::vector<Configuration> jump_run(const JumpAutomaton& automaton, WordView text) {
  std::vector<Configuration> run{{automaton.start}};
  while (true) {
    const std::optional<Configuration> next = next_configuration(automaton, text, run.back());
    if (!next) return run;
    // Every jump takes the mark further on, so an endless run must end up going left. Left of the
    // text all symbols are alike, so a state that comes again there will do so for ever. One has
    // come again when more symbols have been read there than there are states.
    if (next->head < -automaton.size()) throw EndlessRun();
    if (run.size() == 1'000'000)
      throw LimitExceeded("the run has more than a million configurations");
    run.push_back(*next);
  }
}

std::optional<int> match_end(const JumpAutomaton& automaton,
                             const std::vector<Configuration>& run) {
  if (run.size() < 2 || !automaton.finals.contains(run.back().state)) return std::nullopt;
  // The last move may have been a jump, which has taken the mark past the match.
  return run[run.size() - 2].mark;
}

}  // namespace trellis
