#include "judges/word_kinds.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

using WordKinds = std::vector<WordKind>;

// `kind`, and the words that it does not fit.
void add_both_ways(const WordKind& kind, const std::string& otherwise, WordKinds& kinds) {
  kinds.push_back(kind);
  kinds.push_back(
      {otherwise, kind.step, [holds = kind.holds](int state) { return !holds(state); }});
}

// How many of its first symbols the text ends in, with one more symbol.
int matched_after(const Word& piece, int matched, Symbol symbol) {
  Word end = piece.substr(0, matched) + symbol;
  while (!piece.starts_with(end)) end.erase(0, 1);
  return length(end);
}

void add_kinds_with(const Word& piece, WordKinds& kinds) {
  const int all = length(piece);
  const std::string text = all == 1 ? symbol_text(piece[0]) : printable(to_utf8(piece));
  const auto is_whole = [=](int matched) { return matched == all; };
  add_both_ways(
      {"end in " + text,
       [=](int matched, Symbol symbol) { return matched_after(piece, matched, symbol); }, is_whole},
      "do not end in " + text, kinds);
  add_both_ways({"begin with " + text,
                 [=](int matched, Symbol symbol) {
                   if (matched < 0 || matched == all) return matched;
                   return piece[matched] == symbol ? matched + 1 : -1;
                 },
                 is_whole},
                "do not begin with " + text, kinds);
  add_both_ways({"contain " + text,
                 [=](int matched, Symbol symbol) {
                   return matched == all ? all : matched_after(piece, matched, symbol);
                 },
                 is_whole},
                "do not contain " + text, kinds);
}

// By how often `counted_symbol` occurs, or any symbol.
void add_kinds_by_count(std::optional<Symbol> counted_symbol, WordKinds& kinds) {
  constexpr int most = 6;
  const std::string things = counted_symbol ? symbol_text(*counted_symbol) + "'s" : "symbols";
  const auto one_if = [=](Symbol symbol) {
    return !counted_symbol || symbol == counted_symbol ? 1 : 0;
  };
  const auto modulo = [=](int divisor) {
    return [=](int count, Symbol symbol) { return (count + one_if(symbol)) % divisor; };
  };
  const auto is_zero = [](int count) { return count == 0; };
  add_both_ways({"have an even number of " + things, modulo(2), is_zero},
                "have an odd number of " + things, kinds);
  for (int bound = 1; bound <= most; ++bound) {
    const auto step = [=](int count, Symbol symbol) {
      return std::min(count + one_if(symbol), bound + 1);
    };
    const std::string amount = bound > 1        ? fmt::format("{} {}", bound, things)
                               : counted_symbol ? "one " + symbol_text(*counted_symbol)
                                                : "one symbol";
    kinds.push_back({"have exactly " + amount, step, [=](int count) { return count == bound; }});
    add_both_ways({"have at most " + amount, step, [=](int count) { return count <= bound; }},
                  "have more than " + amount, kinds);
  }
  add_both_ways({fmt::format("have a number of {} that 3 divides", things), modulo(3), is_zero},
                fmt::format("have a number of {} that 3 does not divide", things), kinds);
}

}  // namespace

WordKind any_word() {
  return {"", [](int, Symbol) { return 0; }, [](int) { return true; }};
}

std::vector<WordKind> word_kinds(const Word& alphabet) {
  constexpr std::size_t most_pieces = 130;  // of one length
  constexpr int longest_piece = 4;
  const Word symbols = all_but(alphabet_of(alphabet), other_symbol);
  WordKinds kinds;
  std::vector<Word> pieces{Word()};
  for (int size = 1; size <= longest_piece && pieces.size() * symbols.size() <= most_pieces;
       ++size) {
    std::vector<Word> longer;
    for (const Word& piece : pieces) {
      for (const Symbol symbol : symbols)
        add_kinds_with(longer.emplace_back(piece + symbol), kinds);
    }
    pieces = std::move(longer);
    if (size != 1) continue;
    kinds.push_back(
        {"are not empty", [](int, Symbol) { return 1; }, [](int state) { return state == 1; }});
    add_kinds_by_count(std::nullopt, kinds);
    for (const Symbol symbol : symbols) {
      kinds.push_back({fmt::format("have nothing but {}'s", symbol_text(symbol)),
                       [=](int others, Symbol next) { return next == symbol ? others : 1; },
                       [](int others) { return others == 0; }});
      add_kinds_by_count(symbol, kinds);
    }
  }
  return kinds;
}

}  // namespace trellis::grader
