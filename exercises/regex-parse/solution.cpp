// A recursive-descent parser, with one function for each level of precedence, and recursions over
// the tree that it builds. No node needs more than the first `count` words of its operands.
#include "regex-parse.hpp"

#include <string_view>

namespace {

using Kind = kit::Regex::Kind;

class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  kit::Regex sum() {
    kit::Regex regex = product();
    while (take("+")) regex = kit::union_of(std::move(regex), product());
    return regex;
  }

  // The pairs read so far. They leave no trace in the tree, but count towards the length.
  [[nodiscard]] int bracket_pairs() const { return bracket_pairs_; }

 private:
  kit::Regex product() {
    kit::Regex regex = factor();
    while (take(".") || !product_ends()) regex = kit::concat(std::move(regex), factor());
    return regex;
  }

  kit::Regex factor() {
    kit::Regex regex = atom();
    while (take("*")) regex = kit::star(std::move(regex));
    return regex;
  }

  kit::Regex atom() {
    if (take("ε")) return kit::epsilon();
    if (take("∅")) return kit::empty_set();
    if (take("(")) {
      kit::Regex inside = sum();
      take(")");
      ++bracket_pairs_;
      return inside;
    }
    take("\\");  // What follows a backslash is a symbol, even a space.
    const char symbol = rest_.front();
    rest_.remove_prefix(1);
    return kit::symbol(symbol);
  }

  bool product_ends() {
    skip_spaces();
    return rest_.empty() || rest_.starts_with('+') || rest_.starts_with(')');
  }

  // Passes over `token` if it comes next, and tells whether it did.
  bool take(std::string_view token) {
    skip_spaces();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void skip_spaces() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
  }

  std::string_view rest_;
  int bracket_pairs_ = 0;
};

int node_count(const kit::Regex& regex) {
  int nodes = 1;
  for (const kit::Regex& operand : regex.operands) nodes += node_count(operand);
  return nodes;
}

struct ShorterFirst {
  bool operator()(const std::string& a, const std::string& b) const {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  }
};

using Words = std::set<std::string, ShorterFirst>;

Words keep_first(Words words, std::size_t count) {
  while (words.size() > count) words.erase(std::prev(words.end()));
  return words;
}

Words concatenations(const Words& heads, const Words& tails) {
  Words words;
  for (const std::string& head : heads) {
    for (const std::string& tail : tails) words.insert(head + tail);
  }
  return words;
}

// E* = ε + EE*. A non-empty word of E* is a word of E followed by an earlier word of E*, so each
// round settles at least one more of the first words.
Words first_of_star(const Words& inside, std::size_t count) {
  Words words{""};
  while (true) {
    Words grown = concatenations(inside, words);
    grown.insert("");
    grown = keep_first(std::move(grown), count);
    if (grown == words) return words;
    words = std::move(grown);
  }
}

Words first_of(const kit::Regex& regex, std::size_t count) {
  if (regex.kind == Kind::EmptySet) return {};
  if (regex.kind == Kind::Epsilon) return {""};
  if (regex.kind == Kind::Symbol) return {std::string(1, regex.symbol)};

  Words left = first_of(regex.operands[0], count);
  if (regex.kind == Kind::Star) return first_of_star(left, count);

  const Words right = first_of(regex.operands[1], count);
  if (regex.kind == Kind::Concat) return keep_first(concatenations(left, right), count);
  left.insert(right.begin(), right.end());
  return keep_first(std::move(left), count);
}

}  // namespace

kit::Regex parse_regex(const std::string& text) { return Parser(text).sum(); }

int regex_length(const std::string& text) {
  Parser parser(text);
  const kit::Regex regex = parser.sum();
  return node_count(regex) + 2 * parser.bracket_pairs();
}

bool is_nullable(const kit::Regex& regex) {
  const std::vector<kit::Regex>& operands = regex.operands;
  if (regex.kind == Kind::Union) return is_nullable(operands[0]) || is_nullable(operands[1]);
  if (regex.kind == Kind::Concat) return is_nullable(operands[0]) && is_nullable(operands[1]);
  return regex.kind == Kind::Epsilon || regex.kind == Kind::Star;
}

std::vector<std::string> first_words(const kit::Regex& regex, int count) {
  const Words words = first_of(regex, count);
  return {words.begin(), words.end()};
}
