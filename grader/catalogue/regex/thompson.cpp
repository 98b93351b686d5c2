#include "trellis/regex/thompson.hpp"
#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "paper/automaton_questions.hpp"
#include "trellis/regex/length.hpp"

namespace trellis::grader {
namespace {

using Kind = Regex::Kind;
constexpr const char* function = "thompson";

Automaton automaton_for(const Input& input) {
  return numbered(thompson(input.regex(), input.alphabet()));
}

std::string broken_bound(const Input& input, const Automaton& /*right*/, const Automaton& given) {
  const Nfa& nfa = given.nfa;
  if (nfa.finals.size() > 1)
    return fmt::format("Your automaton has {} final states, and should have one.",
                       nfa.finals.size());
  for (State state = 0; state < nfa.size(); ++state) {
    std::size_t edges = nfa.epsilon[state].size();
    for (const auto& [symbol, targets] : nfa.next[state]) edges += targets.size();
    if (edges > 2)
      return fmt::format("Your state {} has {} edges out of it, and may have two.",
                         given.names[state], edges);
    if (edges > 0 && nfa.finals.contains(state))
      return fmt::format("Your final state {} has an edge out of it.", given.names[state]);
  }
  return excess_states(given, 2 * regex_length(input.regex()));
}

std::vector<Symptom> reading_as(Regex (*change)(const Regex&)) {
  return {{function,
           [=](const Input& input) {
             const Regex regex = rewritten(input.regex(), change);
             if (regex.size() > 10'000) throw LimitExceeded("the mistake's automaton is too large");
             return numbered(thompson(regex, input.alphabet()));
           },
           same_words}};
}

// The textbook's form, but that a star only adds two edges. Returns the entry and the exit.
std::pair<State, State> add_with_bare_stars(Nfa& nfa, const Regex& regex) {
  if (regex.kind() == Kind::Star) {
    const auto [entry, exit] = add_with_bare_stars(nfa, regex.inside());
    nfa.epsilon[entry].insert(exit);
    nfa.epsilon[exit].insert(entry);
    return {entry, exit};
  }
  if (regex.kind() == Kind::Concat) {
    const auto left = add_with_bare_stars(nfa, regex.left());
    const auto right = add_with_bare_stars(nfa, regex.right());
    nfa.epsilon[left.second].insert(right.first);
    return {left.first, right.second};
  }
  const State entry = nfa.add_state();
  const State exit = nfa.add_state();
  if (regex.kind() == Kind::Literal) nfa.next[entry][regex.symbol()] = {exit};
  if (regex.kind() == Kind::Epsilon) nfa.epsilon[entry] = {exit};
  for (const Regex& term : regex.kind() == Kind::Union ? std::vector{regex.left(), regex.right()}
                                                       : std::vector<Regex>{}) {
    const auto [first, last] = add_with_bare_stars(nfa, term);
    nfa.epsilon[entry].insert(first);
    nfa.epsilon[last].insert(exit);
  }
  return {entry, exit};
}

Answer with_bare_stars(const Input& input) {
  Nfa nfa = blank_nfa(input.alphabet(), 0);
  const auto [entry, exit] = add_with_bare_stars(nfa, input.regex());
  nfa.start = entry;
  nfa.finals = {exit};
  return numbered(nfa);
}

Steps steps(const Input& input) {
  static const Strings rules{
      "For ∅, no edge leads from the entry to the exit.",
      "For ε, an ε-edge leads from the entry to the exit.",
      "For a symbol, an edge that reads it leads from the entry to the exit.",
      "A new entry chooses between the two operands, and both lead to a new exit.",
      "The exit of the first operand is the entry of the second.",
      ("A new entry leads into the operand or past it. From its end, one ε-edge goes round again, "
       "and one to a new exit.")};
  Steps steps;
  std::set<std::string> done;
  for (const Subtree& part : subtrees_of(input.regex())) {
    const std::string text = regex_phrase(part.regex);
    if (!done.insert(text).second) continue;
    steps.push_back({"The automaton of " + text,
                     {Paragraph{rules[static_cast<int>(part.regex.kind())]}},
                     {figure_named("", numbered(thompson(part.regex, input.alphabet())))}});
  }
  return steps;
}

}  // namespace

Construction thompson_entry() {
  return {.id = "thompson",
          .signature = regex_input(),
          .solve = [](const Input& in) { return automaton_data(automaton_for(in)); },
          .generate = regex_alone,
          .parts = {{.function = function,
                     .title = "the ε-NFA",
                     .call = call_with_alphabet,
                     .read = read_nfa,
                     .expected = automaton_for,
                     .judge = same_words_and<broken_bound>}},
          .mistakes =
              {
                  {"star-cannot-skip", "having no way past a star",
                   "E* also matches with no round of E at all.", reading_as(star_as_plus)},
                  {"star-cannot-repeat", "having no way back into a star",
                   "After one round of E, another may follow.", reading_as(star_as_option)},
                  {"star-without-new-states",
                   "building a star on the entry and the exit of its operand",
                   "Those two may have edges of their own by now, and a path can then leave a "
                   "round half done. Try (a*b)*.",
                   {{function, with_bare_stars, same_words}}},
                  {"empty-set-as-epsilon", "treating ∅ like ε", "ε has one word, and ∅ has none.",
                   reading_as([](const Regex& regex) {
                     return regex.kind() == Kind::EmptySet ? Regex::epsilon() : regex;
                   })},
              },
          .paper = {saying(std::string(
                               "Build Thompson's ε-NFA of this regex: at most 2·d(E) states, at "
                               "most two edges out of each, and one final state, with none. ") +
                           how_to_write_an_nfa),
                    {automaton_question(function, 1, {.rule = broken_bound})},
                    [](const Input& in) {
                      return numbered_regex({in.regex()}).find("∅") != std::string::npos
                                 ? 0
                                 : automaton_for(in).nfa.size();
                    },
                    "states",
                    {9, 12}},
          .steps = steps};
}

}  // namespace trellis::grader
