#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/thompson/entry.hpp"
#include "judges/automata.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader::thompson_entry {
namespace {

using Kind = Regex::Kind;

std::vector<Symptom> reading_as(Regex (*change)(const Regex&)) {
  const auto model = [=](const Input& input) {
    const Regex regex = rewritten(input.regex(), change);
    // Each star that becomes EE* doubles what is under it.
    if (regex.size() > 10'000) throw LimitExceeded("the mistake's automaton is too large");
    return numbered(thompson(regex, input.alphabet()));
  };
  return {{&nfa_part, model, same_words}};
}

Regex empty_set_as_epsilon(const Regex& regex) {
  return regex.kind() == Kind::EmptySet ? Regex::epsilon() : regex;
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

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      star_cannot_skip(reading_as(star_as_plus)),
      {"star-cannot-repeat", "having no way back into a star",
       "After one round of E, another may follow.", reading_as(star_as_option)},
      {"star-without-new-states",
       "building a star on the entry and the exit of its operand",
       "Those two may have edges of their own by now, and a path can then leave a "
       "round half done. Try (a*b)*.",
       {{&nfa_part, with_bare_stars, same_words}}},
      {"empty-set-as-epsilon", "treating ∅ like ε", "ε has one word, and ∅ has none.",
       reading_as(empty_set_as_epsilon)},
  };
}

}  // namespace trellis::grader::thompson_entry
