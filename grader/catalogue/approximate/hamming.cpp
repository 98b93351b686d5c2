#include "trellis/distance/hamming.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"
#include "paper/list_questions.hpp"

namespace trellis::grader {
namespace {

constexpr const char* positions_function = "differing_positions";
constexpr const char* distance_function = "hamming_distance";

void settle(Input& input) {
  if (input.word("a").size() == input.word("b").size()) return;
  throw Objection{
      "b", fmt::format("a has {} and b has {}; the Hamming distance is for words of one length",
                       counted(input.word("a").size(), "symbol"), input.word("b").size())};
}

Input equal_pair(const Word& a = {}, const Word& b = {}) {
  return pair_of(a, b).settled_by(settle).in_step();
}

std::vector<int> positions_of(const Input& input) {
  return differing_positions(input.word("a"), input.word("b"));
}

List positions_list(const std::vector<int>& positions) {
  return {.name = "the list of positions", .items = numbers_by_index("", positions).items};
}

Scalar distance(long number) { return number_named("the distance", number); }

Input generate(Random& random, Group group, int number) {
  const Word alphabet = group == Group::Edge && number % 4 == 3 ? U"aA 0~" : random.alphabet(2, 4);
  const int least = group == Group::Large ? 1500 : group == Group::Edge ? number / 4 : 3;
  const Word a = random.word(alphabet, least,
                             group == Group::Large  ? 2000
                             : group == Group::Edge ? least
                                                    : 12);
  Word b = group == Group::Edge && number % 4 == 1 ? Word(a.size(), '#') : a;
  for (Symbol& symbol : b) {
    if ((group != Group::Edge || number % 4 > 1) && random.percent(60))
      symbol = random.symbol(alphabet);
  }
  return equal_pair(a, b);
}

std::vector<int> but_the_last(const Input& input) {
  std::vector<int> positions = positions_of(input);
  std::erase(positions, length(input.word("a")));
  return positions;
}

Answer from_zero(const Input& input) {
  std::vector<int> positions = positions_of(input);
  for (int& position : positions) --position;
  return positions_list(positions);
}

Answer runs_of(const Input& input) {
  const std::vector<int> positions = positions_of(input);
  return distance(std::ranges::count_if(positions, [&](int position) {
    return !std::ranges::binary_search(positions, position - 1);
  }));
}

Steps steps(const Input& input) {
  require_few_steps(input.word("a").size());
  Figure table{.has_header = true, .rows = {{{"position"}}, {{"a"}}, {{"b"}}}};
  for (std::size_t i = 0; i < input.word("a").size(); ++i) {
    table.rows[0].push_back({std::to_string(i + 1)});
    table.rows[1].push_back({symbol_text(input.word("a")[i])});
    table.rows[2].push_back(
        {symbol_text(input.word("b")[i]), input.word("a")[i] != input.word("b")[i]});
  }
  return {
      {"The two words, side by side",
       {SideBySide{table}, Paragraph{"Each position at which they differ takes one replacement."}},
       {part_figure("hamming", 0, input), part_figure("hamming", 1, input)}}};
}

std::string count_follows(const Asked& asked) {
  return asked.earlier[0].is_sound()
             ? std::to_string(std::get<List>(*asked.earlier[0].answer).items.size())
             : "";
}

}  // namespace

Construction hamming_entry() {
  return {.id = "hamming",
          .signature = equal_pair(),
          .solve =
              [](const Input& in) {
                return Data::map({{"distance", hamming_distance(in.word("a"), in.word("b"))},
                                  {"positions", positions_of(in)}});
              },
          .generate = generate,
          .parts = {{.function = positions_function,
                     .title = "they differ at",
                     .read = [](const Input&, Reply& reply) -> Answer {
                       return positions_list(reply.next<std::vector<int>>());
                     },
                     .expected = [](const Input& in) { return positions_list(positions_of(in)); },
                     .judge = same_list},
                    {.function = distance_function,
                     .title = "the distance",
                     .read = read_number,
                     .expected =
                         [](const Input& in) {
                           return distance(hamming_distance(in.word("a"), in.word("b")));
                         },
                     .judge = same_scalar}},
          .mistakes =
              {
                  {"zero-based-positions",
                   "reporting indices that count from 0",
                   "The first symbol is at position 1.",
                   {{positions_function, from_zero}}},
                  {"last-symbol-skipped",
                   "not comparing the last symbols",
                   "Two words may differ in nothing else.",
                   {{positions_function,
                     [](const Input& in) { return positions_list(but_the_last(in)); }},
                    {distance_function,
                     [](const Input& in) { return distance(std::ssize(but_the_last(in))); }}}},
                  {"counts-equal-symbols",
                   "counting the positions at which the words agree",
                   "A word is at distance 0 from itself.",
                   {{distance_function,
                     [](const Input& in) {
                       return distance(length(in.word("a")) - std::ssize(positions_of(in)));
                     }}}},
                  {"runs-counted-once",
                   "counting neighbouring differences as one",
                   "A replacement changes a single symbol.",
                   {{distance_function, runs_of}}},
              },
          .paper = {saying("List the positions at which these two words differ, counted from 1, or "
                           "write - for none. Then write their Hamming distance."),
                    {list_question("positions", positions_function, 2),
                     scalar_question("distance", distance_function, 1, count_follows)},
                    [](const Input& in) {
                      return positions_of(in).size() < 3 ? 0 : length(in.word("a"));
                    },
                    "symbols in each word",
                    {8, 12}},
          .steps = steps};
}

}  // namespace trellis::grader
