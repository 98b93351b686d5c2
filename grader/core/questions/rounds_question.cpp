#include "questions/rounds_question.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "formats/tokens.hpp"
#include "questions/sets.hpp"

namespace trellis::grader {
namespace {

// With the dead state as one more, the last.
Automaton with_dead_state(Automaton automaton) {
  std::string name = "dead";
  while (std::ranges::count(automaton.names, name) > 0) name += '\'';
  automaton.names.push_back(name);
  automaton.nfa.add_state();
  return automaton;
}

// In the order in which they are shown, with the dead state as with_dead_state() has it.
Partition as_shown(const Automaton& automaton, const Partition& partition) {
  Partition shown;
  for (StateSet members : partition) {
    if (members.erase(nowhere) > 0) members.insert(automaton.nfa.size());
    shown.insert(members);
  }
  return shown;
}

Strings class_texts(const Automaton& automaton, const Partition& partition,
                    std::string (*text)(const Automaton&, const StateSet&)) {
  const Automaton named = with_dead_state(automaton);
  Strings texts;
  for (const StateSet& members : as_shown(automaton, partition))
    texts.push_back(text(named, members));
  return texts;
}

std::string key_of(int round) { return fmt::format("round {}", round); }

// Classes stand in braces or brackets, or between bars or semicolons.
Partition read_partition(const Automaton& automaton, const std::string& line, const Place& place) {
  std::string text = line;
  for (const char* border : {"}", ")", "]", ";"}) text = replace_all(text, border, "|");
  Strings classes;
  for (const Token& token : cut(text, "|", false)) {
    if (const Strings members = items_of(token.text); !members.empty())
      classes.push_back(join(members, ","));
  }
  const Automaton named = with_dead_state(automaton);
  const SetReader reader(named, classes);
  Partition partition;
  for (const std::string& each : classes) {
    std::optional<StateSet> members =
        reader.read("{" + replace_all(each, "∅", named.names.back()) + "}", place);
    if (!members)
      throw InputError(place, fmt::format("{} is no set of the states, which are {}",
                                          in_quotes(each), join(named.names)));
    if (members->erase(automaton.nfa.size()) > 0) members->insert(nowhere);
    if (!members->empty()) partition.insert(*members);
  }
  return partition;
}

// Lines such as "P0 = {{0,1},{2}}" and "1-equivalence: {0} {1} {2}", whatever they are called.
std::vector<Entry> take_numbered_partitions(AnswerSheet& sheet) {
  std::vector<Entry> entries;
  std::erase_if(sheet.lines, [&](const Line& line) {
    const char opening =
        line.text.find('{') == npos && line.text.find_first_of(":=") < line.text.find('[') ? '['
                                                                                           : '{';
    const std::size_t brace = std::min(line.text.find(opening), line.text.size());
    std::string number = without_subscripts(line.text.substr(0, brace));
    std::erase_if(number, [](char each) { return each < '0' || each > '9'; });
    if (number != std::to_string(entries.size()) || std::ranges::count(line.text, opening) < 2 ||
        line.text.find('=', brace) != npos)
      return false;
    entries.push_back({sheet.at(line.number), line.text.substr(brace), {}});
    return true;
  });
  return entries;
}

// Each as a line of text.
std::vector<Entry> typed_rounds(AnswerSheet& sheet, int most) {
  std::vector<Entry> entries;
  if (const Data* rounds = sheet.yaml().find("rounds")) {
    for (const Data& round : rounds->items()) {
      entries.push_back({round.place(), "", {}});
      for (const Data& members : round.items()) {
        for (const Data& name : members.one_or_more())
          entries.back().text += quoted_if_needed(name.text()) + ",";
        entries.back().text += "|";
      }
    }
    return entries;
  }
  for (int round = 0; round <= most; ++round) {
    const std::optional<Entry> entry = sheet.entry(key_of(round));
    const bool says_no_change =
        entry && !entries.empty() && !entry->items.empty() &&
        is_among(lower_case(entry->items[0]),
                 {"same", "the", "no", "nothing", "unchanged", "stable", "done", "as", "-"});
    if (entry && !says_no_change) entries.push_back(*entry);
  }
  return entries.empty() ? take_numbered_partitions(sheet) : entries;
}

int most_rounds(const Input& input) { return std::min(input.automaton().nfa.size(), 50) + 2; }

Marking mark_rounds(const Asked& asked, AnswerSheet& sheet) {
  const Automaton& automaton = asked.input.automaton();
  const Dfa dfa = asked.input.get<Deterministic>("automaton").dfa();
  const std::vector<Entry> entries = typed_rounds(sheet, most_rounds(asked.input));
  std::vector<Partition> own;
  own.reserve(entries.size());
  for (const Entry& entry : entries)
    own.push_back(read_partition(automaton, entry.text, entry.place));
  if (own.empty()) return {};
  while (own.size() > 1 && own.back() == own[own.size() - 2]) own.pop_back();

  const std::vector<Partition> right = refinement_rounds(dfa);
  Marking marking{.answer = rounds_table(automaton, own), .due = static_cast<int>(right.size())};
  marking.as_read = answer_figure(*marking.answer, asked.input);
  for (int i = 0; i < std::ssize(own); ++i) {
    const Partition& due = right[std::min<std::size_t>(i, right.size() - 1)];
    const Partition by_own = i == 0 ? due : refine(dfa, own[i - 1]);
    marking.count(own[i] == due && i < std::ssize(right), own[i] == by_own,
                  {entries[i].place, key_of(i),
                   should_be(partition_text(automaton, by_own), partition_text(automaton, own[i])),
                   i + 1, 1});
  }
  // A slip in what should be the last round has cost once already.
  if (own.size() == right.size() && own.back() != right.back() && !marking.slips.empty())
    return marking;
  for (Partition last = own.back(), next; (next = refine(dfa, last)) != last; last = next) {
    marking.count(
        false, false,
        {entries.back().place, "a further round", should_be(partition_text(automaton, next), "")});
  }
  return marking;
}

std::string rounds_text(const Automaton& automaton, const std::vector<Partition>& rounds) {
  std::string text;
  int round = 0;
  for (const Partition& partition : rounds)
    text += key_of(round++) + ": " + join(class_texts(automaton, partition, typed_set), " ") + '\n';
  return text;
}

std::string rounds_form(const Input& input, const Answer& answer, bool filled) {
  if (!filled) return "round 0:\nround 1:\nround 2:\nround 3:\n";
  return rounds_text(input.automaton(), rounds_in(std::get<Table>(answer)));
}

// The final states and the others can be read off the question.
std::vector<NamedText> guessed_rounds(const Input& input, const Answer& right) {
  const Partition first = rounds_in(std::get<Table>(right)).front();
  Partition singles;
  for (const StateSet& members : first) {
    for (const State state : members) singles.insert({state});
  }
  return {{"the first round alone", rounds_text(input.automaton(), {first})},
          {"every state on its own after the first round",
           rounds_text(input.automaton(), {first, singles})}};
}

}  // namespace

std::vector<Strings> partition_names(const Automaton& automaton, const Partition& partition) {
  const Automaton named = with_dead_state(automaton);
  std::vector<Strings> names;
  for (const StateSet& members : as_shown(automaton, partition))
    names.push_back(names_of(named, members));
  return names;
}

std::string partition_text(const Automaton& automaton, const Partition& partition) {
  return join(class_texts(automaton, partition, set_text), " ");
}

Table rounds_table(const Automaton& automaton, std::vector<Partition> rounds) {
  while (rounds.size() > 1 && rounds.back() == rounds[rounds.size() - 2]) rounds.pop_back();
  Table table{"{0}", {"classes"}};
  for (const Partition& partition : rounds)
    table.rows.push_back({key_of(static_cast<int>(table.rows.size())),
                          {Item(partition, partition_text(automaton, partition))}});
  return table;
}

std::vector<Partition> rounds_in(const Table& table) {
  std::vector<Partition> rounds;
  rounds.reserve(table.rows.size());
  for (const Table::Row& row : table.rows) rounds.push_back(row.cells[0].classes().value());
  return rounds;
}

Question rounds_question(const Part& part, double weight) {
  return {.name = "rounds",
          .part = &part,
          .weight = weight,
          .keys =
              [](const Input& input) {
                EntryKeys keys;
                for (int round = 0; round <= most_rounds(input); ++round)
                  keys.push_back({.name = key_of(round), .needs_colon = true});
                return keys;
              },
          .form = rounds_form,
          .mark = mark_rounds,
          .guesses = guessed_rounds};
}

}  // namespace trellis::grader
