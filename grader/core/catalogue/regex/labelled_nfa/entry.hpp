// The NFA with labels on its vertices, and its run on a word by the step F(S, l).
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::labelled_nfa_entry {

Construction construction();

// entry.cpp
Input word_input(const Expression& expression = {}, const Word& word = {});

// parts.cpp
extern const Part graph_part;
extern const Part steps_part;
extern const Part matches_part;
using StepOver = StateSet (*)(const LabelledNfa& graph, const StateSet& from, Symbol label);
LabelledNfa graph_of(const Input& input);
// The word's symbols, and then the end marker.
Word labels_of(const Input& input);
// {start}, and then one for each label.
std::vector<StateSet> sets_of(const Input& input, StepOver step = step_over);
// What `step` makes of each right set and the label that comes next.
Table steps_table(const Input& input, StepOver step);
Scalar matches_answer(bool is_match);
// The vertices labelled `label` that `from` leads to, through at most `longest` unlabelled ones.
StateSet labelled_within(const LabelledNfa& graph, StateSet from, Symbol label, int longest);
// The same through any number of them.
StateSet labelled_ahead(const LabelledNfa& graph, const StateSet& from, Symbol label);

// wire.cpp
void call_steps(const Input& input, Request& request);
void call_matches(const Input& input, Request& request);
Answer read_graph(const Input& input, Reply& reply);
// What those two calls send, as the student is shown it.
SideBySide graph_and_sets(const Input& input);
SideBySide graph_and_word(const Input& input);

// cases.cpp
Input generate(Random& random, Group group, int number);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::labelled_nfa_entry
