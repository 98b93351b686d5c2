// Reading is recursive descent: one function for each rule of this grammar, where { } means any
// number of times and [ ] means optional.
//
//   sum       = product { "+" product }
//   product   = iteration { ["."] iteration }
//   iteration = atom { "*" }
//   atom      = symbol | "\" character | "ε" | "∅" | "(" sum ")"
//
// A rule takes its operands from the rule below it, which is why the lower one binds tighter.
#include "trellis/regex/syntax.hpp"

namespace trellis {
namespace {

constexpr WordView spaces = U" \t\r\n\u00a0";
constexpr WordView operators = U"+.*()\\ε∅";

bool is_one_of(Symbol symbol, WordView symbols) { return symbols.find(symbol) != WordView::npos; }

class LectureParser {
 public:
  LectureParser(WordView text, int max_brackets) : text_(text), max_brackets_(max_brackets) {}

  Regex whole() {
    Regex regex = sum();
    // Nothing but a ) can make sum() stop before the end.
    if (!at_end()) fail("this ) closes nothing");
    return regex;
  }

 private:
  Regex sum() {
    Regex regex = product();
    while (take('+')) regex = Regex::union_of(regex, product());
    return regex;
  }

  Regex product() {
    Regex regex = iteration();
    while (take('.') || factor_follows()) regex = Regex::concat(regex, iteration());
    return regex;
  }

  // Concatenation needs no sign, so a product goes on until something ends it.
  bool factor_follows() { return !at_end() && !is_one_of(text_[at_], U"+)"); }

  Regex iteration() {
    Regex regex = atom();
    while (take('*')) regex = Regex::star(regex);
    return regex;
  }

  Regex atom() {
    if (at_end()) fail("an operand is missing at the end (+ is union, and the empty word is ε)");
    if (is_one_of(text_[at_], U"+.*)")) fail("an operand is missing here (the empty word is ε)");
    if (take('(')) return bracketed();
    if (take(U'ε')) return Regex::epsilon();
    if (take(U'∅')) return Regex::empty_set();
    // After a \ even a space is a symbol, so at_end(), which skips spaces, would not do here.
    if (take('\\') && at_ == length(text_)) fail("nothing follows the \\");
    return Regex::of(text_[at_++]);
  }

  Regex bracketed() {
    const int opening = at_;  // just past the bracket, so its position counted from 1
    // Only brackets make the parser recurse, so this bounds its use of the stack.
    if (++open_brackets_ > max_brackets_) {
      throw LimitExceeded(
          "brackets are nested more than " + std::to_string(max_brackets_) + " deep",
          LimitExceeded::Bound::Brackets);
    }
    Regex regex = sum();
    if (!take(')')) throw RegexSyntaxError(opening, "this ( is never closed");
    --open_brackets_;
    return regex;
  }

  // Skips spaces first. So after a `false`, text_[at_] is the next character that counts.
  bool at_end() {
    while (at_ < length(text_) && is_one_of(text_[at_], spaces)) ++at_;
    return at_ == length(text_);
  }

  bool take(Symbol symbol) {
    if (at_end() || text_[at_] != symbol) return false;
    ++at_;
    return true;
  }

  [[noreturn]] void fail(const char* cause) const { throw RegexSyntaxError(at_ + 1, cause); }

  WordView text_;
  int max_brackets_;
  int at_ = 0;  // the index of the next character
  int open_brackets_ = 0;
};

// The operator that a regex is an operand of, from the loosest to the tightest.
enum class Binding { Union, Concat, Star };

// Only an operator that binds less tightly than the one around it needs brackets. One that binds
// equally does not: E + (F + G) reads back as (E + F) + G, which is the same language.
bool needs_brackets(const Regex& regex, Binding around) {
  if (regex.kind() == Regex::Kind::Union) return around > Binding::Union;
  if (regex.kind() == Regex::Kind::Concat) return around > Binding::Concat;
  return false;
}

void write_regex(const Regex& regex, Binding around, Word& text) {
  const bool brackets = needs_brackets(regex, around);
  if (brackets) text += '(';
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
      text += U'∅';
      break;
    case Regex::Kind::Epsilon:
      text += U'ε';
      break;
    case Regex::Kind::Literal:
      // Written bare, these would be read back as operators, or skipped.
      if (is_one_of(regex.symbol(), operators) || is_one_of(regex.symbol(), spaces)) text += '\\';
      text += regex.symbol();
      break;
    case Regex::Kind::Union:
      write_regex(regex.left(), Binding::Union, text);
      text += '+';
      write_regex(regex.right(), Binding::Union, text);
      break;
    case Regex::Kind::Concat:
      write_regex(regex.left(), Binding::Concat, text);
      write_regex(regex.right(), Binding::Concat, text);
      break;
    case Regex::Kind::Star:
      write_regex(regex.inside(), Binding::Star, text);
      text += '*';
      break;
  }
  if (brackets) text += ')';
}

}  // namespace

Regex parse_regex(WordView text, RegexBounds bounds) {
  return LectureParser(text, bounds.brackets).whole();
}

Word regex_text(const Regex& regex) {
  Word text;
  write_regex(regex, Binding::Union, text);  // the loosest, so the whole gets no brackets
  return text;
}

}  // namespace trellis
