#include <algorithm>

#include "catalogue/automata/nfa_run/entry.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader::nfa_run_entry {
namespace {

// The run, with the places where it goes wrong.
struct Variant {
  bool closes_start = true;
  bool closes_move = true;
  bool keeps_old = false;

  [[nodiscard]] std::vector<StateSet> run(const Input& input) const {
    const Nfa& nfa = input.automaton().nfa;
    std::vector<StateSet> sets{closes_start ? epsilon_closure(nfa, nfa.start)
                                            : StateSet{nfa.start}};
    for (const Symbol symbol : input.word("word")) {
      StateSet next = successors(nfa, sets.back(), symbol);
      if (keeps_old) next.insert(sets.back().begin(), sets.back().end());
      sets.push_back(closes_move ? epsilon_closure_of_set(nfa, next) : next);
    }
    return sets;
  }
};

std::vector<Symptom> run_with(Variant variant) {
  return {{&sets_part, [=](const Input& in) { return sets_table(in, variant.run(in)); }},
          {&accepts_part, [=](const Input& in) {
             return accepts_answer(any_final(in.automaton().nfa, variant.run(in).back()));
           }}};
}

Answer accepts_if_all(const Input& input) {
  const StateSet last = sets_of(input).back();
  return accepts_answer(!last.empty() && std::ranges::includes(input.automaton().nfa.finals, last));
}

Answer accepts_on_the_way(const Input& input) {
  return accepts_answer(std::ranges::any_of(
      sets_of(input), [&](const StateSet& set) { return any_final(input.automaton().nfa, set); }));
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"start-not-closed", "not closing the start state under ε",
       "Before the first symbol is read, where can the NFA be already?",
       run_with({.closes_start = false})},
      {"move-not-closed", "not closing the set under ε after a symbol",
       "After reading a symbol, the NFA may go on along ε-edges before it reads the next.",
       run_with({.closes_move = false})},
      {"old-states-kept", "keeping the states from before a symbol",
       "A symbol has to be read. A state with no edge for it drops out of the set.",
       run_with({.keeps_old = true})},
      {"accepts-if-all",
       "accepting only if all the last states are final",
       "An NFA accepts a word as soon as one of its runs does.",
       {{&accepts_part, accepts_if_all}}},
      {"accepts-on-the-way",
       "accepting as soon as a final state turns up",
       "A final state on the way means that a prefix is accepted. The question is about "
       "the whole word.",
       {{&accepts_part, accepts_on_the_way}}},
  };
}

}  // namespace trellis::grader::nfa_run_entry
