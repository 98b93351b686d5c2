#include "judges/entries.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {
namespace {

using Entries = std::set<std::string>;

void add_entries(const Scalar& scalar, Entries& entries) { entries.insert(scalar.value.text()); }

void add_entries(const Table& table, Entries& entries) {
  const auto add_row = [&](const std::string& label, const Items& cells) {
    for (std::size_t i = 0; i < cells.size(); ++i)
      entries.insert(fmt::format("{} {} {}", label, i, cells[i].text()));
  };
  for (const auto& [label, cells] : table.rows) add_row(label, cells);
  if (table.other) add_row("other", *table.other);
}

void add_entries(const List& list, Entries& entries) {
  for (std::size_t i = 0; i < list.items.size(); ++i) {
    const bool goes_by_place = !list.entry.empty() && list.items[i].number();
    entries.insert(fmt::format("{} {}", goes_by_place ? i : 0, list.items[i].text()));
  }
}

void add_entries(const Matches& matches, Entries& entries) {
  for (const Match& match : matches.all) entries.insert(match_text(match));
}

void add_entries(const Search& search, Entries& entries) {
  for (const int window : search.windows) entries.insert(fmt::format("window {}", window));
  add_entries(Matches{search.matches}, entries);
}

void add_entries(const Witness& witness, Entries& entries) {
  entries.insert(witness.word ? word_text(*witness.word, witness.word->size()) : "");
}

void add_entries(const Regex& regex, Entries& entries) { entries.insert(regex_phrase(regex)); }

void add_entries(const EditScript& script, Entries& entries) {
  std::string steps;
  for (const Edit edit : script) steps += edit_name(edit);
  entries.insert(steps);
}

void add_entries(const Automaton& automaton, Entries& entries) {
  const Nfa& nfa = automaton.nfa;
  for (State state = 0; state < nfa.size(); ++state) {
    const std::string& name = automaton.names[state];
    entries.insert(marked_name(name, state == nfa.start, nfa.finals.contains(state)));
    for (const auto& [symbol, targets] : nfa.next[state])
      entries.insert(
          fmt::format("{} {} {}", name, symbol_text(symbol), set_text(automaton, targets)));
    if (!nfa.epsilon[state].empty())
      entries.insert(name + " ε " + set_text(automaton, nfa.epsilon[state]));
  }
}

void add_entries(const Trellis& trellis, Entries& entries) {
  add_entries(numbered(trellis.nfa), entries);
}

void add_entries(const LabelledNfa& graph, Entries& entries) {
  add_entries(automaton_of(graph), entries);
}

std::string state_name(const StateSet& set) { return numbers_text(set); }
std::string state_name(const Regex& regex) { return regex_phrase(regex); }

// The row for ∅ may be there or not.
template <class Label>
void add_entries(const LabelledDfa<Label>& labelled, Entries& entries) {
  const auto& [dfa, labels] = labelled;
  const std::string empty = state_name(Label());
  for (State state = 0; state < dfa.size(); ++state) {
    const std::string name = state_name(labels[state]);
    if (name == empty) continue;
    entries.insert(marked_name(name, state == dfa.start(), dfa.is_final(state)));
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(state, symbol);
      entries.insert(fmt::format("{} {} {}", name, symbol_text(symbol),
                                 to == nowhere ? empty : state_name(labels[to])));
    }
  }
}

}  // namespace

std::set<std::string> entries_of(const Answer& answer) {
  Entries entries;
  std::visit([&](const auto& kind) { add_entries(kind, entries); }, answer);
  return entries;
}

int entries_apart(const Answer& a, const Answer& b) {
  const Entries first = entries_of(a);
  const Entries second = entries_of(b);
  const auto shared = std::ranges::count_if(
      first, [&](const std::string& entry) { return second.contains(entry); });
  return static_cast<int>(std::max(std::ssize(first), std::ssize(second)) - shared);
}

}  // namespace trellis::grader
