// The length counts no concatenation, whether it is written or not.
#include "regex-parse.hpp"

using K = kit::Regex::Kind;
using Words = std::set<std::pair<std::size_t, std::string>>;

struct Reader {
  std::string s;
  std::size_t i = 0;
  int brackets = 0;

  bool at(const std::string& token) {
    while (i < s.size() && s[i] == ' ') ++i;
    return s.compare(i, token.size(), token) == 0;
  }
  bool eat(const std::string& token) {
    if (!at(token)) return false;
    i += token.size();
    return true;
  }
  bool more() { return !at("+") && !at(")") && i < s.size(); }
  kit::Regex expression() {
    kit::Regex r = term();
    while (eat("+")) r = kit::union_of(r, term());
    return r;
  }
  kit::Regex term() {
    kit::Regex r = factor();
    while (eat(".") || more()) r = kit::concat(r, factor());
    return r;
  }
  kit::Regex factor() {
    kit::Regex r = atom();
    while (eat("*")) r = kit::star(r);
    return r;
  }
  kit::Regex atom() {
    if (eat("ε")) return kit::epsilon();
    if (eat("∅")) return kit::empty_set();
    if (eat("(")) {
      kit::Regex r = expression();
      eat(")");
      brackets += 2;
      return r;
    }
    eat("\\");
    return kit::symbol(s[i++]);
  }
};

kit::Regex parse_regex(const std::string& text) { return Reader{text}.expression(); }

static int nodes(const kit::Regex& r) {
  int n = r.kind == K::Concat ? 0 : 1;
  for (const kit::Regex& operand : r.operands) n += nodes(operand);
  return n;
}

int regex_length(const std::string& text) {
  Reader reader{text};
  const int n = nodes(reader.expression());
  return n + reader.brackets;
}

bool is_nullable(const kit::Regex& r) {
  if (r.kind == K::Union) return is_nullable(r.operands[0]) || is_nullable(r.operands[1]);
  if (r.kind == K::Concat) return is_nullable(r.operands[0]) && is_nullable(r.operands[1]);
  if (r.kind == K::Star) return true;
  return r.kind == K::Epsilon;
}

static void add(Words& words, const std::string& word, std::size_t count) {
  words.insert({word.size(), word});
  if (words.size() > count) words.erase(--words.end());
}

static Words words_of(const kit::Regex& r, std::size_t count) {
  Words out;
  if (r.kind == K::Symbol) add(out, std::string(1, r.symbol), count);
  if (r.kind == K::Epsilon || r.kind == K::Star) add(out, "", count);
  if (r.operands.empty()) return out;
  const Words left = words_of(r.operands[0], count);
  if (r.kind == K::Star) {
    for (Words before; before != out;) {
      before = out;
      for (auto& u : left)
        for (auto& v : before) add(out, u.second + v.second, count);
    }
    return out;
  }
  const Words right = words_of(r.operands[1], count);
  if (r.kind == K::Union) {
    out = left;
    for (auto& v : right) add(out, v.second, count);
    return out;
  }
  for (auto& u : left)
    for (auto& v : right) add(out, u.second + v.second, count);
  return out;
}

std::vector<std::string> first_words(const kit::Regex& regex, int count) {
  std::vector<std::string> out;
  for (auto& word : words_of(regex, count)) out.push_back(word.second);
  return out;
}
