#include "guesses/guesses.hpp"

#include <algorithm>

namespace trellis::grader {
namespace {

template <Guesses (*make)()>
const Guesses& made_once() {
  static const Guesses guesses = make();
  return guesses;
}

void add_symbols(const Regex& regex, Word& symbols) {
  if (symbols.size() >= 1000) return;
  if (regex.kind() == Regex::Kind::Literal) symbols += regex.symbol();
  if (regex.kind() == Regex::Kind::Star) add_symbols(regex.inside(), symbols);
  if (regex.kind() != Regex::Kind::Union && regex.kind() != Regex::Kind::Concat) return;
  add_symbols(regex.left(), symbols);
  add_symbols(regex.right(), symbols);
}

}  // namespace

const Guesses& guesses_like(const Answer& right) {
  static const Guesses none;
  if (const auto* scalar = std::get_if<Scalar>(&right)) {
    if (scalar->value.text().starts_with('"')) return made_once<word_guesses>();
    return scalar->value.truth() ? made_once<truth_guesses>() : made_once<number_guesses>();
  }
  if (std::holds_alternative<Table>(right)) return made_once<table_guesses>();
  if (std::holds_alternative<List>(right)) return made_once<list_guesses>();
  if (std::holds_alternative<Matches>(right)) return made_once<match_guesses>();
  if (std::holds_alternative<Search>(right)) return made_once<search_guesses>();
  if (std::holds_alternative<EditScript>(right)) return made_once<script_guesses>();
  if (std::holds_alternative<Witness>(right)) return made_once<witness_guesses>();
  if (std::holds_alternative<Regex>(right)) return made_once<regex_guesses>();
  if (std::holds_alternative<SubsetDfa>(right)) return made_once<subset_guesses>();
  if (std::holds_alternative<DerivativeDfa>(right)) return made_once<derivative_guesses>();
  return std::holds_alternative<LabelledNfa>(right) ? none : made_once<automaton_guesses>();
}

Word symbols_in_order(const Regex& regex) {
  Word symbols;
  if (regex.size() < 100'000) add_symbols(regex, symbols);
  return symbols;
}

Lengths lengths_in(const Input& input) {
  const std::vector<Word> words = input.words();
  Lengths lengths;
  if (!words.empty()) lengths = {length(words.front()), length(words.back())};
  if (input.has("patterns"))
    lengths.m = length(std::ranges::min(input.patterns().words, {}, &Word::size));
  if (input.has("regex")) lengths.m = length(symbols_in_order(input.regex()));
  if (words.empty()) lengths.n = lengths.m;
  return lengths;
}

}  // namespace trellis::grader
