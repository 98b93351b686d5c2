#include "marking/warnings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "marking/code_tokens.hpp"
#include "marking/compile_errors.hpp"

namespace trellis::grader {
namespace {

struct Telling {
  std::vector<std::string_view> signs;  // in GCC's message or its flag, or in clang's
  std::string_view meaning;
  bool is_weak = false;
};

// The surest come first.
const std::vector<Telling>& tellings() {
  static const std::vector<Telling> table{
      {{"-Wuninitialized", "-Winit-self", "-Wsometimes-uninitialized"},
       "A variable holds anything at all until it is given a value."},
      {{"assignment used as truth value", "assignment as a condition"},
       "= assigns, and == compares."},
      {{"-Wreturn-type"}, "Every way through a function has to return a value."},
      {{"-Wreturn-local-addr", "-Wreturn-stack-address", "-Wdangling-pointer", "-Wuse-after-free"},
       "It is gone by the time it is used."},
      {{"-Winfinite-recursion", "-Wsequence-point", "-Wunsequenced", "-Wshift-count-"}, ""},
      {{"-Wunused-value", "-Wunused-comparison", "-Wunused-result"}, "The result is thrown away."},
      {{"-Wempty-body", "-Wmisleading-indentation", "-Wdangling-else"},
       "Look at the braces and the semicolons."},
      {{"-Wtype-limits", "-Wtautological-", "-Wbool-compare", "-Wduplicated-cond",
        "-Wlogical-not-parentheses", "-Wint-in-bool-context", "-Wbool-operation", "-Waddress]"},
       "The condition may not say what is meant."},
      {{"around comparison in operand", "do not have their mathematical meaning", "' inside '<<'",
        "' inside '>>'", "around operand of '!'", "has lower precedence than"},
       "The operators may not bind as is meant."},
      {{"-Wimplicit-fallthrough"}, "Without a break, the next case runs as well."},
      {{"-Wmaybe-uninitialized"}, "On some way to this line it seems to get no value."},
      {{"-Wswitch]", "-Wunused-but-set-"}, "", true},
      {{"-Wshadow"}, "This makes a second variable, and leaves the first as it is.", true},
  };
  return table;
}

// Of the function whose closing brace is in that line.
bool ends_in_a_switch(const std::string& code, int line) {
  Strings lines = lines_of(code);
  lines.resize(std::min<std::size_t>(lines.size(), line));
  const Strings tokens = code_tokens(join(lines, "\n"));
  auto at = std::find(tokens.rbegin(), tokens.rend(), "}");
  if (at == tokens.rend()) return false;
  ++at;
  for (const auto& [opener, closer] : {std::pair{"{", "}"}, std::pair{"(", ")"}}) {
    if (at == tokens.rend() || *at != closer) return false;
    int depth = 0;
    do {
      depth += static_cast<int>(*at == closer) - static_cast<int>(*at == opener);
    } while (++at != tokens.rend() && depth > 0);
  }
  return at != tokens.rend() && *at == "switch";
}

// A switch that returns in each case, and a loop's variable that hides another, are usual in right
// code. Where the end of a function is really reached, the sanitizers tell.
bool is_usual(const std::string& message, const Source& source, const CodeLine& line) {
  if (message.starts_with("control reaches end"))
    return ends_in_a_switch(text_of(source, line.file), line.number);
  if (message.find("-Wshadow") == npos) return false;
  const Strings tokens = code_tokens(quoted_line(source, line));
  const std::string joined = join(tokens, "");
  return std::ranges::count(tokens, "for") > 0 || joined.find("](") != npos;
}

// A warning within the library is about the student's line from which that was inlined.
std::optional<CodeLine> line_warned_of(const Strings& lines, std::size_t warning,
                                       const Source& source) {
  std::optional<CodeLine> own = own_line(lines[warning], source);
  if (own || lines[warning].find("uninitialized") == npos) return own;
  for (std::size_t i = warning; i-- > 0 && lines[i].starts_with("    inlined from ");) {
    const std::string_view place = std::string_view(lines[i]).substr(lines[i].rfind(' ') + 1);
    if (std::optional<CodeLine> inner = own_line(place, source)) own = inner;
  }
  return own;
}

}  // namespace

Clues telling_warnings(const std::string& compiler_output, const Source& source,
                       bool with_weak_ones) {
  constexpr std::size_t most = 3;
  constexpr std::string_view lead = ": warning: ";
  const Strings lines = lines_of(compiler_output);
  Clues clues;
  int looks_left = 50;
  for (const auto& [signs, meaning, is_weak] : tellings()) {
    if (is_weak && (!with_weak_ones || !clues.empty())) break;
    for (std::size_t i = 0; i < lines.size() && clues.size() < most && looks_left > 0; ++i) {
      const std::size_t at = lines[i].find(lead);
      if (at == npos || lines[i].starts_with(' ')) continue;
      const std::string message = lines[i].substr(at + lead.size());
      const auto is_said = [&](std::string_view sign) { return message.find(sign) != npos; };
      if (!std::ranges::any_of(signs, is_said) || is_said("-W#") || is_said("-Wcpp")) continue;
      --looks_left;
      const std::optional<CodeLine> line = line_warned_of(lines, i, source);
      if (!line || is_usual(message, source, *line)) continue;
      const std::string words = readable(message.substr(0, message.rfind(" [-W")));
      const std::optional<Clue> clue =
          clue_at(Clue::Kind::Warning, source, *line,
                  trimmed(fmt::format("the compiler warns: {}. {}", words, meaning)));
      if (clue && std::ranges::count(clues, clue->quoted, &Clue::quoted) == 0)
        clues.push_back(*clue);
    }
  }
  return clues;
}

}  // namespace trellis::grader
