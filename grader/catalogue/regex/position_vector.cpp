#include "trellis/regex/position_vector.hpp"
#include <fmt/core.h>
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "paper/table_question.hpp"
#include "trellis/regex/glushkov.hpp"

namespace trellis::grader {
namespace {

constexpr const char* function = "position_marks";

Input word_input(const Expression& expression = {}, const Word& word = {}) {
  return {{"regex", expression}, {"word", word}};
}

std::vector<Marks> vectors_of(const Input& input) {
  return position_vectors(input.regex(), input.word("word"));
}

// With the end as position n + 1.
StateSet as_set(const Marks& marks, const Automaton& names) {
  StateSet set = marks.positions;
  if (marks.at_end) set.insert(names.nfa.size() - 1);
  return set;
}

Table sets_table(const Input& input, const std::vector<StateSet>& sets) {
  return table_of_sets("the marks after symbol {0}", "marks", position_names(input), sets);
}

Table marks_table(const Input& input, const std::vector<Marks>& vectors) {
  const Automaton names = position_names(input);
  std::vector<StateSet> sets;
  sets.reserve(vectors.size());
  for (const Marks& marks : vectors) sets.push_back(as_set(marks, names));
  return sets_table(input, sets);
}

Data solve(const Input& input) {
  const std::vector<Marks> vectors = vectors_of(input);
  Data list = Data::list();
  for (const Marks& marks : vectors)
    list.push(Data::map({{"positions", set_data(marks.positions)}, {"end", marks.at_end}}));
  return Data::map({{"vectors", list}, {"accepted", vectors.back().at_end}});
}

Data from_result(const Input& /*input*/, const Data& yaml) {
  if (yaml.find("vectors") == nullptr) return yaml;
  Data rows = Data::list();
  for (const Data& vector : yaml.at("vectors").items()) {
    Data marks = vector.at("positions").one_or_more();
    if (vector.at("end").boolean()) marks.push("end");
    rows.push(marks.located(vector.place()));
  }
  return with_entry(yaml, "marks", rows);
}

Input generate(Random& random, Group group, int number) {
  Expression expression = regex_case(random, group, number);
  if (group != Group::Large)
    return word_input(
        expression, word_for(random, expression, random.between(group == Group::Edge ? 0 : 1, 6)));
  expression.regex = Regex::star(expression.regex);
  const Word piece = word_for(random, expression, 20);
  Word word;
  while (word.size() < 200) word += piece;
  return word_input(expression, word);
}

Answer symbol_unchecked(const Input& input) {
  const Regex alike = rewritten(input.regex(), [](const Regex& regex) {
    return regex.kind() == Regex::Kind::Literal ? Regex::of('a') : regex;
  });
  return marks_table(input, position_vectors(alike, Word(input.word("word").size(), 'a')));
}

Answer keeping_old_marks(const Input& input) {
  std::vector<Marks> vectors{first_marks(input.regex())};
  for (const Symbol symbol : input.word("word")) {
    Marks marks = move_marks(input.regex(), vectors.back(), symbol);
    marks.positions.insert(vectors.back().positions.begin(), vectors.back().positions.end());
    marks.at_end = marks.at_end || vectors.back().at_end;
    vectors.push_back(marks);
  }
  return marks_table(input, vectors);
}

Answer without_first_end(const Input& input) {
  std::vector<Marks> vectors = vectors_of(input);
  vectors[0].at_end = false;
  return marks_table(input, vectors);
}

Strings marks_follow(const Input& input, const Table& own, int row, int /*column*/) {
  const std::optional<StateSet> before = row > 0 ? own_set(input, own, row - 1) : std::nullopt;
  if (!before || before->empty()) return {};
  return {set_text(input.automaton(),
                   as_set(move_marks(input.regex(), {*before}, input.word("word")[row - 1]),
                          input.automaton()))};
}

Steps steps(const Input& input) {
  const Word& word = input.word("word");
  require_few_steps(word.size());
  const std::vector<Marks> vectors = vectors_of(input);
  const Word symbols = positions_of(input.regex()).symbols;
  const Figure table = part_figure("position-vector", 0, input);
  const auto picture = [&](const Marks& marks) {
    return listing({numbered_regex({input.regex()}, marks.positions) + (marks.at_end ? " •" : "")});
  };
  Steps steps{{"The first marks",
               {Paragraph{"A mark enters from the left, and slides on until it stands before a "
                          "symbol, or at the end."},
                picture(vectors[0])},
               {first_rows(table, 1)}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    StateSet passing = vectors[i].positions;
    std::erase_if(passing, [&](int position) { return symbols[position - 1] != word[i]; });
    steps.push_back(
        {"Reading " + word_text(word.substr(0, i + 1)),
         {Paragraph{
              passing.empty()
                  ? "No mark stands before this symbol."
                  : fmt::format("The marks at {} pass their symbol and slide on. Any others go.",
                                numbers_text(passing))},
          picture(vectors[i + 1])},
         {first_rows(table, i + 2)}});
  }
  steps.back().working.emplace_back(
      Paragraph{vectors.back().at_end ? "The end is marked, so the word matches."
                                      : "The end is not marked, so the word does not match."});
  return steps;
}

int symbols_to_read(const Input& input) {
  return positions_of(input.regex()).symbols.size() < 5 ||
                 vectors_of(input).back().positions.empty()
             ? 0
             : length(input.word("word"));
}

}  // namespace

Construction position_vector_entry() {
  return {.id = "position-vector",
          .signature = word_input(),
          .solve = solve,
          .generate = generate,
          .parts = {{.function = function,
                     .title = "the marks after each symbol",
                     .given = with_positions,
                     .read = [](const Input& in, Reply& reply) -> Answer {
                       return sets_table(in, read_sets(reply, position_names(in).nfa.size()));
                     },
                     .expected = [](const Input& in) { return marks_table(in, vectors_of(in)); },
                     .judge = same_table,
                     .if_endless =
                         "In (a*)* a mark can slide round and round without meeting a symbol."}},
          .mistakes =
              {
                  {"symbol-not-checked",
                   "moving every mark, whatever its symbol",
                   "Only a mark that stands before the symbol that is read can pass it.",
                   {{function, symbol_unchecked}}},
                  {"old-marks-kept",
                   "keeping the marks from before a symbol",
                   "A symbol has to be read. A mark that cannot pass it goes, and one that can "
                   "moves on.",
                   {{function, keeping_old_marks}}},
                  {"end-not-marked-at-start",
                   "never marking the end before the first symbol",
                   "In a nullable regex a mark can slide all the way through.",
                   {{function, without_first_end}}},
                  {"star-cannot-repeat",
                   "not leading a mark back into a star",
                   "When one round of E* ends, the next may begin.",
                   {{function,
                     [](const Input& in) {
                       return marks_table(in,
                                          position_vectors(rewritten(in.regex(), star_as_option),
                                                           in.word("word")));
                     }}}},
              },
          .paper = {saying("Move the marks along this regex. For each number of symbols read, "
                           "write the positions that may be read next, and end if the word may "
                           "stop there, as {1,3,end} or ∅."),
                    {on_input(with_position_names, table_question("marks", function, 1,
                                                                  {.key = "marks",
                                                                   .cells = TableForm::Cells::Sets,
                                                                   .follows = marks_follow,
                                                                   .remark = read_so_far}))},
                    symbols_to_read,
                    "symbols in the word",
                    {4, 6},
                    with_positions,
                    nullptr,
                    from_result},
          .steps = steps};
}

}  // namespace trellis::grader
