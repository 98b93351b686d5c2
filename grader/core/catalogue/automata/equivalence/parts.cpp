#include <fmt/format.h>

#include "catalogue/answers.hpp"
#include "catalogue/automata/equivalence/entry.hpp"
#include "trellis/automata/equivalence.hpp"
#include "trellis/automata/isomorphism.hpp"

namespace trellis::grader::equivalence_entry {
namespace {

Answer read_comparison(const Input& /*input*/, Reply& reply) {
  const bool equivalent = reply.next<bool>();
  const Word word = reply.spelling.read(reply.next<std::string>());
  return equivalent ? Witness{} : Witness{word};
}

bool tells_apart(const Input& input, const Word& word) {
  return dfa_of(input, "a").accepts(word) != dfa_of(input, "b").accepts(word);
}

Answer right_isomorphic(const Input& input) { return isomorphic_answer(are_isomorphic(input)); }

// The DFA that stands in for an NFA or a regex is not what was asked about.
bool are_dfas(const Input& input) {
  return !input.get<Deterministic>("a").is_converted && !input.get<Deterministic>("b").is_converted;
}

}  // namespace

const Part languages_part{.function = "compare_languages",
                          .title = "the languages",
                          .read = read_comparison,
                          .expected = witness_of,
                          .judge = shortest_witness,
                          .if_endless =
                              "There are infinitely many words, but only so many pairs of states. "
                              "Look at each pair once."};

const Part isomorphic_part{.function = "isomorphic",
                           .title = "isomorphic",
                           .read = read_truth,
                           .expected = right_isomorphic,
                           .judge = same_scalar,
                           .applies = are_dfas,
                           .if_slow =
                               "There is no need to try renamings: the start states have to be "
                               "partners, and that settles the rest."};

Witness witness_of(const Input& input) {
  return {shortest_difference(dfa_of(input, "a"), dfa_of(input, "b"))};
}

bool are_isomorphic(const Input& input) {
  return isomorphism(dfa_of(input, "a"), dfa_of(input, "b")).has_value();
}

Scalar isomorphic_answer(bool truth) { return {"isomorphic(a, b)", truth}; }

Finding any_witness(const Input& input, const Answer& expected, const Answer& actual) {
  const std::optional<Word>& right = std::get<Witness>(expected).word;
  const std::optional<Word>& given = std::get<Witness>(actual).word;
  if (given && !tells_apart(input, *given)) {
    return Difference{fmt::format("Your witness is {}, but both automata {} it.",
                                  word_phrase(*given),
                                  dfa_of(input, "a").accepts(*given) ? "accept" : "reject")};
  }
  if (right.has_value() == given.has_value()) return std::nullopt;
  if (!right) return Difference{"The two are equivalent."};
  return Difference{fmt::format("The two are not equivalent: only {} accepts {}.",
                                dfa_of(input, "a").accepts(*right) ? "a" : "b",
                                word_phrase(*right))};
}

Finding shortest_witness(const Input& input, const Answer& expected, const Answer& actual) {
  if (Finding finding = any_witness(input, expected, actual)) return finding;
  const std::optional<Word>& right = std::get<Witness>(expected).word;
  const std::optional<Word>& given = std::get<Witness>(actual).word;
  if (!right || right->size() == given->size()) return std::nullopt;
  return Difference{fmt::format("The two do differ on {}, but {} is shorter.", word_phrase(*given),
                                word_phrase(*right))};
}

}  // namespace trellis::grader::equivalence_entry
