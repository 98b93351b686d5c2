// Numbers, lists, tables and matches: there is one right answer, though perhaps several layouts.
#include <fmt/format.h>

#include <algorithm>

#include "catalogue/automata/bit_vector_run/entry.hpp"
#include "catalogue/search/aho_corasick/entry.hpp"
#include "catalogue/search/buczilowski/entry.hpp"
#include "catalogue/search/jump_automaton/entry.hpp"
#include "project/check.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader {
namespace {

constexpr const char* list_of_numbers = "std::vector<int>";

std::vector<int> numbers_of(const Items& items) {
  std::vector<int> numbers;
  for (const Item& item : items) numbers.push_back(item.number().value());
  return numbers;
}

std::vector<int> match_ends(const std::vector<Match>& matches) {
  std::vector<int> ends(matches.size());
  std::ranges::transform(matches, ends.begin(), &Match::end);
  return ends;
}

void check_number(Check& check) {
  check.answer_is(check.expected<Scalar>().value.number().value());
}
void check_truth(Check& check) { check.answer_is(check.expected<Scalar>().value.truth().value()); }

// A table has a row for each call.
void check_numbers(Check& check) {
  if (const auto* table = std::get_if<Table>(&check.answer()))
    return check.answer_is(table->rows[check.call()].cells[0].members().value());
  const auto* matches = std::get_if<Matches>(&check.answer());
  check.answer_is(matches != nullptr ? match_ends(matches->all)
                                     : numbers_of(check.expected<List>().items));
}

void check_sets(Check& check) {
  std::vector<StateSet> sets;
  for (const Table::Row& row : check.expected<Table>().rows)
    sets.push_back(row.cells[0].members().value());
  check.answer_is(sets);
}

void check_grid(Check& check) {
  std::vector<std::vector<int>> rows;
  for (const Table::Row& row : check.expected<Table>().rows) rows.push_back(numbers_of(row.cells));
  check.answer_is(rows);
}

void check_distances(Check& check) {
  std::vector<Item::EndAtDistance> matches;
  for (const Item& item : check.expected<List>().items)
    matches.push_back(item.end_at_distance().value());
  check.answer_is(matches);
}

void check_pairs(Check& check) {
  std::set<std::pair<int, int>> pairs;
  for (const Table::Row& row : check.expected<Table>().rows) {
    const StateSet after = row.cells[0].members().value();
    for (const State position : after) pairs.emplace(std::stoi(row.label), position);
  }
  check.answer_is(pairs);
}

void check_rounds(Check& check) {
  std::vector<std::set<StateSet>> rounds;
  for (const Table::Row& row : check.expected<Table>().rows)
    rounds.push_back(row.cells[0].classes().value());
  check.equal("rounds_of(answer)", "std::vector<std::set<std::set<int>>>", rounds);
}

void check_first_words(Check& check) {
  Strings words;
  for (const Word& word : first_words(check.input().regex(), check.input().number("count")))
    words.push_back(check.spelling().spell(word));
  check.answer_is(words);
}

void check_bit_table(Check& check) {
  std::map<char, std::vector<Bits>> table;
  for (const auto& [symbol, rows] : bit_vector_run_entry::bit_table_of(check.input()).rows)
    table[check.spelling().spell(symbol)] = rows;
  check.equal("answer", "std::map<char, std::vector<std::vector<int>>>", table);
}

void check_bit_vectors(Check& check) {
  check.equal(
      "answer", "std::vector<std::vector<int>>",
      bit_vectors(bit_vector_run_entry::bit_table_of(check.input()), check.input().word("word")));
}

// `row_of` makes a row of the student's table from the cells of one of ours.
void check_by_symbol(Check& check, const std::string& row_type, const auto& row_of) {
  const auto& table = check.expected<Table>();
  const auto other = row_of(table.other.value());
  std::map<char, std::decay_t<decltype(other)>> own;
  for (const Symbol symbol : check.input().symbols()) {
    const auto row = std::ranges::find(table.rows, symbol_text(symbol), &Table::Row::label);
    if (row != table.rows.end() && row->cells != table.other)
      own[check.spelling().spell(symbol)] = row_of(row->cells);
  }
  check.equal("without_default(answer, " + check.literal(row_type, other).on_one_line() + ')',
              check.result_type(), own);
}

void check_shifts(Check& check) {
  check_by_symbol(check, "int", [](const Items& cells) { return numbers_of(cells)[0]; });
}

void check_shift_rows(Check& check) { check_by_symbol(check, list_of_numbers, numbers_of); }

void check_trie_shifts(Check& check) {
  std::map<std::string, std::pair<int, int>> shifts;
  for (const CwState& state : cw_trie(check.input().patterns().words).states)
    shifts[check.spelling().spell(state.word)] = {state.shift1, state.shift2};
  check.answer_is(shifts);
}

void check_state_shifts(Check& check) {
  const BucTable table = buczilowski_entry::right_table(check.input());
  check.equal("answer.size()", "int", table.dfa.size());
  for (const auto& [state, column, symbol] : buczilowski_entry::missing_transitions(table.dfa)) {
    check.equal(symbol == other_symbol
                    ? fmt::format("answer[{}].other", state)
                    : fmt::format("shift_on(answer[{}], {})", state,
                                  check.literal("char", check.spelling().spell(symbol)).opening),
                "int", table.shifts[state][symbol]);
  }
}

void check_search(Check& check) {
  check.equal("answer.windows", list_of_numbers, check.expected<Search>().windows);
  check.equal("answer.ends", list_of_numbers, match_ends(check.expected<Search>().matches));
}

void check_named_matches(Check& check, const std::string& actual, const std::vector<Match>& right) {
  std::set<std::pair<int, std::string>> matches;
  for (const auto& [end, pattern] : right) matches.emplace(end, check.spelling().spell(pattern));
  check.equal("in_order(" + actual + ')', "std::vector<std::pair<int, std::string>>", matches);
}

void check_matches(Check& check) {
  check_named_matches(check, "answer", check.expected<Matches>().all);
}

void check_dictionary_search(Check& check) {
  check.equal("answer.windows", list_of_numbers, check.expected<Search>().windows);
  check_named_matches(check, "answer.matches", check.expected<Search>().matches);
}

void check_machine(Check& check) {
  const AhoCorasick machine = aho_corasick_entry::machine_of(check.input());
  const auto name = [&](State state) {
    return check.spelling().spell(word_of(machine.trie, state));
  };
  std::map<std::string, std::string> failures;
  std::map<std::string, std::set<std::string>> outputs;
  for (State state = 1; state < std::ssize(machine.trie); ++state) {
    failures[name(state)] = name(machine.failure[state]);
    for (const Word& keyword : machine.output[state])
      outputs[name(state)].insert(check.spelling().spell(keyword));
  }
  check.add("// A state goes by the word that leads to it.");
  check.equal("failures_of(answer)", "std::map<std::string, std::string>", failures);
  check.equal("outputs_of(answer)", "std::map<std::string, std::set<std::string>>", outputs);
}

void check_configurations(Check& check) {
  check.answer_is(jump_automaton_entry::run_of(check.input()));
}

}  // namespace

