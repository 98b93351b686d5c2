#include "trellis/automata/language_operations.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/automaton_questions.hpp"
#include "trellis/automata/reachability.hpp"

namespace trellis::grader {
namespace {

enum Operation { Union, Concatenation, Star, Reversal };

const Strings& names() {
  static const Strings names{"union", "concatenation", "star", "reversal"};
  return names;
}

Operation operation_of(const Input& input) {
  return static_cast<Operation>(input.get<Choice>("operation").index);
}

const Nfa& a_of(const Input& input) { return input.automaton("a").nfa; }

void settle(Input& input) {
  const bool needs_two = operation_of(input) <= Concatenation;
  if (needs_two == input.has("b")) return;
  throw Objection{"operation", needs_two ? "this operation takes two automata; give 'b' too"
                                         : "this operation takes one automaton; leave 'b' out"};
}

Automaton result_of(const Input& input) {
  const Nfa& a = a_of(input);
  switch (operation_of(input)) {
    case Union:
      return numbered(union_of(a, input.automaton("b").nfa));
    case Concatenation:
      return numbered(concatenation(a, input.automaton("b").nfa));
    case Star:
      return numbered(star(a));
    default:
      return numbered(reversal(a));
  }
}

Nfa operand(Random& random, Group group, int number) {
  if (group == Group::Edge && number % 12 != 11) return automaton_case(random, group, number, 0);
  const Word alphabet = random.percent(85) ? U"ab" : U"bc";
  const int states = group == Group::Large ? random.between(8, 12) : random.between(2, 4);
  Nfa nfa = random_nfa(random, alphabet,
                       {states, random.between(states - 1, states + 2), random.below(2)});
  if (nfa.finals.empty()) nfa.finals = {states - 1};
  return random.percent(50) ? shuffled(random, nfa) : nfa;
}

Input generate(Random& random, Group group, int number) {
  const Input input{{"operation", Choice{names(), static_cast<std::size_t>(number % 4)}},
                    {"a", numbered(operand(random, group, number / 4))}};
  return number % 4 > Concatenation
             ? input
             : input.with({"b", numbered(operand(random, group, number / 4 + 5))});
}

template <Operation operation>
Part part() {
  return {.function = "nfa_" + names()[operation],
          .title = "the " + names()[operation],
          .uses = {"a", "b"},
          .read = read_nfa,
          .expected = result_of,
          .judge = same_words,
          .applies = [](const Input& in) { return operation_of(in) == operation; }};
}

// `change` makes the mistake in the right result.
std::vector<Symptom> but(Operation operation, void (*change)(const Input&, Nfa&)) {
  return {{"nfa_" + names()[operation], [=](const Input& input) {
             Nfa nfa = result_of(input).nfa;
             change(input, nfa);
             return numbered(nfa);
           }}};
}

void start_in_a(const Input& input, Nfa& nfa) {
  nfa.start = 1 + a_of(input).start;
  nfa.epsilon[nfa.start].insert(*nfa.epsilon[0].rbegin());
}

void loop_back(const Input& input, Nfa& nfa) {
  nfa = a_of(input);
  for (const State state : nfa.finals) nfa.epsilon[state].insert(nfa.start);
}

void loop_back_to_final_start(const Input& input, Nfa& nfa) {
  loop_back(input, nfa);
  nfa.finals.insert(nfa.start);
}

void keep_finals(const Input& input, Nfa& nfa) {
  nfa.finals.insert(a_of(input).finals.begin(), a_of(input).finals.end());
}

void keep_epsilon(const Input& input, Nfa& nfa) {
  std::ranges::copy(a_of(input).epsilon, nfa.epsilon.begin());
}

void start_in_one_final(const Input& /*input*/, Nfa& nfa) {
  if (StateSet& finals = nfa.epsilon[nfa.start]; !finals.empty()) finals = {*finals.begin()};
}

Steps steps(const Input& input) {
  static const Strings joining{
      "The new start state 0 has an ε-edge to the start of each copy. The final states of both "
      "stay final.",
      "Each final state of a gets an ε-edge to the start of b, and is final no more.",
      "The new start state 0 is the only final one. An ε-edge leads from it to the old start, and "
      "one from each old final state back to it. "
      "To make the old start final would be wrong, since an edge may return there in the middle of "
      "a word.",
      "Every edge is turned round, and the old start is the only final state. A new start has an "
      "ε-edge to each old final state."};
  const Operation operation = operation_of(input);
  State next = operation == Union || operation == Star ? 1 : 0;
  Strings lines;
  for (const char* key : {"a", "b"}) {
    if (!input.has(key)) continue;
    for (const std::string& name : input.automaton(key).names)
      lines.push_back(fmt::format("state {} of {} becomes {}", name, key, next++));
  }
  require_few_steps(lines.size());
  return {{"The states", {listing(lines)}, {}},
          {"The edges",
           {Paragraph{joining[operation]}},
           {part_figure("language-operations", operation, input)}}};
}

Paper paper() {
  const auto instructions = [](const Input& input) {
    return fmt::format(
        "Build an NFA, with or without ε-edges, for the {} of {}. {}", input.choice("operation"),
        input.has("b") ? "these two languages" : "this language", how_to_write_an_nfa);
  };
  const auto states = [](const Input& input) {
    const Automaton result = result_of(input);
    const bool is_dull = repeats_the_input(input, result) ||
                         std::ssize(useful_states(result.nfa)) < result.nfa.size();
    return is_dull ? 0 : result.nfa.size();
  };
  std::vector<Question> questions;
  for (const std::string& name : names())
    questions.push_back(automaton_question("nfa_" + name, 1, {.is_no_work = repeats_the_input}));
  return {.instructions = instructions,
          .questions = questions,
          .size = states,
          .size_unit = "states of the result",
          .usual_size = {5, 6},
          .has_kinds = true};
}

}  // namespace

Construction language_operations_entry() {
  return {
      .id = "language-operations",
      .signature = Input{{"operation", Choice{names()}},
                         {"a", Automaton{}},
                         {"b", Automaton{}, Presence::Optional}}
                       .settled_by(settle),
      .solve = [](const Input& in) { return automaton_data(result_of(in)); },
      .generate = generate,
      .parts = {part<Union>(), part<Concatenation>(), part<Star>(), part<Reversal>()},
      .mistakes =
          {
              {"union-without-new-start", "joining the two at the start state of a",
               "An edge may lead back to that state in the middle of a word. What can the "
               "automaton do then?",
               but(Union, start_in_a)},
              {"concatenation-keeps-finals", "keeping the final states of a",
               "After a word of a, one of b still has to come.", but(Concatenation, keep_finals)},
              {"star-without-new-start", "making the old start state final",
               "An edge may lead back to that state in the middle of a word, which is then "
               "accepted too.",
               but(Star, loop_back_to_final_start)},
              {"star-without-empty-word", "asking for at least one round",
               "The star also allows no round at all.", but(Star, loop_back)},
              {"reversal-keeps-epsilon", "not turning the ε-edges round",
               "A path is walked backwards, with every edge that is on it.",
               but(Reversal, keep_epsilon)},
              {"reversal-of-one-final", "starting from just one of the old final states",
               "A word may have ended in any of them, but an automaton has one start state.",
               but(Reversal, start_in_one_final)},
          },
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
