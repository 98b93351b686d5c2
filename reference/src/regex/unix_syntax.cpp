// The UNIX notation describes no language that the basic operators cannot, so each of its forms is
// rewritten as soon as it is read:
//
//   [a-c] = a + b + c      E+ = EE*      E? = E + ε      E{2,} = EEE*      E{1,3} = E(E + ε)(E + ε)
//
// The parser is recursive descent as in syntax.cpp, but here a product may be empty, and is then ε.
//
//   sum       = product { "|" product }
//   product   = { iteration }
//   iteration = atom { "*" | "+" | "?" | a count in braces }
//   atom      = symbol | "." | "ε" | "∅" | a class | "(" sum ")"
#include "trellis/regex/unix_syntax.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <set>

namespace trellis {
namespace {

constexpr int max_range = 1000;
constexpr int no_count = -1;  // as an upper bound: any number of times

constexpr WordView alnum = U"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
constexpr WordView digits = alnum.substr(0, 10);
constexpr std::array<std::pair<WordView, WordView>, 6> named_classes{
    {{U"[:digit:]", digits},
     {U"\\d", digits},
     {U"[:alpha:]", alnum.substr(10)},
     {U"[:upper:]", alnum.substr(10, 26)},
     {U"[:lower:]", alnum.substr(36)},
     {U"[:alnum:]", alnum}}};

// By halves, so that the tree of n symbols is about log n deep. As a chain, a large class could
// outgrow Regex::max_depth.
Regex union_of_symbols(WordView symbols) {
  if (symbols.size() <= 1) return symbols.empty() ? Regex::empty_set() : Regex::of(symbols[0]);
  const std::size_t half = (symbols.size() + 1) / 2;
  return Regex::union_of(union_of_symbols(symbols.substr(0, half)),
                         union_of_symbols(symbols.substr(half)));
}

class UnixParser {
 public:
  UnixParser(WordView text, Word alphabet, RegexBounds bounds)
      : bounds_(bounds), text_(text), alphabet_(std::move(alphabet)) {}

  Regex whole() {
    take(U"^");
    Regex regex = sum();
    // Nothing but a ) can make sum() stop before the end.
    if (!at_end()) fail("this ) closes nothing");
    return regex;
  }

  [[nodiscard]] Word named() const { return {named_.begin(), named_.end()}; }

 private:
  // Repeats share their operand, so ((a{100}){100}){100} is small in memory. But a construction
  // that walks the tree would meet a million symbols.
  [[nodiscard]] Regex bounded(Regex regex) const {
    const std::uint64_t max_nodes = std::uint64_t{100} * bounds_.repeats;
    if (regex.size() > max_nodes)
      throw LimitExceeded(
          "the regex has more than " + std::to_string(max_nodes) + " nodes when written out",
          LimitExceeded::Bound::Repeats);
    return regex;
  }

  // A product starts as nothing rather than as ε, so that ab does not come out as εab.
  [[nodiscard]] Regex then(const std::optional<Regex>& first, const Regex& second) const {
    return first ? bounded(Regex::concat(*first, second)) : second;
  }

  // First the copies that have to be there, then a star or the copies that may be left out.
  [[nodiscard]] Regex repeated(const Regex& regex, int least, int most) const {
    std::optional<Regex> product;
    for (int i = 0; i < least; ++i) product = then(product, regex);
    if (most == no_count) return then(product, Regex::star(regex));
    for (int i = least; i < most; ++i)
      product = then(product, Regex::union_of(regex, Regex::epsilon()));
    return product.value_or(Regex::epsilon());
  }

  Regex sum() {
    Regex regex = product();
    while (take(U"|")) regex = bounded(Regex::union_of(regex, product()));
    return regex;
  }

  Regex product() {
    std::optional<Regex> regex;
    while (!at_end() && !at_one_of(U"|)")) {
      // A $ at the very end changes nothing. Any other is left for atom() to refuse.
      if (at_ + 1 == length(text_) && take(U"$")) break;
      regex = then(regex, iteration());
    }
    return regex.value_or(Regex::epsilon());
  }

  Regex iteration() {
    Regex regex = atom();
    while (true) {
      if (take(U"*")) {
        regex = repeated(regex, 0, no_count);
      } else if (take(U"+")) {
        regex = repeated(regex, 1, no_count);
      } else if (take(U"?")) {
        regex = repeated(regex, 0, 1);
      } else if (take(U"{")) {
        regex = counted(regex);
      } else {
        return bounded(regex);
      }
    }
  }

  // After the {. Without a comma, {n} is {n,n}.
  Regex counted(const Regex& regex) {
    const int least = count();
    const int most = take(U",") ? count() : least;
    if (least == no_count || !take(U"}"))
      fail("a count is written {n}, {n,} or {n,m}; a plain brace is \\{");
    if (most != no_count && most < least)
      throw RegexSyntaxError(at_, "in {n,m}, m may not be less than n");
    return repeated(regex, least, most);
  }

