#include "trellis/search/aho_corasick.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "aho-corasick/aho-corasick.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "paper/list_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

AhoCorasick machine_of(const Input& input) { return aho_corasick(input.patterns().words); }

// Each state is named by its word, which is quadratic in the length of a keyword.
void require_small(const Input& input) {
  std::size_t symbols = 0;
  for (const Word& word : input.patterns().words) symbols += word.size() * word.size() / 2;
  if (symbols > 5'000'000)
    throw LimitExceeded("the names of the states would have more than 5,000,000 symbols");
}

Table empty_table() { return {"the {1} of the state {0}", {"failure", "output"}}; }

void add_row(Table& table, WordView word, const Word& failure, const std::vector<Word>& output) {
  table.rows.push_back({state_label(word), {words_cell({failure}), words_cell(output)}});
}

Table table_of(const AhoCorasick& machine) {
  Table table = empty_table();
  for (State state = 1; state < std::ssize(machine.trie); ++state)
    add_row(table, word_of(machine.trie, state), word_of(machine.trie, machine.failure[state]),
            machine.output[state]);
  return table;
}

// The root has no row.
Data from_result(const Input& /*input*/, const Data& yaml) {
  const Data* states = yaml.find("states");
  if (states == nullptr || states->type() != Data::Type::List) return yaml;
  std::vector<Data> rows = states->items();
  std::erase_if(rows, [](const Data& row) {
    return row.type() == Data::Type::Map && row.find("word") != nullptr &&
           row.at("word").text().empty();
  });
  return with_entry(yaml, "states", rows);
}

Data solve(const Input& input) {
  require_small(input);
  const AhoCorasick machine = machine_of(input);
  Data states = Data::list();
  for (State state = 0; state < std::ssize(machine.trie); ++state) {
    Data edges = Data::map();
    for (const auto& [symbol, child] : machine.trie[state].children)
      edges.add(symbol_key(symbol), word_of(machine.trie, child));
    states.push(Data::map({{"word", word_of(machine.trie, state)},
                           {"goto", edges},
                           {"failure", word_of(machine.trie, machine.failure[state])},
                           {"output", machine.output[state]}}));
  }
  return Data::map(
      {{"states", states}, {"matches", matches_data(ac_search(machine, input.word("text")))}});
}

