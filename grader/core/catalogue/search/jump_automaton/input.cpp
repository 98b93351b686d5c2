#include <fmt/format.h>

#include <array>

#include "catalogue/search/jump_automaton/entry.hpp"
#include "catalogue/search/search_parts.hpp"
#include "formats/limits.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/search/jump_engines.hpp"
#include "trellis/search/regex_search.hpp"

namespace trellis::grader::jump_automaton_entry {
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

constexpr std::array<Engine, 9> all_engines{
    {{"kmp", "pattern", of_pattern<kmp_jumps>},
     {"bmh", "pattern", of_pattern<bmh_jumps>},
     {"horspool", "pattern", of_pattern<horspool_jumps>},
     {"sunday", "pattern", of_pattern<sunday_jumps>},
     {"boyer-moore", "pattern", of_pattern<boyer_moore_jumps>},
     {"aho-corasick", "patterns", of_patterns<aho_corasick_jumps>},
     {"commentz-walter", "patterns", of_patterns<commentz_walter_jumps>},
     {"dfa", "regex", of_search_dfa},
     {"buczilowski", "regex", of_reversed_dfa}}};

const Engine& engine_of(const Input& input) {
  return all_engines[input.get<Choice>("engine").index];
}

void settle(Input& input) {
  if (input.has("engine") == input.has("machine")) {
    throw Objection{"machine", "give either a 'machine' with its table, or an 'engine': " +
                                   join(engine_choice(0).names)};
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

}  // namespace

std::span<const Engine> engines() { return all_engines; }

Choice engine_choice(std::size_t index) {
  Choice choice{{}, index};
  for (const Engine& engine : all_engines) choice.names.emplace_back(engine.name);
  return choice;
}

Input signature() {
  const Presence optional = Presence::Optional;
  return settled({{"engine", engine_choice(0), optional},
                  {"pattern", Pattern{}, optional},
                  {"patterns", Patterns{}, optional},
                  {"regex", Expression{}, optional},
                  {"machine", Jumps{}, optional},
                  {"text", Word{}}});
}

Input settled(const Input& input) { return input.settled_by(settle); }

Jumps jumps_of(const Input& input) {
  return input.has("machine") ? input.get<Jumps>("machine")
                              : numbered_jumps(engine_of(input).build(input));
}

}  // namespace trellis::grader::jump_automaton_entry
