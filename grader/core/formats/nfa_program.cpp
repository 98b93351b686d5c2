#include "formats/nfa_program.hpp"

#include <fmt/format.h>
#include "formats/phrases.hpp"

namespace trellis::grader {
namespace {

constexpr const char* program =
    R"(// An NFA as a program, written by `trellis solve bit-vector-run --emit cpp`.
// Give it words as arguments, or one on each line of its input.
#include <array>
#include <iostream>
#include <string>

using Bits = std::array<bool, @size@>;  // one for each state

Bits step([[maybe_unused]] const Bits& now, char32_t symbol) {
  Bits next{};
  switch (symbol) {
@cases@  }
  return next;
}

bool accepts(const std::string& word) {
  Bits now{};
  @start@
  for (std::size_t i = 0; i < word.size();) {
    // In UTF-8, the bytes that continue a symbol begin with the bits 10.
    char32_t symbol = static_cast<unsigned char>(word[i++]);
    if (symbol >= 0xc0) symbol &= symbol >= 0xf0 ? 0x07 : symbol >= 0xe0 ? 0x0f : 0x1f;
    while (i < word.size() && (word[i] & 0xc0) == 0x80) symbol = symbol << 6 | (word[i++] & 0x3f);
    now = step(now, symbol);
  }
  return @final@;
}

int main(int argc, char** argv) {
  const auto tell = [](const std::string& word) {
    std::cout << (accepts(word) ? "accepted\n" : "rejected\n");
  };
  for (int i = 1; i < argc; ++i) tell(argv[i]);
  for (std::string line; argc == 1 && std::getline(std::cin, line);) tell(line);
}
)";

// "next[1] = next[3] = true;", or "" if no bit is set.
std::string setting(std::string_view vector, const Bits& bits) {
  std::string text;
  for (std::size_t q = 0; q < bits.size(); ++q)
    text += bits[q] ? fmt::format("{}[{}] = ", vector, q) : "";
  return text.empty() ? "" : text + "true;";
}

std::string case_label(Symbol symbol) {
  if (symbol == other_symbol) return "default";
  const bool is_plain =
      symbol >= ' ' && symbol <= '~' && symbol != '\'' && symbol != '\\' && symbol != '@';
  return is_plain ? fmt::format("case '{}'", static_cast<char>(symbol))
                  : fmt::format("case {:#x}", static_cast<unsigned>(symbol));
}

}  // namespace

std::string nfa_program(const Nfa& nfa, const BitTable& table) {
  std::string cases;
  for (const auto& [symbol, rows] : table.rows) {
    cases += fmt::format("    {}:\n", case_label(symbol));
    for (State p = 0; p < nfa.size(); ++p) {
      if (const std::string sets = setting("next", rows[p]); !sets.empty())
        cases += fmt::format("      if (now[{}]) {}\n", p, sets);
    }
    cases += "      break;\n";
  }
  Strings finals;
  for (const State state : nfa.finals) finals.push_back(fmt::format("now[{}]", state));
  std::string text = replace_all(program, "@size@", std::to_string(nfa.size()));
  text = replace_all(text, "@start@", setting("now", table.start));
  text = replace_all(text, "@final@", finals.empty() ? "false" : join(finals, " || "));
  return replace_all(text, "@cases@", cases);
}

}  // namespace trellis::grader