// Too many keywords to search for one by one, and one so long that no position can walk the trie
// alone.
Input large_input(Random& random) {
  std::set<Word> words;
  while (words.size() < 5000) words.insert(random.word(U"ab", 20, 24));
  Patterns patterns{{words.begin(), words.end()}};
  Word text = text_around(random, patterns.words, U"ab", 150'000);
  patterns.words.push_back(Word(19'999, 'a') + U"c");
  return {{"patterns", patterns}, {"text", text + Word(149'999, 'a') + U"c"}};
}

Answer read_automaton(const Input& /*input*/, Reply& reply) {
  const auto [go, failure, output] = reply.next<kit::AhoCorasick>();
  const auto size = static_cast<int>(go.size());
  if (size == 0 || failure.size() != go.size() || output.size() != go.size()) {
    throw Malformed(
        fmt::format("go, failure and output have the sizes {}, {} and {}, but each state needs an "
                    "entry in all three",
                    size, failure.size(), output.size()));
  }
  if (size > 5000)
    throw Malformed(
        fmt::format("there are {} states, far more than the keywords have prefixes", size));
  std::map<State, Word> word{{0, U""}};
  std::vector<State> order{0};
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const auto& [c, to] : go[order[i]]) {
      require_states({to}, size, fmt::format("go[{}]", order[i]));
      if (i == 0 && to == 0) continue;
      if (!word.emplace(to, word[order[i]] + reply.spelling.read(c)).second)
        throw Malformed(fmt::format("two edges of go lead to state {}, so it is no trie", to));
      order.push_back(to);
    }
  }
  if (std::ssize(order) < size) throw Malformed("there is a state to which go does not lead");
  if (!output[0].empty()) throw Malformed("the root has an output, but no keyword is empty");
  Table table = empty_table();
  for (const State state : std::vector(order.begin() + 1, order.end())) {
    require_states({failure[state]}, size, fmt::format("failure[{}]", state));
    std::vector<Word> keywords;
    for (const std::string& keyword : output[state])
      keywords.push_back(reply.spelling.read(keyword));
    add_row(table, word[state], word[failure[state]], keywords);
  }
  return table;
}

// The construction and the search, with the places where they go wrong.
struct Variant {
  bool inherits = true;
  int tries_for_failure = -1;  // at how many states the symbol is tried; all there are, if negative
  int tries_in_search = -1;

  static State step(const AhoCorasick& machine, State state, Symbol symbol, int tries) {
    for (; tries > 0; --tries, state = machine.failure[state]) {
      if (machine.trie[state].children.contains(symbol))
        return machine.trie[state].children.at(symbol);
    }
    return tries < 0 ? ac_step(machine, state, symbol) : 0;
  }

  [[nodiscard]] AhoCorasick machine(const Input& input) const {
    AhoCorasick result{trie_of(input.patterns().words), {0}, {{}}};
    for (State state = 1; state < std::ssize(result.trie); ++state) {
      const TrieState& own = result.trie[state];
      result.failure.push_back(own.parent == 0 ? 0
                                               : step(result, result.failure[own.parent],
                                                      own.symbol, tries_for_failure));
      result.output.push_back(inherits ? result.output[result.failure.back()]
                                       : std::vector<Word>{});
      if (own.final) result.output.back().push_back(word_of(result.trie, state));
    }
    return result;
  }

  [[nodiscard]] Matches search(const Input& input) const {
    const AhoCorasick built = machine(input);
    Matches matches;
    for (int position = 0, state = 0; const Symbol symbol : input.word("text")) {
      state = step(built, state, symbol, tries_in_search);
      ++position;
      for (const Word& keyword : built.output[state]) matches.all.push_back({position, keyword});
    }
    std::sort(matches.all.begin(), matches.all.end());
    return matches;
  }
};

std::vector<Symptom> built_with(Variant variant) {
  return {{"ac_automaton", [=](const Input& in) { return table_of(variant.machine(in)); }},
          {"ac_matches", [=](const Input& in) { return variant.search(in); }}};
}

// An output that is taken over rightly from the state that the student has for the failure.
Strings output_follows(const Input& input, const Table& own, int row, int column) {
  const AhoCorasick machine = machine_of(input);
  for (State failure = 1; column == 1 && failure <= row; ++failure) {
    if (words_cell({word_of(machine.trie, failure)}) != own.rows[row].cells[0]) continue;
    std::vector<Word> output = machine.output[failure];
    if (machine.trie[row + 1].final) output.push_back(word_of(machine.trie, row + 1));
    return {words_cell(output)};
  }
  return {};
}

// The states at which `symbol` is tried, and where it leads.
std::string tries_text(const AhoCorasick& machine, State state, Symbol symbol) {
  const State result = ac_step(machine, state, symbol);
  std::string text = word_text(word_of(machine.trie, state));
  while (state != machine.trie[result].parent)
    text += " → " + word_text(word_of(machine.trie, state = machine.failure[state]));
  return fmt::format("{} {} {}, giving {}", text, result == 0 ? "has no edge" : "has an edge",
                     symbol_text(symbol), word_text(word_of(machine.trie, result)));
}

Steps steps(const Input& input) {
  const Word& text = input.word("text");
  require_few_steps(std::max(length(text), size_of(input.patterns())));
  const AhoCorasick machine = machine_of(input);
  Strings failures;
  for (State state = 1; state < std::ssize(machine.trie); ++state) {
    const TrieState& own = machine.trie[state];
    failures.push_back(word_text(word_of(machine.trie, state)) + ": " +
                       (own.parent == 0
                            ? "the root"
                            : tries_text(machine, machine.failure[own.parent], own.symbol)));
  }
  Strings search;
  for (int position = 1, state = 0; position <= length(text); ++position) {
    search.push_back(
        fmt::format("at {}: {}", position, tries_text(machine, state, text[position - 1])));
    state = ac_step(machine, state, text[position - 1]);
    if (!machine.output[state].empty())
      search.back() += "   finds " + words_cell(machine.output[state]);
  }
  Figure table = part_figure("aho-corasick", 0, input);
  table.dot = trie_drawing(machine.trie, U"");
  return {{"The failure function",
           {Paragraph{"Take the trie's states by depth. Begin at the parent's failure, and follow "
                      "failures (→) until the state's last symbol can be read. A state's output is "
                      "its own keyword, and that of its failure."},
            listing(failures)},
           {table}},
          {"The search",
           {Paragraph{"The same, with the symbols of the text."}, listing(search)},
           {part_figure("aho-corasick", 1, input)}}};
}

int states_to_link(const Input& input) {
  const AhoCorasick machine = machine_of(input);
  const std::size_t matches = ac_search(machine, input.word("text")).size();
  return input.patterns().words.size() < 3 || matches < 3 || matches > 7
             ? 0
             : static_cast<int>(machine.trie.size());
}

}  // namespace

Construction aho_corasick_entry() {
  const std::string if_endless =
      "The root's failure is the root itself. What does your loop do there with a symbol that has "
      "no edge?";
  const Part search{
      .function = "ac_matches",
      .title = "the search",
      .read = [](const Input&, Reply& reply) -> Answer {
        return Matches{read_keyword_matches(reply)};
      },
      .expected =
          [](const Input& in) { return Matches{ac_search(machine_of(in), in.word("text"))}; },
      .judge = same_matches,
      .if_endless = if_endless,
      .if_slow =
          "The large dictionaries have thousands of keywords, and one that is very long. A search "
          "for each keyword, a walk of the trie from each position, or a "
          "whole word kept for each state is far too much there. The failure function needs one "
          "pass."};
  return {
      .id = "aho-corasick",
      .signature = {{"patterns", Patterns{}}, {"text", Word{}, Presence::Defaulted}},
      .solve = solve,
      .generate =
          [](Random& random, Group group, int number) {
            return group == Group::Large ? large_input(random)
                                         : dictionary_case(random, group, number);
          },
      .parts = {{.function = "ac_automaton",
                 .title = "the states of the trie, with - for the root",
                 .uses = {"patterns"},
                 .read = read_automaton,
                 .expected =
                     [](const Input& in) {
                       require_small(in);
                       return table_of(machine_of(in));
                     },
                 .judge = same_table,
                 .is_too_large = [](const Input& in) { return size_of(in.patterns()) > 500; },
                 .if_endless = if_endless},
                search},
      .mistakes =
          {
              {"output-not-inherited", "giving each state only its own keyword",
               "A keyword may end inside a longer one. Which state is it that knows of it?",
               built_with({.inherits = false})},
              {"failure-always-root", "letting every state fail to the root",
               "A suffix of what was read may be the beginning of a keyword.",
               built_with({.tries_for_failure = 0})},
              {"failure-one-step", "trying a state's symbol only at its parent's failure",
               "If that state has no such edge, its own failure may have one.",
               built_with({.tries_for_failure = 1})},
              {"search-fails-once",
               "following just one failure in the search",
               "The state that you fail to may lack the edge as well.",
               {built_with({.tries_in_search = 2})[1]}},
              zero_based_positions(search),
          },
      .paper =
          {saying(
               "For each state of these keywords' trie, write its failure and its output, with - "
               "for the root and for no keyword. Then search the text. List every match by its "
               "end, counted from 1, and its keyword, as in: 3 acb, 6 aba."),
           {table_question("states", "ac_automaton", 3,
                           {.key = "states",
                            .layout = TableForm::Layout::Grid,
                            .cells = TableForm::Cells::Words,
                            .nothing = "-",
                            .follows = output_follows}),
            matches_question(search.function, 1, true)},
           states_to_link,
           "states in the trie",
           {8, 10},
           nullptr,
           nullptr,
           from_result},
      .steps = steps};
}

}  // namespace trellis::grader
