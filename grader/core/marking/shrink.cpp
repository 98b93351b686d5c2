#include "marking/shrink.hpp"

#include <algorithm>

#include "formats/json.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {

Input shrink(Input failing, const std::function<Trial(const Input&)>& attempt, int budget) {
  std::set<std::string> tried;
  for (bool shrunk = true; shrunk && budget > 0;) {
    shrunk = false;
    for (Input& candidate : failing.smaller()) {
      if (!tried.insert(to_json(candidate.data())).second) continue;
      const Trial trial = attempt(candidate);
      budget -= trial.cost;
      shrunk = trial.still_fails;
      if (shrunk) failing = std::move(candidate);
      if (shrunk || budget <= 0) break;
    }
  }
  return failing;
}

void reletter(Input failing, const std::function<Trial(const Input&)>& attempt) {
  constexpr std::size_t most_symbols = 26;
  const auto symbols = [&] { return all_but(alphabet_of(failing.symbols()), other_symbol); };
  const auto still_fails_with = [&](const Letters& letters) {
    const std::optional<Input> other = failing.relettered(letters);
    if (!other || !attempt(*other).still_fails) return false;
    failing = *other;
    return true;
  };
  if (symbols().size() > most_symbols) return;
  // Each symbol after the second, the last first, may do as one of the first two.
  constexpr std::size_t most_merged = 6;
  for (const Word own = symbols(); const Symbol symbol : reversed(own.substr(0, most_merged))) {
    if (own.size() > 2 && symbol > own[1] && !still_fails_with({{symbol, own[0]}}))
      still_fails_with({{symbol, own[1]}});
  }
  // A sign may mean something, as ? does in a pattern. Then only the letters and digits change.
  for (const bool keeps_signs : {false, true}) {
    Letters letters;
    Symbol next = 'a';
    for (const Symbol symbol : symbols()) {
      if (!keeps_signs || is_letter(symbol) || is_digit(symbol)) letters[symbol] = next++;
    }
    const auto stays = [](const auto& entry) { return entry.first == entry.second; };
    if (std::ranges::all_of(letters, stays) || still_fails_with(letters)) return;
  }
}

}  // namespace trellis::grader
