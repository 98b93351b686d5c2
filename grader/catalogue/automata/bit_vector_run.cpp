#include <fmt/core.h>
#include <algorithm>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "formats/nfa_program.hpp"
#include "paper/table_question.hpp"
#include "trellis/automata/bit_vector.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader {
namespace {

std::string bits_text(const Bits& bits) {
  std::string text;
  for (const bool bit : bits) text += bit ? '1' : '0';
  return text.empty() ? "(no bits)" : text;
}

Strings texts_of(const std::vector<Bits>& vectors) {
  Strings texts;
  for (const Bits& bits : vectors) texts.push_back(bits_text(bits));
  return texts;
}

BitTable table_of(const Input& input) {
  const Nfa& nfa = input.automaton().nfa;
  if (nfa.next.size() * nfa.next.size() * nfa.alphabet.size() > 50'000'000)
    throw LimitExceeded("the table would have more than 50,000,000 bits");
  return bit_table(nfa);
}

Table rows_answer(const Input& input, const BitTable& bits) {
  Table table{"the row of state {0} for {1}", {}};
  for (const std::string& name : input.automaton().names) table.rows.push_back({name, {}});
  for (const Symbol symbol : input.alphabet()) {
    table.columns.push_back(symbol_text(symbol));
    for (std::size_t p = 0; p < table.rows.size(); ++p)
      table.rows[p].cells.push_back(bits_text(bits.rows.at(symbol)[p]));
  }
  return table;
}

Table vectors_answer(const std::vector<Bits>& vectors) {
  Table table{"the vector after symbol {0}", {"bits"}};
  for (const Bits& bits : vectors)
    table.rows.push_back({std::to_string(table.rows.size()), {bits_text(bits)}});
  return table;
}

Data solve(const Input& input) {
  const Automaton& automaton = input.automaton();
  const BitTable table = table_of(input);
  const std::vector<Bits> vectors = bit_vectors(table, input.word("word"));
  Data rows = Data::map();
  for (const Symbol symbol : input.alphabet())
    rows.add(symbol_key(symbol), texts_of(table.rows.at(symbol)));
  const bool accepted = std::ranges::any_of(
      automaton.nfa.finals, [&](State state) -> bool { return vectors.back()[state]; });
  return Data::map({{"states", automaton.names},
                    {"table", rows},
                    {"vectors", texts_of(vectors)},
                    {"accepted", accepted}});
}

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

using Alter = void (*)(const Nfa&, BitTable&);
using Next = Bits (*)(const BitTable&, const Bits&, Symbol);

BitTable altered(const Input& input, Alter alter) {
  BitTable table = table_of(input);
  if (alter != nullptr) alter(input.automaton().nfa, table);
  return table;
}

Symptom table_with(Alter alter) {
  return {"bit_table", [=](const Input& in) { return rows_answer(in, altered(in, alter)); }};
}

Symptom run_with(Alter alter, Next next = next_vector) {
  return {"bit_vectors", [=](const Input& input) {
            const BitTable table = altered(input, alter);
            std::vector<Bits> vectors{table.start};
            for (const Symbol symbol : input.word("word"))
              vectors.push_back(next(table, vectors.back(), symbol));
            return vectors_answer(vectors);
          }};
}

void open_rows(const Nfa& nfa, BitTable& table) {
  for (auto& [symbol, rows] : table.rows) {
    for (State p = 0; p < nfa.size(); ++p)
      rows[p] = as_bits(successors(nfa, {p}, symbol), nfa.size());
  }
}

void transpose(const Nfa& nfa, BitTable& table) {
  for (auto& [symbol, rows] : table.rows) {
    for (State p = 0; p < nfa.size(); ++p) {
      for (State q = 0; q < p; ++q) Bits::swap(rows[p][q], rows[q][p]);
    }
  }
}

void open_start(const Nfa& nfa, BitTable& table) { table.start = as_bits({nfa.start}, nfa.size()); }

Bits onto_the_old(const BitTable& table, const Bits& active, Symbol symbol) {
  Bits next = next_vector(table, active, symbol);
  for (std::size_t q = 0; q < next.size(); ++q) next[q] = next[q] || active[q];
  return next;
}

Bits last_row(const BitTable& table, const Bits& active, Symbol symbol) {
  const auto after =
      static_cast<int>(active.rend() - std::find(active.rbegin(), active.rend(), true));
  return after == 0
             ? active
             : next_vector(table, as_bits({after - 1}, static_cast<int>(active.size())), symbol);
}

Strings vector_follows(const Input& input, const Table& own, int row, int /*column*/) {
  const std::string before = row > 0 ? own.rows[row - 1].cells[0] : "";
  if (before.size() != input.automaton().names.size() || before.find('1') == std::string::npos)
    return {};
  Bits bits;
  for (const char digit : before) bits.push_back(digit == '1');
  return {bits_text(next_vector(table_of(input), bits, input.word("word")[row - 1]))};
}

Steps steps(const Input& input) {
  const Word& word = input.word("word");
  const Strings& names = input.automaton().names;
  require_few_steps(std::max(word.size(), names.size()));
  const BitTable table = table_of(input);
  const std::vector<Bits> vectors = bit_vectors(table, word);
  const Figure rows = part_figure("bit-vector-run", 0, input);
  const Figure run = part_figure("bit-vector-run", 1, input);
  Steps steps{{"The table",
               {Paragraph{fmt::format(
                   "The bits stand for the states {}. A cell has the states to which the symbol "
                   "leads, closed under ε. The first vector is the closure of the start.",
                   join(names))}},
               {rows, first_rows(run, 1)}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    Strings lines;
    for (State p = 0; p < std::ssize(names); ++p) {
      const Bits row = next_vector(table, as_bits({p}, static_cast<int>(names.size())), word[i]);
      if (vectors[i][p])
        lines.push_back(fmt::format("{}   the row of {}", bits_text(row), names[p]));
    }
    lines.push_back(bits_text(vectors[i + 1]) +
                    (lines.empty() ? "   no bit was set" : "   their OR"));
    steps.push_back({"Reading " + word_text(word.substr(0, i + 1)),
                     {listing(lines)},
                     {rows, first_rows(run, i + 2)}});
  }
  return steps;
}

Paper paper() {
  const auto instructions = [](const Input& input) {
    return fmt::format(
        "Run this NFA on the word. For each number of symbols read, write the states in which it "
        "can be, closed under ε, "
        "as a 0 or a 1 for each of {} in that order.",
        join(input.automaton().names));
  };
  const auto symbols = [](const Input& input) {
    const Bits last = bit_vectors(table_of(input), input.word("word")).back();
    return last.size() < 4 || std::count(last.begin(), last.end(), true) == 0
               ? 0
               : length(input.word("word"));
  };
  return {instructions,
          {table_question("vectors", "bit_vectors", 1,
                          {.key = "vectors",
                           .cells = TableForm::Cells::Bits,
                           .follows = vector_follows,
                           .remark = read_so_far})},
          symbols,
          "symbols in the word",
          {5, 7}};
}

}  // namespace

Construction bit_vector_run_entry() {
  return {
      .id = "bit-vector-run",
      .signature = {{"automaton", Automaton{}}, {"word", Word{}, Presence::Defaulted}},
      .solve = solve,
      .generate = run_case,
      .parts = {{.function = "bit_table",
                 .title = "the table",
                 .uses = {"automaton"},
                 .read = read_table,
                 .expected = table_with(nullptr).model,
                 .judge = same_table,
                 .if_endless = "ε-edges may form a cycle. Does your closure end on one?"},
                {.function = "bit_vectors",
                 .title = "the vector after each symbol",
                 .read = [](const Input&, Reply& reply) -> Answer {
                   return vectors_answer(reply.next<std::vector<Bits>>());
                 },
                 .expected = run_with(nullptr).model,
                 .judge = same_table,
                 .if_slow = "Build the table once, and not again for each symbol."}},
      .mistakes =
          {
              {"table-not-closed",
               "not closing the table's rows under ε",
               "The run itself never looks at an ε-edge, so the table has to have followed them.",
               {table_with(open_rows), run_with(open_rows)}},
              {"table-transposed",
               "swapping the table's two states",
               "A row belongs to the state that is left, and its bits to the states that are "
               "entered.",
               {table_with(transpose)}},
              {"start-not-closed",
               "not closing the start state under ε",
               "Before the first symbol is read, where can the NFA be already?",
               {run_with(open_start)}},
              {"vector-not-cleared",
               "adding the new bits to the old vector",
               "A symbol has to be read. A state with no edge for it drops out.",
               {run_with(nullptr, onto_the_old)}},
              {"last-row-wins",
               "letting each row replace the one before",
               "Every active state has its say in the next vector.",
               {run_with(nullptr, last_row)}},
          },
      .paper = paper(),
      .steps = steps,
      .program = [](const Input& in) { return nfa_program(in.automaton().nfa, table_of(in)); }};
}

}  // namespace trellis::grader
