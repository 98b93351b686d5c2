#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "clues/features.hpp"

namespace trellis::grader {
namespace {

using Kind = Regex::Kind;

std::vector<Regex> operands_of(const Regex& regex) {
  if (regex.kind() == Kind::Star) return {regex.inside()};
  if (regex.kind() != Kind::Union && regex.kind() != Kind::Concat) return {};
  return {regex.left(), regex.right()};
}

std::vector<Regex> nodes_of(const Regex& regex) {
  std::vector<Regex> nodes{regex};
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    for (const Regex& operand : operands_of(nodes[i])) nodes.push_back(operand);
  }
  return nodes;
}

bool has_kind(const std::vector<Regex>& nodes, Kind kind) {
  return std::ranges::count(nodes, kind, &Regex::kind) > 0;
}

const std::vector<std::pair<Kind, std::string>>& kind_phrases() {
  static const std::vector<std::pair<Kind, std::string>> phrases{{Kind::Star, "a star"},
                                                                 {Kind::Union, "a union"},
                                                                 {Kind::Concat, "a concatenation"},
                                                                 {Kind::Epsilon, "an ε"},
                                                                 {Kind::EmptySet, "an ∅"}};
  return phrases;
}

// Whether `holds` for a node of that kind.
bool any_node(const std::vector<Regex>& nodes, Kind kind, const auto& holds) {
  return std::ranges::any_of(nodes,
                             [&](const Regex& node) { return node.kind() == kind && holds(node); });
}

void add_nesting(const std::vector<Regex>& nodes, Features& features) {
  for (const auto& outer : kind_phrases()) {
    for (const auto& inner : kind_phrases()) {
      const auto has_it_within = [&](const Regex& node) {
        return std::ranges::count(nodes_of(node), inner.first, &Regex::kind) >
               (inner.first == outer.first ? 1 : 0);
      };
      const auto has_it_as_operand = [&](const Regex& node) {
        return has_kind(operands_of(node), inner.first);
      };
      features.add(any_node(nodes, outer.first, has_it_within),
                   inner.second + " inside " + outer.second);
      features.add(any_node(nodes, outer.first, has_it_as_operand),
                   inner.second + " as an operand of " + outer.second);
    }
  }
}

void add_nullable_operands(const std::vector<Regex>& nodes, Features& features) {
  const auto add = [&](Kind kind, const char* phrase, bool (*holds)(const Regex&)) {
    features.add(any_node(nodes, kind, holds), phrase);
  };
  add(Kind::Star, "a star whose operand matches the empty word",
      [](const Regex& node) { return node.inside().nullable(); });
  add(Kind::Star, "a star whose operand does not match the empty word",
      [](const Regex& node) { return !node.inside().nullable(); });
  add(Kind::Concat, "a concatenation whose left side matches the empty word",
      [](const Regex& node) { return node.left().nullable(); });
  add(Kind::Concat, "a concatenation whose right side matches the empty word",
      [](const Regex& node) { return node.right().nullable(); });
  add(Kind::Concat, "a concatenation whose left side does not match the empty word",
      [](const Regex& node) { return !node.left().nullable(); });
  add(Kind::Concat, "a concatenation of which just one side matches the empty word",
      [](const Regex& node) { return node.left().nullable() != node.right().nullable(); });
  add(Kind::Union, "a union of which just one side matches the empty word",
      [](const Regex& node) { return node.left().nullable() != node.right().nullable(); });
}

void add_tree_features(const Expression& expression, Features& features) {
  constexpr std::size_t most_nodes = 300;
  const Regex& regex = expression.regex;
  if (regex.size() > most_nodes) return;
  const std::vector<Regex> nodes = nodes_of(regex);
  for (const auto& [kind, phrase] : kind_phrases())
    features.add(has_kind(nodes, kind), phrase, "no" + phrase.substr(phrase.find(' ')));
  features.add(regex.nullable(), "a regex that matches the empty word",
               "a regex that does not match the empty word");
  add_nesting(nodes, features);
  add_nullable_operands(nodes, features);
  for (const auto& [kind, phrase] : kind_phrases())
    features.add(regex.kind() == kind, phrase + " as the whole regex");
  const Word used = alphabet_of(regex);
  features.add(std::ranges::count(nodes, Kind::Literal, &Regex::kind) > length(used),
               "a symbol that stands twice in the regex");
  features.add(used.size() > 1, "two different symbols in the regex");
  features.add(used.size() < expression.alphabet.size(),
               "a symbol in the alphabet that the regex does not use");
}

}  // namespace

void add_features(const Expression& expression, Features& features) {
  add_tree_features(expression, features);
}

void add_features(const RegexSource& source, Features& features) {
  const std::vector<Word> tokens = tokens_of(source);
  const auto add = [&](const std::string& phrase, const auto& holds) {
    features.add(std::ranges::any_of(tokens, holds), phrase);
  };
  const bool is_unix = source.syntax == Syntax::Unix;
  for (const Symbol sign : WordView(is_unix ? U"*+?|.( " : U"( "))
    add(fmt::format("a {} in the regex", symbol_text(sign)),
        [&](const Word& token) { return token == Word{sign}; });
  add("a backslash in the regex", [](const Word& token) { return token.find(U'\\') != npos; });
  const auto is_postfix = [&](const Word& token) {
    return WordView(is_unix ? U"*+?{" : U"*").find(token[0]) != npos;
  };
  features.add(std::ranges::adjacent_find(tokens,
                                          [&](const Word& a, const Word& b) {
                                            return is_postfix(a) && is_postfix(b);
                                          }) != tokens.end(),
               "two repeating operators in a row");
  if (!is_unix) return add_tree_features(source.expression, features);
  const auto within = [&](const std::string& phrase, Symbol opener, WordView piece) {
    add(phrase, [&](const Word& token) { return token[0] == opener && token.find(piece) != npos; });
  };
  within("a class in brackets", U'[', U"");
  within("a class that begins with ^", U'[', U"[^");
  within("a - in a class", U'[', U"-");
  within("a count in braces", U'{', U"");
  within("a count with a comma", U'{', U",");
  within("a count without an upper bound", U'{', U",}");
  within("a count from 0", U'{', U"{0");
  add("a count of the form {m}",
      [](const Word& token) { return token[0] == U'{' && token.find(U',') == npos; });
  add("a count with two bounds", [](const Word& token) {
    return token[0] == U'{' && token.find(U',') != npos && !token.ends_with(U",}");
  });
}

}  // namespace trellis::grader
