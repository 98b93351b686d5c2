#include <algorithm>

#include "catalogue/automata/product_construction/entry.hpp"
#include "formats/tokens.hpp"

namespace trellis::grader::product_construction_entry {
namespace {

bool names_a_state(const Automaton& automaton, const std::string& name) {
  return std::ranges::count(automaton.names, name) > 0 || is_among(name, {"∅", "-", "dead"});
}

// The pair at the front of `text` as a name in quotes, and the bytes that it takes; or no bytes.
std::pair<std::string, std::size_t> pair_at(const Input& input, std::string_view text) {
  constexpr std::size_t longest = 60;
  using Brackets = std::pair<std::string_view, std::string_view>;
  for (const auto& [open, close] :
       {Brackets{"(", ")"}, {"<", ">"}, {"[", "]"}, {"⟨", "⟩"}, {"{", "}"}}) {
    const std::size_t end = text.starts_with(open) ? text.substr(0, longest).find(close) : npos;
    const std::size_t comma = end != npos ? text.substr(0, end).find(',') : npos;
    if (comma == npos) continue;
    const std::string first = trimmed(text.substr(open.size(), comma - open.size()));
    const std::string second = trimmed(text.substr(comma + 1, end - comma - 1));
    if (names_a_state(input.automaton("a"), first) && names_a_state(input.automaton("b"), second))
      return {"\"(" + join({first, second}, ",") + ")\"", end + close.size()};
  }
  return {};
}

std::string with_pairs_quoted(const Input& input, std::string_view line) {
  std::string quoted;
  while (!line.empty()) {
    const auto [name, size] = pair_at(input, line);
    const std::size_t plain = std::max<std::size_t>(quoted_length(line), 1);
    quoted += size > 0 ? std::string_view(name) : line.substr(0, plain);
    line.remove_prefix(size > 0 ? size : plain);
  }
  return quoted;
}

}  // namespace

// In δ(A,0) = B the brackets hold a state and a symbol, so the sheet is also read as it stands.
Question with_pairs_as_names(Question question) {
  question.mark = [mark = question.mark](const Asked& asked, AnswerSheet& sheet) {
    AnswerSheet quoted = sheet;
    for (Line& line : quoted.lines) line.text = with_pairs_quoted(asked.input, line.text);
    if (std::ranges::equal(quoted.lines, sheet.lines, {}, &Line::text, &Line::text))
      return mark(asked, sheet);
    std::optional<Marking> as_pairs;
    try {
      as_pairs = mark(asked, quoted);
      Marking plain = mark(asked, sheet);
      if (plain.credit() > as_pairs->credit()) return plain;
    } catch (const InputError&) {
      if (!as_pairs) return mark(asked, sheet);
    }
    sheet = quoted;
    return *as_pairs;
  };
  return question;
}

}  // namespace trellis::grader::product_construction_entry
