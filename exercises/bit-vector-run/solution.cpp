// The ε-edges are followed once, while the table is made. After that, reading a symbol is no more
// than an OR of some of the table's rows.
#include "bit-vector-run.hpp"

namespace {

// The bits of `states` and of all that ε-edges lead to from them. A state whose bit is set is not
// explored again, so the search ends on ε-cycles too.
kit::Bits closure(const kit::Nfa& nfa, const std::set<int>& states) {
  kit::Bits reached(nfa.next.size());
  std::vector<int> unexplored(states.begin(), states.end());
  while (!unexplored.empty()) {
    const int state = unexplored.back();
    unexplored.pop_back();
    if (reached[state]) continue;
    reached[state] = true;
    for (const int to : nfa.epsilon[state]) unexplored.push_back(to);
  }
  return reached;
}

// The OR of rows[p] over the bits p that are set in `active`.
kit::Bits or_of_rows(const std::vector<kit::Bits>& rows, const kit::Bits& active) {
  kit::Bits result(active.size());
  for (std::size_t from = 0; from < active.size(); ++from) {
    if (!active[from]) continue;
    for (std::size_t to = 0; to < active.size(); ++to) {
      if (rows[from][to]) result[to] = true;
    }
  }
  return result;
}

}  // namespace

std::map<char, std::vector<kit::Bits>> bit_table(const kit::Nfa& nfa) {
  const kit::Bits zeros(nfa.next.size());
  std::map<char, std::vector<kit::Bits>> table;
  for (const char symbol : nfa.alphabet) {
    for (const std::map<char, std::set<int>>& edges : nfa.next) {
      const auto targets = edges.find(symbol);
      table[symbol].push_back(targets == edges.end() ? zeros : closure(nfa, targets->second));
    }
  }
  return table;
}

std::vector<kit::Bits> bit_vectors(const kit::Nfa& nfa, const std::string& word) {
  const std::map<char, std::vector<kit::Bits>> table = bit_table(nfa);
  const kit::Bits zeros(nfa.next.size());
  std::vector<kit::Bits> run{closure(nfa, {nfa.start})};
  for (const char symbol : word) {
    const auto rows = table.find(symbol);
    run.push_back(rows == table.end() ? zeros : or_of_rows(rows->second, run.back()));
  }
  return run;
}
