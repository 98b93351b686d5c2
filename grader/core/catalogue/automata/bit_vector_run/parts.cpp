#include <fmt/format.h>

#include <cstdint>

#include "catalogue/automata/automaton_parts.hpp"
#include "catalogue/automata/bit_vector_run/entry.hpp"

namespace trellis::grader::bit_vector_run_entry {
namespace {

Answer read_table(const Input& input, Reply& reply) {
  BitTable table;
  for (auto& [c, rows] : reply.next<std::map<char, std::vector<Bits>>>())
    table.rows[reply.spelling.read(c)] = std::move(rows);
  const Nfa& nfa = input.automaton().nfa;
  for (const Symbol symbol : nfa.alphabet) {
    if (table.rows[symbol].size() == nfa.next.size()) continue;
    throw Malformed(fmt::format("the table has {} for {}, and needs one for each of {}",
                                counted(table.rows[symbol].size(), "row"), symbol_text(symbol),
                                counted(nfa.size(), "state")));
  }
  if (table.rows.size() > nfa.alphabet.size())
    throw Malformed("the table has rows for a symbol outside the alphabet");
  return rows_answer(input, table);
}

Answer right_table(const Input& input) { return rows_answer(input, bit_table_of(input)); }

Answer read_vectors(const Input& /*input*/, Reply& reply) {
  return vectors_answer(reply.next<std::vector<Bits>>());
}

Answer right_vectors(const Input& input) {
  return vectors_answer(bit_vectors(bit_table_of(input), input.word("word")));
}

}  // namespace

const Part table_part{.function = "bit_table",
                      .title = "the table",
                      .uses = {"automaton"},
                      .read = read_table,
                      .expected = right_table,
                      .judge = same_table,
                      .if_endless = if_closure_is_endless};

const Part vectors_part{.function = "bit_vectors",
                        .title = "the vector after each symbol",
                        .read = read_vectors,
                        .expected = right_vectors,
                        .judge = same_table,
                        .if_slow = "Build the table once, and not again for each symbol."};

BitTable bit_table_of(const Input& input) {
  const Nfa& nfa = input.automaton().nfa;
  const std::uint64_t states = nfa.next.size();  // the product may not fit into 32 bits
  if (states * states * nfa.alphabet.size() > 50'000'000)
    throw LimitExceeded("the table would have more than 50,000,000 bits");
  return bit_table(nfa);
}

std::string bits_text(const Bits& bits) {
  std::string text;
  for (const bool bit : bits) text += bit ? '1' : '0';
  return text.empty() ? "(no bits)" : text;
}

Table rows_answer(const Input& input, const BitTable& bits) {
  Table table{"the row of state {0} for {1}", {}};
  for (const std::string& name : input.automaton().names) table.rows.push_back({name, {}});
  for (const Symbol symbol : input.alphabet()) {
    table.columns.push_back(symbol_text(symbol));
    for (std::size_t p = 0; p < table.rows.size(); ++p)
      table.rows[p].cells.emplace_back(bits_text(bits.rows.at(symbol)[p]));
  }
  return table;
}

Table vectors_answer(const std::vector<Bits>& vectors) {
  Table table{"the vector after symbol {0}", {"bits"}};
  for (const Bits& bits : vectors)
    table.rows.push_back({std::to_string(table.rows.size()), {bits_text(bits)}});
  return table;
}

}  // namespace trellis::grader::bit_vector_run_entry
