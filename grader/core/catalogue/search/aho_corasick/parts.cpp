#include <fmt/format.h>

#include <cstdint>
#include <map>

#include "aho-corasick/aho-corasick.hpp"
#include "catalogue/answers.hpp"
#include "catalogue/search/aho_corasick/entry.hpp"
#include "catalogue/search/search_parts.hpp"
#include "questions/table_question.hpp"
#include "trellis/limit.hpp"

namespace trellis::grader::aho_corasick_entry {
namespace {

constexpr const char* if_endless =
    "The root's failure is the root itself. What does your loop do there with a symbol that has no "
    "edge?";

constexpr const char* if_slow =
    "The large dictionaries have thousands of keywords, and one that is very long. A search for "
    "each keyword, a walk of the trie from each position, or a whole word kept for each state is "
    "far too much there. The failure function needs one pass.";

Table empty_table() { return {"the {1} of the state {0}", {"failure", "output"}}; }

void add_row(Table& table, WordView word, const Word& failure, const std::vector<Word>& output) {
  table.rows.push_back({state_label(word), {words_cell({failure}), words_cell(output)}});
}

Answer read_machine(const Input& /*input*/, Reply& reply) {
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
  // Its states may be numbered in any way, so each is known by the word that leads to it.
  std::map<State, Word> word{{0, U""}};
  std::vector<State> order{0};
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const auto& [c, to] : go[order[i]]) {
      require_states({to}, size, fmt::format("go[{}]", order[i]));
      if (i == 0 && to == 0) continue;  // the root may loop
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

Answer right_machine(const Input& input) {
  require_short_names(input);
  return as_table(machine_of(input));
}

bool has_large_trie(const Input& input) { return size_of(input.patterns()) > 500; }

Answer read_found_keywords(const Input& /*input*/, Reply& reply) {
  return Matches{read_keyword_matches(reply)};
}

Answer right_matches(const Input& input) {
  return Matches{ac_search(machine_of(input), input.word("text"))};
}

}  // namespace

const Part automaton_part{.function = "ac_automaton",
                          .title = "the states of the trie, with - for the root",
                          .uses = {"patterns"},
                          .read = read_machine,
                          .expected = right_machine,
                          .judge = same_table,
                          .is_too_large = has_large_trie,
                          .if_endless = if_endless};

const Part matches_part{.function = "ac_matches",
                        .title = "the search",
                        .read = read_found_keywords,
                        .expected = right_matches,
                        .judge = same_matches,
                        .if_endless = if_endless,
                        .if_slow = if_slow};

AhoCorasick machine_of(const Input& input) { return aho_corasick(input.patterns().words); }

void require_short_names(const Input& input) {
  std::uint64_t symbols = 0;
  for (const Word& word : input.patterns().words)
    symbols += std::uint64_t{word.size()} * word.size() / 2;
  if (symbols > 5'000'000)
    throw LimitExceeded("the names of the states would have more than 5,000,000 symbols");
}

Table as_table(const AhoCorasick& machine) {
  Table table = empty_table();
  for (State state = 1; state < std::ssize(machine.trie); ++state)
    add_row(table, word_of(machine.trie, state), word_of(machine.trie, machine.failure[state]),
            machine.output[state]);
  return table;
}

}  // namespace trellis::grader::aho_corasick_entry
