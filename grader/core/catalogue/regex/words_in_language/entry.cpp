#include "catalogue/regex/words_in_language/entry.hpp"
#include <fmt/format.h>
#include "trellis/regex/syntax.hpp"

namespace trellis::grader::words_in_language_entry {
namespace {

void settle(Input& input) {
  if (input.has("regex") == input.has("automaton"))
    throw Objection{"regex", "give the language once, as 'regex' or as 'automaton'"};
  if (input.alphabet().find(other_symbol) != Word::npos)
    throw Objection{"automaton",
                    "a column 'other' leaves open what the symbols are; give each its own column"};
  for (const bool are_in : {true, false}) {
    const std::size_t found = first_fitting(input, are_in).size();
    if (std::cmp_less(found, input.number("count")))
      throw Objection{input.has("regex") ? "regex" : "automaton",
                      fmt::format("{} are asked for, but {} this language there {} long enough; "
                                  "lower 'count' or 'min_length', or choose another",
                                  counted(input.number("count"), "word"), are_in ? "in" : "outside",
                                  found == 1 ? "is just 1 that is"
                                             : fmt::format("are just {} that are", found))};
  }
}

Input signature() {
  const Input input{{"regex", Expression{}, Presence::Optional},
                    {"automaton", Automaton{}, Presence::Optional},
                    {"count", Number{3, 1, 10}, Presence::Defaulted},
                    {"min_length", Number{0, 0, 30}, Presence::Defaulted}};
  return input.settled_by(settle);
}

Data solve(const Input& input) {
  Data result = Data::map();
  for (const bool are_in : {true, false}) {
    Data words = Data::list();
    for (const Word& word : first_fitting(input, are_in)) words.push(word);
    result.add(are_in ? "in" : "out", words);
  }
  return result;
}

}  // namespace

Input words_input(const Regex& regex, const Word& alphabet, int min_length) {
  return {{"regex", Expression{regex, alphabet}},
          {"count", Number{3, 1, 10}},
          {"min_length", Number{min_length, 0, 30}}};
}

// Short words would be found by trying.
Input generate(Random& random, Group group, int /*number*/) {
  for (;;) {
    const Word alphabet = random.alphabet(2, 3);
    const int nodes = group == Group::Edge ? random.between(2, 5) : random.between(6, 18);
    // Read back, it is shown with no more brackets than it needs.
    const Regex regex = parse_regex(regex_text(random_regex(random, alphabet, nodes, 0)));
    Input input = words_input(regex, group == Group::Edge ? alphabet : alphabet_of(regex),
                              group == Group::Edge ? 0 : 6);
    if (first_fitting(input, true).size() == 3 && first_fitting(input, false).size() == 3)
      return input;
  }
}

Construction construction() {
  return {.id = "words-in-language",
          .kind = Construction::Kind::OnPaper,
          .signature = signature(),
          .solve = solve,
          .generate = generate,
          .parts = {&in_part, &out_part},
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::words_in_language_entry
