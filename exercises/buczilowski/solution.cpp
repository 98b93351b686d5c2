// Think of two copies of the DFA reading the same text leftwards. One starts at the window. The
// other, the rival, starts at the end of a match further right, and so has a lead of some symbols.
// A shift is the least lead with which the rival can survive what the window's copy has read.
#include "buczilowski.hpp"

namespace {

// Stands for a rival that has entered a final state. Its match is complete, so whatever lies
// further left suits it.
constexpr int complete = -1;

// The state of the window's copy, and that of the rival.
using Pair = std::pair<int, int>;

// The states that one transition, on any symbol, leads to from `states`.
std::set<int> successors(const kit::Dfa& dfa, const std::set<int>& states) {
  std::set<int> targets;
  for (const int from : states) {
    for (const auto& [symbol, to] : dfa.next[from]) targets.insert(to);
  }
  return targets;
}

// LMIN. The empty word does not count, so the start state is not looked at.
int shortest_match(const kit::Dfa& dfa) {
  std::set<int> states{dfa.start};
  for (int length = 1;; ++length) {
    states = successors(dfa, states);
    for (const int state : states) {
      if (dfa.finals.contains(state)) return length;
    }
  }
}

// Gives `lead` to every pair that some word leads to from `first`, unless it has a lead already.
void spread(const kit::Dfa& dfa, Pair first, int lead, std::map<Pair, int>& leads) {
  std::vector<Pair> unexplored{first};
  while (!unexplored.empty()) {
    auto [state, rival] = unexplored.back();
    unexplored.pop_back();
    if (dfa.finals.contains(rival)) rival = complete;
    const bool is_new = leads.emplace(Pair{state, rival}, lead).second;
    if (!is_new) continue;
    for (const auto& [symbol, to] : dfa.next[state]) {
      if (rival == complete) {
        unexplored.emplace_back(to, complete);
      } else if (dfa.next[rival].contains(symbol)) {
        unexplored.emplace_back(to, dfa.next[rival].at(symbol));
      }
    }
  }
}

// The least lead, from 1 to LMIN, with which the two copies can be in each pair of states. With the
// lead LMIN the rival can be complete from the outset, so every (state, complete) is there.
std::map<Pair, int> least_leads(const kit::Dfa& dfa) {
  const int lmin = shortest_match(dfa);
  std::map<Pair, int> leads;
  std::set<int> rivals{dfa.start};
  for (int lead = 1; lead <= lmin; ++lead) {
    rivals = successors(dfa, rivals);
    for (const int rival : rivals) spread(dfa, {dfa.start, rival}, lead, leads);
  }
  return leads;
}

int shift_on(const kit::ShiftRow& row, char symbol) {
  const auto entry = row.shift.find(symbol);
  return entry == row.shift.end() ? row.other : entry->second;
}

struct Attempt {
  bool is_end = false;
  int shift = 0;
};

Attempt try_window(const kit::Dfa& dfa, const std::vector<kit::ShiftRow>& shifts,
                   const std::string& text, int window) {
  int state = dfa.start;
  bool is_end = false;
  for (int position = window; position >= 1; --position) {
    const char symbol = text[position - 1];
    const auto edge = dfa.next[state].find(symbol);
    if (edge == dfa.next[state].end()) return {is_end, shift_on(shifts[state], symbol)};
    state = edge->second;
    is_end = is_end || dfa.finals.contains(state);
  }
  return {is_end, shifts[state].other};
}

}  // namespace

std::vector<kit::ShiftRow> buc_shifts(const kit::Dfa& dfa) {
  const std::map<Pair, int> leads = least_leads(dfa);
  std::vector<kit::ShiftRow> rows(dfa.next.size());
  // Only a complete rival survives `other`, and it survives every symbol.
  for (const auto& [pair, lead] : leads) {
    if (pair.second == complete) rows[pair.first].other = lead;
  }
  // Any other needs a transition. That is enough, as every state can reach a final one.
  for (const auto& [pair, lead] : leads) {
    const auto [state, rival] = pair;
    if (rival == complete) continue;
    for (const auto& [symbol, to] : dfa.next[rival]) {
      const bool fails = !dfa.next[state].contains(symbol);
      if (fails && lead < shift_on(rows[state], symbol)) rows[state].shift[symbol] = lead;
    }
  }
  return rows;
}

kit::SearchRun buc_search(const kit::Dfa& dfa, const std::vector<kit::ShiftRow>& shifts,
                          const std::string& text) {
  const int last_window = static_cast<int>(text.size());
  kit::SearchRun run;
  int window = shortest_match(dfa);
  while (window <= last_window) {
    run.windows.push_back(window);
    const Attempt attempt = try_window(dfa, shifts, text, window);
    if (attempt.is_end) run.ends.push_back(window);
    window += attempt.shift;
  }
  return run;
}