  // `no_count` if there is no digit.
  int count() {
    if (!at_one_of(digits)) return no_count;
    int number = 0;
    while (at_one_of(digits)) {
      number = 10 * number + static_cast<int>(text_[at_++] - '0');
      // Tested after every digit, so that a long number is refused before it overflows.
      if (number > bounds_.repeats)
        throw LimitExceeded("a count in braces is more than " + std::to_string(bounds_.repeats),
                            LimitExceeded::Bound::Repeats);
    }
    return number;
  }

  Regex atom() {
    if (at_one_of(U"*+?{")) fail("there is nothing to repeat here");
    if (at_one_of(U"^$")) fail("^ and $ may stand only at the very ends");
    if (take(U"(")) return bracketed();
    if (take(U".")) return union_of_symbols(alphabet_);
    if (take(U"ε")) return Regex::epsilon();
    if (take(U"∅")) return Regex::empty_set();
    // Before the test for [, or a bare [:digit:] would be the class of :, d, i, g and t.
    if (const auto symbols = named_class()) return union_of_symbols(name(*symbols));
    if (take(U"[")) return symbol_class();
    return union_of_symbols(name(Word(1, symbol())));
  }

  Regex bracketed() {
    const int opening = at_;
    if (++open_brackets_ > bounds_.brackets)
      throw LimitExceeded(
          "brackets are nested more than " + std::to_string(bounds_.brackets) + " deep",
          LimitExceeded::Bound::Brackets);
    take(U"?:");  // (?:E) is a group that captures nothing, and here none does
    Regex regex = sum();
    if (!take(U")")) throw RegexSyntaxError(opening, "this ( is never closed");
    --open_brackets_;
    return regex;
  }

  std::optional<WordView> named_class() {
    for (const auto& [spelling, symbols] : named_classes) {
      if (take(spelling)) return symbols;
    }
    // Something like [:dgit:] is more likely a slip than a class of its letters.
    const WordView rest = text_.substr(at_);
    if (rest.starts_with(U"[:") && rest.find(U":]") == rest.find(']') - 1)
      fail("there is no class of this name");
    return std::nullopt;
  }

  // After the [.
  Regex symbol_class() {
    const int opening = at_;
    const bool negated = take(U"^");
    Word symbols;
    do {  // a ] that comes first is a plain symbol
      if (at_end()) throw RegexSyntaxError(opening, "this [ is never closed");
      const auto named = named_class();
      symbols += named ? Word(*named) : range();
    } while (!take(U"]"));
    symbols = name(symbols);
    if (!negated) return union_of_symbols(symbols);
    // The basic operators have no "all but", so the other symbols have to be listed.
    Word others = alphabet_;
    std::erase_if(others, [&](Symbol each) { return symbols.find(each) != Word::npos; });
    return union_of_symbols(others);
  }

  // A range such as a-z, or a single symbol, which is the range from itself to itself.
  Word range() {
    const Symbol first = symbol();
    // A - just before the ] is a plain symbol, as in [a-].
    const bool is_range = at_ + 1 < length(text_) && text_[at_ + 1] != ']' && take(U"-");
    const Symbol last = is_range ? symbol() : first;
    if (last < first) throw RegexSyntaxError(at_, "this range runs backwards");
    if (last - first >= max_range) throw LimitExceeded("a range has more than 1,000 symbols");
    Word symbols;
    for (Symbol each = first; each <= last; ++each) symbols += each;
    return symbols;
  }

  Symbol symbol() {
    if (take(U"\\t")) return '\t';
    if (take(U"\\n")) return '\n';
    // Elsewhere \w or \1 has a meaning, so to read it as a plain w or 1 would mislead.
    if (take(U"\\") && (at_end() || at_one_of(alnum)))
      throw RegexSyntaxError(at_, "this escape is not known");
    return text_[at_++];
  }

  // Notes that the text names `symbols`, and returns them sorted and without repeats.
  Word name(WordView symbols) {
    named_.insert(symbols.begin(), symbols.end());
    return alphabet_of(symbols);
  }

  [[nodiscard]] bool at_end() const { return at_ == length(text_); }

  [[nodiscard]] bool at_one_of(WordView symbols) const {
    return !at_end() && symbols.find(text_[at_]) != WordView::npos;
  }

  bool take(WordView spelling) {
    if (!text_.substr(at_).starts_with(spelling)) return false;
    at_ += length(spelling);
    return true;
  }

  [[noreturn]] void fail(const char* cause) const { throw RegexSyntaxError(at_ + 1, cause); }

  RegexBounds bounds_;
  WordView text_;
  Word alphabet_;  // what . and [^…] range over
  std::set<Symbol> named_;
  int at_ = 0;  // the index of the next character
  int open_brackets_ = 0;
};

}  // namespace

Word unix_regex_symbols(WordView text, RegexBounds bounds) {
  UnixParser parser(text, {}, bounds);
  parser.whole();
  return parser.named();
}

// The text is read twice, since a . also stands for symbols that are named only further on.
Regex parse_unix_regex(WordView text, WordView alphabet, RegexBounds bounds) {
  Word symbols = unix_regex_symbols(text, bounds);
  symbols += alphabet;
  return UnixParser(text, alphabet_of(symbols), bounds).whole();
}

}  // namespace trellis
