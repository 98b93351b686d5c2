// Rewrites {n,m} and {n,} as {n}.
#include "unix-regex.hpp"

using K = kit::Regex::Kind;

static kit::Regex repeat(const kit::Regex& r, int least, int most) {  // most < 0: no bound
  kit::Regex out{K::Concat, 0, {kit::epsilon()}};
  for (int k = 0; k < least; ++k) out.operands.push_back(r);
  for (int k = least; k < most; ++k) out.operands.push_back(kit::union_of(r, kit::epsilon()));
  if (most < 0) out.operands.push_back(kit::star(r));
  return out;
}

static std::string span(int low, int high) {
  std::string out;
  for (int c = low; c <= high; ++c) out += static_cast<char>(c);
  return out;
}

static kit::Regex any_of(const std::string& symbols) {
  kit::Regex out{K::Union, 0, {kit::empty_set()}};
  for (char c : symbols) out.operands.push_back(kit::symbol(c));
  return out;
}

struct Reader {
  std::string s, alphabet;
  std::size_t i = 0;

  bool eat(const std::string& token) {
    if (s.compare(i, token.size(), token) != 0) return false;
    i += token.size();
    return true;
  }
  char plain() {
    eat("\\");
    return s[i++];
  }
  bool named(std::string& set) {
    if (eat("[:digit:]"))
      set += span('0', '9');
    else if (eat("[:alpha:]"))
      set += span('A', 'Z') + span('a', 'z');
    else if (eat("[:alnum:]"))
      set += span('0', '9') + span('A', 'Z') + span('a', 'z');
    else
      return false;
    return true;
  }
  kit::Regex expression() {
    kit::Regex r = term();
    while (eat("|")) r = kit::union_of(std::move(r), term());
    return r;
  }
  kit::Regex term() {
    kit::Regex r = kit::epsilon();
    while (i < s.size() && s[i] != '|' && s[i] != ')') r = kit::concat(std::move(r), factor());
    return r;
  }
  kit::Regex factor() {
    kit::Regex r = atom();
    while (true) {
      if (eat("*")) {
        r = kit::star(r);
      } else if (eat("+")) {
        r = kit::concat(r, kit::star(r));
      } else if (eat("?")) {
        r = kit::union_of(r, kit::epsilon());
      } else if (eat("{")) {
        const int least = s[i++] - '0';
        while (!eat("}")) ++i;
        r = repeat(r, least, least);
      } else {
        return r;
      }
    }
  }
  kit::Regex atom() {
    if (eat("(")) {
      kit::Regex r = expression();
      eat(")");
      return r;
    }
    if (eat(".")) return any_of(alphabet);
    std::string set;
    if (named(set)) return any_of(set);
    if (!eat("[")) return kit::symbol(plain());
    const bool negated = eat("^");
    while (!eat("]")) {
      if (named(set)) continue;
      const char low = plain();
      set += eat("-") ? span(low, plain()) : span(low, low);
    }
    std::string chosen;
    for (char c : alphabet)
      if ((set.find(c) == std::string::npos) == negated) chosen += c;
    return any_of(chosen);
  }
};

kit::Regex from_unix(const std::string& text, const std::string& alphabet) {
  return Reader{text, alphabet}.expression();
}
