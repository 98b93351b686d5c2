#include "formats/phrases.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "trellis/distance/damerau.hpp"

namespace trellis::grader {
namespace {

// Takes a number without its leading zeros, or else one character, off the front of `text`.
std::string_view take_token(std::string_view& text) {
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  std::string_view token = text.substr(0, std::max<std::size_t>(digits, 1));
  text.remove_prefix(token.size());
  while (token.size() > 1 && token.front() == '0') token.remove_prefix(1);
  return token;
}

bool is_number(std::string_view token) { return token.front() >= '0' && token.front() <= '9'; }

}  // namespace

std::string join(const Strings& items, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i)
    text.append(i > 0 ? separator : "").append(items[i]);
  return text;
}

Strings lines_of(std::string_view text) {
  Strings lines;
  while (!text.empty()) {
    lines.emplace_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

std::string trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string_view::npos) return "";
  return std::string(text.substr(first, text.find_last_not_of(" \t\n") + 1 - first));
}

std::string replace_all(std::string_view text, std::string_view old_part,
                        std::string_view new_part) {
  std::string result;
  for (std::size_t at = 0; (at = text.find(old_part)) != std::string_view::npos;) {
    result.append(text.substr(0, at)).append(new_part);
    text.remove_prefix(at + old_part.size());
  }
  return result.append(text);
}

std::string counted(std::size_t number, std::string_view noun) {
  return fmt::format("{} {}{}", number, noun, number == 1 ? "" : "s");
}

std::string number_text(double number) {
  std::string text = fmt::format("{:.2f}", number);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::string in_quotes(std::string_view name) { return "'" + printable(shortened(name, 80)) + "'"; }

std::string symbol_text(Symbol symbol) {
  if (symbol == other_symbol) return "other";
  return symbol == ' ' ? "' '" : printable(to_utf8({&symbol, 1}));
}

std::string word_text(WordView word, std::size_t max_shown) {
  std::string text = "\"";
  for (const Symbol symbol : word.substr(0, max_shown)) {
    text += symbol == other_symbol ? "‹other›" : printable(to_utf8({&symbol, 1}));
  }
  return text + (word.size() > max_shown ? fmt::format("…\" ({} symbols)", word.size()) : "\"");
}

std::string alphabet_text(WordView alphabet) {
  Strings symbols;
  for (const Symbol symbol : alphabet) symbols.push_back(symbol_text(symbol));
  return "{" + join(symbols) + "}";
}

std::string word_phrase(WordView word) {
  return word.empty() ? "the empty word" : "the word " + word_text(word);
}

std::string suggestion(std::string_view name, const Strings& choices) {
  Word typed;
  for (const char c : name.substr(0, 200))
    typed += static_cast<Symbol>(std::tolower(static_cast<unsigned char>(c)));
  const std::string* nearest = nullptr;
  int least = std::min(3, length(typed) / 2 + 1);
  for (const std::string& choice : choices) {
    const int distance = restricted_table(typed, Word(choice.begin(), choice.end())).back().back();
    if (distance < least) {
      least = distance;
      nearest = &choice;
    }
  }
  // Or else the one choice that begins so.
  const auto begins_so = [&](const std::string& choice) { return choice.starts_with(name); };
  if (nearest == nullptr && name.size() > 3 &&
      std::count_if(choices.begin(), choices.end(), begins_so) == 1)
    nearest = &*std::find_if(choices.begin(), choices.end(), begins_so);
  if (nearest != nullptr) return fmt::format("did you mean {}?", in_quotes(*nearest));
  return "use one of: " + printable(shortened(join(choices), 600));
}

bool natural_less(std::string_view a, std::string_view b) {
  std::string_view rest_a = a;
  std::string_view rest_b = b;
  while (!rest_a.empty() && !rest_b.empty()) {
    const std::string_view x = take_token(rest_a);
    const std::string_view y = take_token(rest_b);
    if (is_number(x) && is_number(y) && x.size() != y.size()) return x.size() < y.size();
    if (x != y) return x < y;
  }
  return rest_a.empty() && rest_b.empty() ? a < b : rest_a.empty();
}

}  // namespace trellis::grader
