// One loop runs every engine. In both engines built here, state j means that j symbols of the
// pattern have matched: its first j for KMP, and its last j for BMH.
#include "jump-automaton.hpp"

namespace {

kit::Jump jump_from(const kit::JumpAutomaton& automaton, const kit::Configuration& now,
                    const std::string& text) {
  if (now.head < 1) return automaton.other[now.state];
  const auto entry = automaton.next[now.state].find(text[now.head - 1]);
  return entry == automaton.next[now.state].end() ? automaton.other[now.state] : entry->second;
}

// The states 0 .. length, with no transitions yet. The last one is final.
kit::JumpAutomaton counting_states(int length) {
  kit::JumpAutomaton automaton;
  automaton.finals = {length};
  automaton.next.resize(length + 1);
  automaton.other.resize(length + 1);
  return automaton;
}

}  // namespace

std::vector<kit::Configuration> jump_run(const kit::JumpAutomaton& automaton,
                                         const std::string& text) {
  const int past_text = static_cast<int>(text.size()) + 1;
  kit::Configuration now{automaton.start, 1, 1};
  std::vector<kit::Configuration> run{now};
  while (!automaton.finals.contains(now.state) && now.head != past_text) {
    const kit::Jump jump = jump_from(automaton, now, text);
    if (jump.move == 0) break;
    now.state = jump.state;
    if (jump.move == -1) {
      --now.head;
    } else {
      now.mark = std::min(now.mark + jump.move, past_text);
      now.head = now.mark;
    }
    run.push_back(now);
  }
  return run;
}

// The head may not stay in place, so the falling back is done beforehand: on a mismatch a state
// does what the state of its longest proper border would do.
kit::JumpAutomaton kmp_jumps(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  kit::JumpAutomaton automaton = counting_states(length);
  int border = 0;  // of the first `matched` symbols
  for (int matched = 0; matched < length; ++matched) {
    const char wanted = pattern[matched];
    std::map<char, kit::Jump> row = automaton.next[border];
    border = row.contains(wanted) ? row.at(wanted).state : 0;
    row[wanted] = {matched + 1, 1};
    automaton.next[matched] = row;
    automaton.other[matched] = {0, 1};
  }
  return automaton;
}

// The mark stays on the window while the head walks left, so a shift is simply a move.
kit::JumpAutomaton bmh_jumps(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  kit::JumpAutomaton automaton = counting_states(length);
  for (int matched = 0; matched < length; ++matched) {
    const int compared = length - matched;
    automaton.other[matched] = {0, compared};
    // Going from left to right, the nearest occurrence in the uncompared part has the last word.
    for (int position = 1; position < compared; ++position) {
      automaton.next[matched][pattern[position - 1]] = {0, compared - position};
    }
    automaton.next[matched][pattern[compared - 1]] = {matched + 1, -1};
  }
  if (length > 1) {
    // One more state takes the mark from position 1 to the first window, whatever it reads.
    automaton.start = length + 1;
    automaton.next.emplace_back();
    automaton.other.push_back({0, length - 1});
  }
  return automaton;
}