bool check_value(Check& check) {
  static const std::map<std::string, void (*)(Check&)> by_result{
      {"int", check_number},
      {"bool", check_truth},
      {list_of_numbers, check_numbers},
      {"std::set<int>", check_numbers},
      {"std::vector<std::set<int>>", check_sets},
      {"std::vector<std::vector<int>>", check_grid},
      {"std::map<int, int>", check_distances},
      {"std::set<std::pair<int, int>>", check_pairs},
      {"std::vector<kit::Partition>", check_rounds},
      {"std::vector<std::string>", check_first_words},
      {"std::map<char, std::vector<kit::Bits>>", check_bit_table},
      {"std::vector<kit::Bits>", check_bit_vectors},
      {"std::map<char, int>", check_shifts},
      {"std::map<char, std::vector<int>>", check_shift_rows},
      {"std::map<std::string, kit::TrieShifts>", check_trie_shifts},
      {"std::vector<kit::ShiftRow>", check_state_shifts},
      {"kit::SearchRun", check_search},
      {"std::vector<kit::Match>", check_matches},
      {"kit::DictionaryRun", check_dictionary_search},
      {"kit::AhoCorasick", check_machine},
      {"std::vector<kit::Configuration>", check_configurations}};
  const auto entry = by_result.find(check.result_type());
  if (entry != by_result.end()) entry->second(check);
  return entry != by_result.end();
}

}  // namespace trellis::grader
