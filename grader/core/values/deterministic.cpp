#include "values/deterministic.hpp"

#include <algorithm>
#include "formats/limits.hpp"
#include "trellis/automata/subset_construction.hpp"
#include "values/language_file.hpp"

namespace trellis::grader {

Dfa Deterministic::dfa() const {
  const Nfa& nfa = automaton.nfa;
  Dfa dfa(nfa.alphabet);
  dfa.set_start(nfa.start);
  for (State state = 0; state < nfa.size(); ++state) {
    dfa.add_state(nfa.finals.contains(state));
    for (const auto& [symbol, targets] : nfa.next[state])
      dfa.set_next(state, symbol, *targets.begin());
  }
  return dfa;
}

bool is_deterministic(const Nfa& nfa) {
  for (const auto& row : nfa.next) {
    if (std::ranges::any_of(row, [](const auto& cell) { return cell.second.size() > 1; }))
      return false;
  }
  return std::ranges::all_of(nfa.epsilon, &StateSet::empty);
}

Strings keys_of(const Deterministic& /*value*/, const std::string& key) {
  return key == "automaton" ? Strings{key, "regex", "alphabet", "syntax"} : Strings{key};
}

void read_value(const Data& input, const std::string& key, Deterministic& value) {
  const Data* regex = key == "automaton" ? input.find("regex") : nullptr;
  if (regex != nullptr && input.find(key) != nullptr)
    input.fail("the language is given twice; keep either 'regex' or 'automaton'");
  if (regex != nullptr) {
    value.automaton = as_automaton(read_regex_keys(input));
  } else {
    read_value(input, key, value.automaton);
  }
  const Data& given = regex != nullptr ? *regex : input.at(key);
  value.is_converted = regex != nullptr || !is_deterministic(value.automaton.nfa) ||
                       (given.type() == Data::Type::Map && given.find("regex") != nullptr);
  try {
    if (value.is_converted)
      value.automaton = numbered(as_nfa(
          within_states([&](int most) { return determinize(value.automaton.nfa, most); }).dfa));
  } catch (const LimitExceeded& error) {
    given.fail(std::string(error.what()) + "; use a smaller input");
  }
}

std::vector<Deterministic> smaller_values(const Deterministic& value) {
  std::vector<Deterministic> smaller;
  for (Automaton& each : smaller_values(value.automaton)) {
    // Where two states were merged, either one's transition may be the one that matters.
    for (const bool keeps_least : {true, false}) {
      Nfa& nfa = smaller.emplace_back(Deterministic{each}).automaton.nfa;
      if (is_deterministic(nfa)) break;
      for (auto& row : nfa.next) {
        for (auto& [symbol, targets] : row)
          targets = {keeps_least ? *targets.begin() : *targets.rbegin()};
      }
    }
  }
  return smaller;
}

kit::Dfa to_kit(const Dfa& dfa, const Spelling& spelling) {
  kit::Dfa result{spelling.spell(dfa.alphabet()), dfa.start(), {}, {}};
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.is_final(state)) result.finals.insert(state);
    auto& row = result.next.emplace_back();
    for (const Symbol symbol : dfa.alphabet()) {
      if (const State to = dfa.next(state, symbol); to != nowhere) row[spelling.spell(symbol)] = to;
    }
  }
  return result;
}

}  // namespace trellis::grader
