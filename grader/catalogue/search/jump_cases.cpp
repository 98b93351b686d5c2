#include "catalogue/search/jump_cases.hpp"

#include <fmt/core.h>
#include <array>
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/search_cases.hpp"
#include "formats/limits.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/search/jump_engines.hpp"
#include "trellis/search/regex_search.hpp"

namespace trellis::grader {
namespace {

template <JumpAutomaton (*build)(WordView)>
JumpAutomaton of_pattern(const Input& input) {
  return build(input.word("pattern"));
}

template <JumpAutomaton (*build)(const std::vector<Word>&)>
JumpAutomaton of_patterns(const Input& input) {
  return build(input.patterns().words);
}

JumpAutomaton of_search_dfa(const Input& input) {
  const Nfa nfa = regex_search_nfa(input.regex(), input.alphabet());
  return dfa_jumps(minimize(within_states([&](int most) { return determinize(nfa, most); }).dfa));
}

JumpAutomaton of_reversed_dfa(const Input& input) {
  return buczilowski_jumps(buc_table_for(input.expression()));
}

struct Engine {
  const char* name;
  const char* key;  // of what it seeks
  JumpAutomaton (*build)(const Input&);
};

constexpr std::array<Engine, 9> engines{
    {{"kmp", "pattern", of_pattern<kmp_jumps>},
     {"bmh", "pattern", of_pattern<bmh_jumps>},
     {"horspool", "pattern", of_pattern<horspool_jumps>},
     {"sunday", "pattern", of_pattern<sunday_jumps>},
     {"boyer-moore", "pattern", of_pattern<boyer_moore_jumps>},
     {"aho-corasick", "patterns", of_patterns<aho_corasick_jumps>},
     {"commentz-walter", "patterns", of_patterns<commentz_walter_jumps>},
     {"dfa", "regex", of_search_dfa},
     {"buczilowski", "regex", of_reversed_dfa}}};

Choice engine_choice(std::size_t index = 0) {
  Choice choice{{}, index};
  for (const Engine& engine : engines) choice.names.emplace_back(engine.name);
  return choice;
}

const Engine& engine_of(const Input& input) { return engines[input.get<Choice>("engine").index]; }

void settle(Input& input) {
  if (input.has("engine") == input.has("machine")) {
    throw Objection{"machine", "give either a 'machine' with its table, or an 'engine': " +
                                   join(engine_choice().names)};
  }
  const std::string needed = input.has("engine") ? engine_of(input).key : "";
  for (const std::string key : {"pattern", "patterns", "regex"}) {
    if (input.has(key) == (key == needed)) continue;
    throw Objection{
        key, needed.empty() ? "a machine has its pattern built in; leave this out"
                            : fmt::format("the engine {} takes '{}' and nothing else to search for",
                                          engine_of(input).name, needed)};
  }
  try {
    jump_run(jumps_of(input).automaton, input.word("text"));
  } catch (const EndlessRun& error) {
    throw Objection{"machine", std::string(error.what()) + "; let `other` jump, or leave it out"};
  }
}

// On `other` it never goes left, so every run ends.
Input machine_case(Random& random) {
  JumpAutomaton automaton{0, {}, std::vector<SymbolTable<Jump>>(random.between(2, 5))};
  const auto jump = [&](int left) {
    const State state = random.below(automaton.size());
    return Jump{state, random.percent(left) ? -1 : random.between(1, 3)};
  };
  for (SymbolTable<Jump>& row : automaton.next) {
    for (const Symbol symbol : random.word(U"ab", 1, 3)) row.own[symbol] = jump(50);
    if (random.percent(90)) row.other = jump(0);
  }
  if (random.percent(40)) automaton.finals = {automaton.size() - 1};
  return {{"machine", numbered_jumps(automaton)}, {"text", random.word(U"aabbc", 0, 10)}};
}

Input engine_case(Random& random, Group group, int number, std::size_t index) {
  const std::string key = engines[index].key;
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
  // With false starts: a prefix that goes on as the pattern does not.
  std::vector<Word> pieces = patterns.words;
  if (group == Group::Large) pieces[0].pop_back();
  pieces.push_back(pieces[0].substr(0, random.between(1, length(pieces[0]))) + pieces[0]);
  return input.with({"text", text_around(random, pieces, alphabet + U"_", size)});
}

}  // namespace

Input jump_signature() {
  const Presence optional = Presence::Optional;
  return Input{{"engine", engine_choice(), optional}, {"pattern", Pattern{}, optional},
               {"patterns", Patterns{}, optional},    {"regex", Expression{}, optional},
               {"machine", Jumps{}, optional},        {"text", Word{}}}
      .settled_by(settle);
}

// Half are for the two engines that the exercise has a function for.
Input jump_case(Random& random, Group group, int number) {
  if (number % 4 == 3 && group != Group::Large) return machine_case(random).settled_by(settle);
  const std::size_t index = number % 4 < 2 ? number % 4 : 2 + number / 4 % (engines.size() - 2);
  return engine_case(random, group, number, index).settled_by(settle);
}

Jumps jumps_of(const Input& input) {
  return input.has("machine") ? input.get<Jumps>("machine")
                              : numbered_jumps(engine_of(input).build(input));
}

}  // namespace trellis::grader
