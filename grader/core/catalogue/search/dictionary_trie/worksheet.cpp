#include "catalogue/search/dictionary_trie/entry.hpp"
#include "judges/automata.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader::dictionary_trie_entry {
namespace {

// On paper the language is marked too, and a wrong final state would cost twice.
std::string is_no_trie(const Input& /*input*/, const Automaton& right, const Automaton& given) {
  const std::string fault = tree_fault(given);
  return fault.empty() ? excess_states(given, right.nfa.size()) : fault;
}

// Some prefix has to be shared.
int states_to_draw(const Input& input) {
  const int states = nfa_of(input).size();
  return states + 2 > size_of(input.patterns()) ? 0 : states;
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Build the search NFA of this dictionary, with one state for each prefix of a word. ";
  return {.instructions = saying(task + how_to_write_an_nfa),
          .questions = {automaton_question(nfa_part, 1,
                                           {.kind = AutomatonClass::Nfa, .rule = is_no_trie})},
          .size = states_to_draw,
          .size_unit = "states",
          .usual_size = {7, 10}};
}

}  // namespace trellis::grader::dictionary_trie_entry
