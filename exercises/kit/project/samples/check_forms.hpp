// Where an answer may be laid out in several ways, these bring it into one form, which can then be
// compared. They throw std::exception if it has none of those ways.
#ifndef TRELLIS_CHECK_FORMS_HPP
#define TRELLIS_CHECK_FORMS_HPP

#include "check_show.hpp"
#include "kit.hpp"

namespace samples {

// ---- Tables and matches

// An entry that says what holds for all other symbols anyway may be there or not.
template <class Row>
std::map<char, Row> without_default(std::map<char, Row> table,
                                    const std::type_identity_t<Row>& other) {
  std::erase_if(table, [&](const auto& entry) { return entry.second == other; });
  return table;
}

inline int shift_on(const auto& row, char symbol) {
  return row.shift.contains(symbol) ? row.shift.at(symbol) : row.other;
}

// Matches with the same end may come in any order.
inline std::vector<kit::Match> in_order(std::vector<kit::Match> matches) {
  for (auto first = matches.begin(); first != matches.end();) {
    auto last = first;
    while (last != matches.end() && last->end == first->end) ++last;
    std::sort(first, last, [](const auto& a, const auto& b) { return a.pattern < b.pattern; });
    first = last;
  }
  return matches;
}

// The classes may come in any order, and the last round may be repeated.
inline std::vector<std::multiset<std::set<int>>> rounds_of(
    const std::vector<std::vector<std::set<int>>>& given) {
  std::vector<std::multiset<std::set<int>>> rounds;
  rounds.reserve(given.size());
  for (const auto& classes : given) rounds.emplace_back(classes.begin(), classes.end());
  while (rounds.size() > 1 && rounds.back() == rounds[rounds.size() - 2]) rounds.pop_back();
  return rounds;
}

// ---- Automata

inline std::string alphabet_of(const kit::Dfa& dfa) {
  const std::set<char> symbols(dfa.alphabet.begin(), dfa.alphabet.end());
  return {symbols.begin(), symbols.end()};
}

// Such as "0 -a-> 1".
inline std::set<std::string> edges_of(const kit::Nfa& nfa) {
  std::set<std::string> edges;
  for (std::size_t from = 0; from < nfa.next.size(); ++from) {
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const int to : targets) edges.insert(show(from) + " -" + symbol + "-> " + show(to));
    }
  }
  return edges;
}

inline bool has_epsilon_edges(const kit::Nfa& nfa) {
  return std::any_of(nfa.epsilon.begin(), nfa.epsilon.end(),
                     [](const auto& targets) { return !targets.empty(); });
}

// Such as "{0} -a-> {0, 1}". The empty subset may be there or not, so it is left out.
inline std::multiset<std::string> edges_of(const kit::SubsetDfa& answer) {
  std::multiset<std::string> edges;
  for (std::size_t from = 0; from < answer.dfa.next.size(); ++from) {
    for (const auto& [symbol, to] : answer.dfa.next[from]) {
      if (answer.subsets.at(to).empty()) continue;
      edges.insert(show(answer.subsets.at(from)) + " -" + symbol + "-> " +
                   show(answer.subsets[to]));
    }
  }
  return edges;
}

inline std::set<std::set<int>> finals_of(const kit::SubsetDfa& answer) {
  std::set<std::set<int>> finals;
  for (const int state : answer.dfa.finals) finals.insert(answer.subsets.at(state));
  return finals;
}

// For each state of a trie, the word that leads to it.
inline std::map<int, std::string> names_in(const std::vector<std::map<char, int>>& go) {
  std::map<int, std::string> names{{0, ""}};
  for (std::vector<int> open{0}; !open.empty();) {
    const int from = open.back();
    open.pop_back();
    for (const auto& [symbol, to] : go.at(from)) {
      if (from == 0 && to == 0) continue;
      if (!names.emplace(to, names[from] + symbol).second)
        throw std::runtime_error("two edges of go lead to one state, so it is no trie");
      open.push_back(to);
    }
  }
  return names;
}

inline std::map<std::string, std::string> failures_of(const auto& machine) {
  const std::map<int, std::string> names = names_in(machine.go);
  std::map<std::string, std::string> failures;
  for (const auto& [state, name] : names) {
    if (state != 0) failures[name] = names.at(machine.failure.at(state));
  }
  return failures;
}

inline std::map<std::string, std::set<std::string>> outputs_of(const auto& machine) {
  std::map<std::string, std::set<std::string>> outputs;
  for (const auto& [state, name] : names_in(machine.go)) {
    if (!machine.output.at(state).empty()) outputs[name] = machine.output[state];
  }
  return outputs;
}

// The positions that a run of a jump automaton reads.
inline std::vector<int> reads_of(const auto& run) {
  std::vector<int> heads;
  for (std::size_t i = 0; i + 1 < run.size(); ++i) heads.push_back(run[i].head);
  return heads;
}

// Those of them that are read first after a jump, where the whole pattern has room.
inline std::vector<int> windows_of(const auto& run, const std::string& pattern) {
  const auto least = static_cast<int>(pattern.size());
  std::vector<int> windows;
  for (std::size_t i = 0; i + 1 < run.size(); ++i) {
    if ((i == 0 || run[i].mark != run[i - 1].mark) && run[i].mark >= least)
      windows.push_back(run[i].head);
  }
  return windows;
}

// ---- Regexes and scripts

// With no more brackets than it needs, so that a chain may be grouped in any way. `around` is how
// tightly its surroundings bind: 1 in a concatenation, and 2 under a star.
inline std::string text_of(const kit::Regex& regex, int around = 0) {
  using Kind = kit::Regex::Kind;
  if (regex.kind == Kind::Star) return text_of(regex.operands.at(0), 2) + '*';
  if (regex.kind != Kind::Union && regex.kind != Kind::Concat) return kit::to_string(regex);
  const int binding = regex.kind == Kind::Union ? 0 : 1;
  if (regex.operands.empty()) return text_of(binding == 0 ? kit::empty_set() : kit::epsilon());
  if (regex.operands.size() == 1) return text_of(regex.operands[0], around);
  std::string text;
  for (const kit::Regex& operand : regex.operands)
    text.append(text.empty() || binding == 1 ? "" : "+").append(text_of(operand, binding));
  return binding < around ? '(' + text + ')' : text;
}

// It has to turn `a` into `b`.
inline int cost_of(const std::vector<kit::Edit>& script, const std::string& a,
                   const std::string& b) {
  std::size_t i = 0;
  std::size_t j = 0;
  int cost = 0;
  for (const kit::Edit edit : script) {
    i += edit == kit::Edit::Insert ? 0 : 1;
    j += edit == kit::Edit::Delete ? 0 : 1;
    if (i > a.size() || j > b.size()) throw std::runtime_error("the script runs past a word's end");
    if (edit != kit::Edit::Keep) {
      ++cost;
    } else if (a[i - 1] != b[j - 1]) {
      throw std::runtime_error("the script keeps " + show(a[i - 1]) + " where b has " +
                               show(b[j - 1]));
    }
  }
  if (i < a.size() || j < b.size()) throw std::runtime_error("the script ends before the words do");
  return cost;
}

}  // namespace samples

#endif
