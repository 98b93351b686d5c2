#include "catalogue/regex/glushkov/entry.hpp"

namespace trellis::grader::glushkov_entry {
namespace {

using Kind = Regex::Kind;

// The rules for first, last and follow, each of which a student may get wrong.
struct PositionRules {
  bool first_looks_past = true;  // a nullable factor
  bool last_looks_past = true;
  bool star_follows = true;

  // The positions are numbered on from those in `all`, whose first and last become the regex's.
  void walk(const Regex& regex, Positions& all) const {
    if (regex.kind() == Kind::Star) {
      walk(regex.inside(), all);
      for (const int p : star_follows ? all.last : StateSet{})
        all.follow[p].insert(all.first.begin(), all.first.end());
    } else if (regex.kind() == Kind::Union || regex.kind() == Kind::Concat) {
      walk_both(regex, all);
    } else if (regex.kind() == Kind::Literal) {
      all.symbols += regex.symbol();
      all.first = all.last = {length(all.symbols)};
      all.follow[length(all.symbols)] = {};
    } else {
      all.first = all.last = {};
    }
  }

  void walk_both(const Regex& regex, Positions& all) const {
    const bool is_union = regex.kind() == Kind::Union;
    walk(regex.left(), all);
    StateSet first = all.first;
    StateSet last = all.last;
    walk(regex.right(), all);
    for (const int p : is_union ? StateSet{} : last)
      all.follow[p].insert(all.first.begin(), all.first.end());
    if (is_union || (first_looks_past && regex.left().nullable())) first.merge(all.first);
    if (is_union || (last_looks_past && regex.right().nullable())) all.last.merge(last);
    all.first = first;
  }
};

// A wrong rule shows in every part.
std::vector<Symptom> with_rules(PositionRules rules) {
  const auto positions = [=](const Input& input) {
    Positions all;
    all.nullable = input.regex().nullable();
    rules.walk(input.regex(), all);
    return all;
  };
  return {{&first_part, [=](const Input& in) { return first_list(positions(in)); }},
          {&last_part, [=](const Input& in) { return last_list(positions(in)); }},
          {&follow_part, [=](const Input& in) { return follow_table(positions(in)); }},
          {&automaton_part, [=](const Input& in) { return automaton_from(positions(in), in); }}};
}

Answer start_not_final(const Input& input) {
  Nfa nfa = position_automaton(positions_of(input.regex()), input.alphabet());
  nfa.finals.erase(0);
  return numbered(nfa);
}

Answer labelled_by_source(const Input& input) {
  const Positions positions = positions_of(input.regex());
  Nfa nfa = position_automaton(positions, input.alphabet());
  for (const auto& [p, after] : positions.follow) nfa.next[p] = {{positions.symbols[p - 1], after}};
  return numbered(nfa);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"first-ignores-nullable", "letting EF begin only as E does",
       "If E can match the empty word, a word of EF may begin in F.",
       with_rules({.first_looks_past = false})},
      {"last-ignores-nullable", "letting EF end only as F does",
       "If F can match the empty word, a word of EF may end in E.",
       with_rules({.last_looks_past = false})},
      {"star-without-follow", "adding no pairs for a star",
       "When one round of E* ends, the next may begin.", with_rules({.star_follows = false})},
      {"start-never-final",
       "never making state 0 final",
       "The empty word ends at no position, and may still be in the language.",
       {{&automaton_part, start_not_final}}},
      {"edge-labelled-by-source",
       "putting on an edge the symbol of the state that it leaves",
       "State p means that position p has been read already.",
       {{&automaton_part, labelled_by_source}}},
  };
}

}  // namespace trellis::grader::glushkov_entry
