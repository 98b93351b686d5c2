// An automaton in YAML: alphabet, start, final and table.
#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "values/language_file.hpp"

namespace trellis::grader {
namespace {

std::string state_name(const Data& data) { return to_utf8(data.word()); }

class AutomatonReader {
 public:
  explicit AutomatonReader(const Data& data) : data_(data) {}

  Automaton read(Strings keys) {
    keys.insert(keys.begin(), {"alphabet", "start", "final", "table"});
    data_.allow_file_keys(keys);
    nfa().alphabet = read_alphabet(data_.at("alphabet"));
    const Data& table = data_.at("table");
    name_states(table);
    if (data_.at("start").type() == Data::Type::List) {
      data_.at("start").fail("an automaton has one start state; write its name without brackets");
    }
    nfa().start = state(data_.at("start"));
    nfa().finals = states(data_.at("final"));
    for (std::size_t i = 0; i < table.keys().size(); ++i) {
      read_row(state(table.keys()[i]), table.values()[i]);
    }
    return automaton_;
  }

 private:
  Nfa& nfa() { return automaton_.nfa; }

  void name_states(const Data& table) {
    if (table.keys().empty()) table.fail("the table has no rows; give each state one, as '0: {}'");
    for (const Data& key : table.keys()) {
      if (!number_of_.emplace(state_name(key), 0).second) {
        key.fail(fmt::format("duplicate row {}; keep one of the two", in_quotes(key.text())));
      }
      automaton_.names.push_back(state_name(key));
    }
    std::sort(automaton_.names.begin(), automaton_.names.end(), natural_less);
    for (const std::string& name : automaton_.names) number_of_[name] = nfa().add_state();
  }

  [[nodiscard]] State state(const Data& data) const {
    const auto entry = number_of_.find(state_name(data));
    if (entry == number_of_.end()) {
      data.fail(
          fmt::format("undefined state {}; give it a row in the table, even an empty one, {{}}",
                      in_quotes(data.text())));
    }
    return entry->second;
  }

  [[nodiscard]] StateSet states(const Data& data) const {
    StateSet set;
    for (const Data& item : data.one_or_more()) set.insert(state(item));
    return set;
  }

  void read_row(State from, const Data& row) {
    if (row.find("eps") != nullptr && row.find("ε") != nullptr) {
      row.fail("this row has both 'eps' and 'ε'; keep one of the two");
    }
    for (std::size_t i = 0; i < row.keys().size(); ++i) {
      const Data& column = row.keys()[i];
      if (row.values()[i].type() == Data::Type::Nothing && number_of_.contains(column.text())) {
        column.fail("this cell has no value; write several targets in brackets, as a: [0, 1]");
      }
      const StateSet targets = states(row.values()[i]);
      if (column.text() == "eps" || column.text() == "ε") {
        nfa().epsilon[from] = targets;
        continue;
      }
      const Symbol symbol = read_symbol(column);
      if (nfa().alphabet.find(symbol) == Word::npos) {
        column.fail(
            fmt::format("the symbol {} is not in the alphabet; add it there, or mend it here",
                        in_quotes(column.text())));
      }
      if (!targets.empty()) nfa().next[from][symbol].insert(targets.begin(), targets.end());
    }
  }

  const Data& data_;
  Automaton automaton_;
  std::map<std::string, State> number_of_;
};

}  // namespace

Automaton read_automaton(const Data& data, const Strings& more_keys) {
  return AutomatonReader(data).read(more_keys);
}

void read_value(const Data& input, const std::string& key, Automaton& automaton) {
  const Data& data = input.at(key);
  if (data.type() == Data::Type::Map && data.find("automaton") != nullptr) {
    data.allow_file_keys({"automaton"});
    return read_value(data, "automaton", automaton);
  }
  if (data.type() == Data::Type::Map && data.find("regex") != nullptr) {
    data.allow_file_keys({"regex", "syntax", "alphabet"});
    automaton = as_automaton(read_regex_keys(data));
    return;
  }
  if (data.type() != Data::Type::Text) {
    automaton = read_automaton(data);
    return;
  }
  const NamedText file =
      data.named_file("name an automaton's file, or write the automaton or {regex: …} here");
  Strings notes;
  automaton = as_automaton(read_description(file, notes));
  for (const std::string& note : notes) data.warn(note);
}

void write_automaton(const Automaton& automaton, Data& data) {
  const Nfa& nfa = automaton.nfa;
  Data table = Data::map();
  for (State state = 0; state < nfa.size(); ++state) {
    Data row = Data::map();
    for (const auto& [symbol, targets] : nfa.next[state]) {
      row.add(symbol_key(symbol), names_of(automaton, targets));
    }
    if (!nfa.epsilon[state].empty()) row.add("eps", names_of(automaton, nfa.epsilon[state]));
    table.add(automaton.names[state], row);
  }
  data.add("alphabet", alphabet_data(nfa.alphabet));
  data.add("start", automaton.names[nfa.start]);
  data.add("final", names_of(automaton, nfa.finals));
  data.add("table", table);
}

void write_value(const Automaton& automaton, const std::string& key, Data& input) {
  Data data = Data::map();
  write_automaton(automaton, data);
  input.add(key, data);
}

}  // namespace trellis::grader
