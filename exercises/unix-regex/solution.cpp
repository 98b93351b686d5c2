// A recursive-descent parser that rewrites each shorthand as soon as it has read it: a set of
// symbols becomes a union, and a repetition becomes copies of its operand.
#include "unix-regex.hpp"

#include <optional>
#include <string_view>

namespace {

// With no upper bound, a star follows the copies that must be there.
kit::Regex repeat(const kit::Regex& regex, int least, std::optional<int> most) {
  kit::Regex copies = kit::epsilon();
  for (int i = 0; i < least; ++i) copies = kit::concat(std::move(copies), regex);
  if (!most) return kit::concat(std::move(copies), kit::star(regex));
  for (int i = least; i < *most; ++i) {
    copies = kit::concat(std::move(copies), kit::union_of(regex, kit::epsilon()));
  }
  return copies;
}

std::string range(char low, char high) {
  std::string symbols;
  for (char symbol = low; symbol < high; ++symbol) symbols += symbol;
  return symbols + high;
}

class Parser {
 public:
  Parser(std::string_view text, std::string_view alphabet) : rest_(text), alphabet_(alphabet) {}

  kit::Regex alternatives() {
    kit::Regex regex = sequence();
    while (take("|")) regex = kit::union_of(std::move(regex), sequence());
    return regex;
  }

 private:
  kit::Regex sequence() {
    if (sequence_ends()) return kit::epsilon();
    kit::Regex regex = repeated_atom();
    while (!sequence_ends()) regex = kit::concat(std::move(regex), repeated_atom());
    return regex;
  }

  kit::Regex repeated_atom() {
    kit::Regex regex = atom();
    while (true) {
      if (take("*")) {
        regex = kit::star(std::move(regex));
      } else if (take("+")) {
        regex = repeat(regex, 1, std::nullopt);
      } else if (take("?")) {
        regex = kit::union_of(std::move(regex), kit::epsilon());
      } else if (take("{")) {
        regex = counted(regex);
      } else {
        return regex;
      }
    }
  }

  // Reads "n}", "n,}" or "n,m}".
  kit::Regex counted(const kit::Regex& regex) {
    const int least = take_char() - '0';
    if (take("}")) return repeat(regex, least, least);
    if (take(",}")) return repeat(regex, least, std::nullopt);
    take(",");
    const int most = take_char() - '0';
    take("}");
    return repeat(regex, least, most);
  }

  kit::Regex atom() {
    if (take("(")) {
      kit::Regex inside = alternatives();
      take(")");
      return inside;
    }
    if (take(".")) return one_of(alphabet_);
    // A bare class begins with "[" as well, so it is tried before the lists.
    if (const std::optional<std::string> symbols = named_class()) return one_of(*symbols);
    if (take("[^")) return one_of(all_but(listed_symbols()));
    if (take("[")) return one_of(listed_symbols());
    return kit::symbol(plain_symbol());
  }

  // Reads up to and including the "]" that closes a list.
  std::string listed_symbols() {
    std::string symbols;
    while (!take("]")) {
      if (const std::optional<std::string> members = named_class()) {
        symbols += *members;
      } else {
        const char low = plain_symbol();
        symbols += range(low, take("-") ? plain_symbol() : low);
      }
    }
    return symbols;
  }

  std::optional<std::string> named_class() {
    if (take("[:digit:]")) return range('0', '9');
    if (take("[:alpha:]")) return range('A', 'Z') + range('a', 'z');
    if (take("[:alnum:]")) return range('0', '9') + range('A', 'Z') + range('a', 'z');
    return std::nullopt;
  }

  [[nodiscard]] std::string all_but(std::string_view excluded) const {
    std::string symbols;
    for (const char symbol : alphabet_) {
      if (excluded.find(symbol) == std::string_view::npos) symbols += symbol;
    }
    return symbols;
  }

  // The union of no symbols at all is ∅.
  static kit::Regex one_of(std::string_view symbols) {
    if (symbols.empty()) return kit::empty_set();
    kit::Regex regex = kit::symbol(symbols.front());
    for (const char symbol : symbols.substr(1)) {
      regex = kit::union_of(std::move(regex), kit::symbol(symbol));
    }
    return regex;
  }

  [[nodiscard]] bool sequence_ends() const {
    return rest_.empty() || rest_.starts_with('|') || rest_.starts_with(')');
  }

  char plain_symbol() {
    take("\\");
    return take_char();
  }

  char take_char() {
    const char next = rest_.front();
    rest_.remove_prefix(1);
    return next;
  }

  // Passes over `token` if it comes next, and tells whether it did.
  bool take(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  std::string_view rest_;
  std::string_view alphabet_;
};

}  // namespace

kit::Regex from_unix(const std::string& text, const std::string& alphabet) {
  return Parser(text, alphabet).alternatives();
}
