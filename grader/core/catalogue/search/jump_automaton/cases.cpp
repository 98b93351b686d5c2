#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/jump_automaton/entry.hpp"
#include "catalogue/search/search_cases.hpp"

namespace trellis::grader::jump_automaton_entry {
namespace {

// On `other` it never goes left, so every run ends.
Input machine_case(Random& random) {
  JumpAutomaton automaton{0, {}, std::vector<SymbolTable<Jump>>(random.between(2, 5))};
  const auto jump = [&](int percent_left) {
    const State state = random.below(automaton.size());
    return Jump{state, random.percent(percent_left) ? -1 : random.between(1, 3)};
  };
  for (SymbolTable<Jump>& row : automaton.next) {
    for (const Symbol symbol : random.word(U"ab", 1, 3)) row.own[symbol] = jump(50);
    if (random.percent(90)) row.other = jump(0);
  }
  if (random.percent(40)) automaton.finals = {automaton.size() - 1};
  return {{"machine", numbered_jumps(automaton)}, {"text", random.word(U"aabbc", 0, 10)}};
}

Input engine_case(Random& random, Group group, int number, std::size_t index) {
  const std::string key = engines()[index].key;
  const Word alphabet = random.alphabet(2, 3);
  Input input{{"engine", engine_choice(index)}};
  Patterns patterns{{group == Group::Large
                         ? random.word(alphabet, 10, 12)
                         : random.word(alphabet, group == Group::Edge ? 1 : 3, 5)}};
  if (key == "pattern") input = input.with({key, Pattern{patterns.words[0]}});
  if (key == "patterns") {
    add_pattern(patterns, random.word(alphabet, 2, 4));
    input = input.with({key, patterns});
  }
  const int size = group == Group::Large ? 1000 : random.between(group == Group::Edge ? 0 : 6, 16);
  if (key == "regex") {
    const Regex rest = random_regex(random, alphabet, 2 + number % 5, 0);
    const Expression expression{Regex::concat(Regex::of(random.symbol(alphabet)), rest), alphabet};
    return input.with({key, expression}).with({"text", text_for(random, expression, size)});
  }
  std::vector<Word> pieces = patterns.words;
  // A run stops at the first match, so a large text is made of near misses.
  if (group == Group::Large) pieces[0].pop_back();
  // With false starts: a prefix that goes on as the pattern does not.
  pieces.push_back(pieces[0].substr(0, random.between(1, length(pieces[0]))) + pieces[0]);
  return input.with({"text", text_around(random, pieces, alphabet + U"_", size)});
}

}  // namespace

// Half are for the two engines that the exercise has a function for.
Input generate(Random& random, Group group, int number) {
  if (number % 4 == 3 && group != Group::Large) return settled(machine_case(random));
  const std::size_t index = number % 4 < 2 ? number % 4 : 2 + number / 4 % (engines().size() - 2);
  return settled(engine_case(random, group, number, index));
}

}  // namespace trellis::grader::jump_automaton_entry
