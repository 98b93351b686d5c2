#include <algorithm>

#include "catalogue/search/jump_automaton/entry.hpp"

namespace trellis::grader::jump_automaton_entry {
namespace {

// `change` is applied to the right run.
std::vector<Symptom> running(void (*change)(const Input&, Run&)) {
  const auto answer = [=](const Input& input) {
    Run run = run_of(input);
    change(input, run);
    return run_table(input, run);
  };
  return {{&run_part, answer}};
}

void overshoot(const Input& input, Run& run) {
  const Word& text = input.word("text");
  if (run.size() < 2 || run.back().head <= length(text)) return;
  const auto [state, head, mark] = run[run.size() - 2];
  const Symbol symbol = head < 1 ? other_symbol : text[head - 1];
  run.back().head = run.back().mark = mark + jumps_of(input).automaton.next[state][symbol].move;
}

void leave_out_last(const Input& /*input*/, Run& run) { run.pop_back(); }

void stop_at_the_edge(const Input& /*input*/, Run& run) {
  const auto edge = std::ranges::find(run, 0, &Configuration::head);
  if (edge != run.end()) run.erase(edge + 1, run.end());
}

// `change` is applied to each transition of the right automaton.
std::vector<Symptom> building(const Part& part,
                              void (*change)(const JumpAutomaton&, State, Symbol, Jump&)) {
  const auto answer = [=](const Input& input) {
    JumpAutomaton automaton = jumps_of(input).automaton;
    for (State state = 0; state < automaton.size(); ++state) {
      change(automaton, state, other_symbol, automaton.next[state].other);
      for (auto& [symbol, jump] : automaton.next[state].own) change(automaton, state, symbol, jump);
    }
    return behaviour(input, automaton);
  };
  return {{&part, answer}};
}

// KMP's states are numbered by the symbols matched.
void restart(const JumpAutomaton& automaton, State state, Symbol symbol, Jump& jump) {
  if (jump.state <= state) jump.state = automaton.next[0][symbol].state;
}

// BMH's state 0 begins a window. Any other start only jumps to the first.
void shift_by_one(const JumpAutomaton& automaton, State state, Symbol /*symbol*/, Jump& jump) {
  if (state == 0 || state != automaton.start) jump.move = std::min(jump.move, 1);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"jump-not-capped", "jumping further than just past the text",
       "However long the move is, head and mark land at n + 1 at the most.", running(overshoot)},
      {"last-configuration-left-out", "leaving out the configuration in which the run stops",
       "That is the one which says whether a match was found.", running(leave_out_last)},
      {"left-edge-stops", "stopping at the text's left edge",
       "Left of the text the automaton reads `other`, and may well jump on.",
       running(stop_at_the_edge)},
      {"falls-back-to-start", "starting afresh after a mismatch",
       "More than the last symbol of what was read may be the beginning of the pattern.",
       building(kmp_part, restart)},
      {"always-shifts-one", "jumping by 1 after every mismatch",
       "The state says how many symbols have matched, so each cell is one entry of BMH's table.",
       building(bmh_part, shift_by_one)},
  };
}

}  // namespace trellis::grader::jump_automaton_entry
