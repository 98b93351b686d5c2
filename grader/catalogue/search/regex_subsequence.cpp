#include "trellis/search/regex_subsequence.hpp"
#include <fmt/core.h>
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "catalogue/search/search_cases.hpp"
#include "paper/automaton_questions.hpp"
#include "trellis/regex/glushkov.hpp"

namespace trellis::grader {
namespace {

constexpr const char* function = "subsequence_nfa";

Nfa plain_of(const Input& input) {
  return position_automaton(positions_of(input.regex()), input.alphabet());
}

Automaton automaton_for(const Input& input) {
  return numbered(regex_subsequence_nfa(input.regex(), input.alphabet()));
}

// It waits on any symbol of the text, and the empty word is no match.
Nfa search_of(const Input& input) {
  Nfa nfa = regex_subsequence_nfa(input.regex(), alphabet_of(input.alphabet() + other_symbol));
  nfa.finals.erase(nfa.start);
  return nfa;
}

std::vector<Symptom> waiting_on(Word (*symbols)(const Nfa& plain, State)) {
  return {{function, [=](const Input& input) {
             const Nfa plain = plain_of(input);
             Nfa nfa = plain;
             for (State state = 0; state < nfa.size(); ++state)
               nfa.add_edges(state, symbols(plain, state), state);
             return numbered(nfa);
           }}};
}

Word on_everything(const Nfa& plain, State state) {
  return plain.next[state].empty() ? waiting_symbols(plain, state) : plain.alphabet;
}

Word also_at_dead_ends(const Nfa& plain, State state) {
  return plain.next[state].empty() ? plain.alphabet : waiting_symbols(plain, state);
}

Word start_as_any(const Nfa& plain, State state) {
  Nfa without_start = plain;
  without_start.start = nowhere;
  return waiting_symbols(without_start, state);
}

Word by_edges(const Nfa& plain, State state) {
  const bool has_several =
      !plain.next[state].empty() && plain.next[state].begin()->second.size() > 1;
  return has_several ? plain.alphabet : waiting_symbols(plain, state);
}

Steps steps(const Input& input) {
  require_few_steps(input.regex().size());
  const Nfa plain = plain_of(input);
  Strings lines;
  for (State state = 0; state < plain.size(); ++state) {
    const std::size_t ways = plain.next[state].size();
    const std::string why = state == 0  ? "is the start"
                            : ways == 0 ? "has no way out"
                                        : "is left by " + counted(ways, "symbol");
    const Word symbols = waiting_symbols(plain, state);
    lines.push_back(fmt::format("{} {}, and waits on {}", state, why,
                                symbols.empty() ? "nothing" : alphabet_text(symbols)));
  }
  Steps steps{{"The position automaton",
               {Paragraph{"Its states are the start and the positions of " +
                          numbered_regex({input.regex()})}},
               {figure_named("", numbered(plain))}},
              {"The loops", {listing(lines)}, {part_figure("regex-subsequence", 0, input)}}};
  if (input.has("text")) steps.push_back(search_step(search_of(input), input.word("text")));
  return steps;
}

}  // namespace

Construction regex_subsequence_entry() {
  return {
      .id = "regex-subsequence",
      .signature = {{"regex", Expression{}}, {"text", Word{}, Presence::Optional}},
      .solve =
          [](const Input& in) {
            return with_ends(automaton_data(automaton_for(in)), search_of(in), in);
          },
      .generate = regex_alone,
      .parts = {{.function = function,
                 .title = "the NFA",
                 .call = call_with_alphabet,
                 .given = with_positions,
                 .read = read_nfa,
                 .expected = automaton_for,
                 .judge = same_cells}},
      .mistakes =
          {
              {"waits-on-everything", "letting a state wait on the one symbol that it wants",
               "Such a state gains nothing by letting that symbol go by.",
               waiting_on(on_everything)},
              {"loop-without-way-out", "letting a state wait that has no way out",
               "Nothing is left for it to wait for, and its match has ended.",
               waiting_on(also_at_dead_ends)},
              {"start-like-the-others", "treating the start like any other state",
               "A new match may begin at every position, also after one has begun.",
               waiting_on(start_as_any)},
              {"edges-counted-not-symbols", "counting a state's edges instead of their symbols",
               "Two edges that read the same symbol can both be taken at once.",
               waiting_on(by_edges)},
          },
      .paper =
          {saying(
               "Build the NFA that searches for this regex as a subsequence: its position "
               "automaton, with the loops on which its states wait. Put * before each final state. "
               "Write several states as {1,2}, and - for none."),
           {cells_question(function, 1)},
           [](const Input& in) { return length(positions_of(in.regex()).symbols); },
           "positions",
           {4, 5},
           with_positions},
      .steps = steps,
      .solution =
          [](const Input& in) {
            return answers_with_ends("regex-subsequence", search_of(in), in);
          }};
}

}  // namespace trellis::grader
