#include "trellis/regex/syntax.hpp"

namespace trellis {
namespace {

constexpr WordView spaces = U" \t\r\n\u00a0";
constexpr WordView operators = U"+.*()\\ε∅";

bool is_one_of(Symbol symbol, WordView symbols) { return symbols.find(symbol) != WordView::npos; }

// Recursive descent, with a function for each level of precedence.
class LectureParser {
 public:
  LectureParser(WordView text, int max_brackets) : text_(text), max_brackets_(max_brackets) {}

  Regex whole() {
    Regex regex = sum();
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
    while (take('.') || (!at_end() && !is_one_of(text_[at_], U"+)"))) {
      regex = Regex::concat(regex, iteration());
    }
    return regex;
  }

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
    if (take('\\') && at_ == length(text_)) fail("nothing follows the \\");
    return Regex::of(text_[at_++]);
  }

  Regex bracketed() {
    const int opening = at_;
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
  int at_ = 0;
  int open_brackets_ = 0;
};

enum class Binding { Union, Concat, Star };

void write_regex(const Regex& regex, Binding around, Word& text) {
  const bool brackets = (regex.kind() == Regex::Kind::Union && around != Binding::Union) ||
                        (regex.kind() == Regex::Kind::Concat && around == Binding::Star);
  if (brackets) text += '(';
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
      text += U'∅';
      break;
    case Regex::Kind::Epsilon:
      text += U'ε';
      break;
    case Regex::Kind::Literal:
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
  write_regex(regex, Binding::Union, text);
  return text;
}

}  // namespace trellis
