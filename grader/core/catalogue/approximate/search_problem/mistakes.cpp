#include "catalogue/answers.hpp"
#include "catalogue/approximate/search_problem/entry.hpp"
#include "trellis/automata/language_operations.hpp"
#include "trellis/automata/simulation.hpp"

namespace trellis::grader::search_problem_entry {
namespace {

// The steps, with the places where they go wrong.
struct Variant {
  bool may_skip_question_marks = false;
  bool heeds_length = true;
  bool transposes = true;
  bool may_trail = false;
  bool has_gaps = true;

  [[nodiscard]] Nfa importance(const Nfa& nfa) const {
    Nfa result = dont_care(nfa);
    for (State state = 0; may_skip_question_marks && state < nfa.size(); ++state) {
      if (nfa.next[state].contains('?')) result.epsilon[state] = nfa.next[state].at('?');
    }
    return result;
  }

  [[nodiscard]] Nfa integrity(const Problem& problem, const SearchItem& item) const {
    return at_least(problem.nature == 'Q' ? subsequences(item.nfa) : factors(item.nfa),
                    heeds_length ? item.min_length : 1);
  }

  [[nodiscard]] Nfa matching(const Problem& problem, const SearchItem& item) const {
    return within_distance(
        item.nfa,
        problem.matching == 'G' && !transposes ? Metric::Levenshtein : problem.metric().value(),
        item.k);
  }

  [[nodiscard]] Nfa nature(const Nfa& nfa) const {
    Nfa result = scattered(nfa);
    for (const State state : may_trail ? StateSet(result.finals) : StateSet{})
      result.finals.insert(*result.epsilon[state].begin());
    return result;
  }

  [[nodiscard]] Matches search(const Input& input) const {
    const Problem& problem = problem_of(input);
    std::vector<Nfa> occurrences;
    for (SearchItem item : items_with_other(input)) {
      if (problem.importance == 'D') item.nfa = importance(item.nfa);
      if (problem.integrity == 'S') item.nfa = integrity(problem, item);
      if (problem.matching != 'E') item.nfa = matching(problem, item);
      occurrences.push_back(problem.nature == 'Q' ? nature(item.nfa) : at_least(item.nfa, 1));
      if (!has_gaps && occurrences.size() == 2)
        occurrences = {concatenation(occurrences[0], occurrences[1])};
    }
    return as_matches(accepted_prefixes(in_sequence(occurrences), input.word("text")));
  }
};

Symptom search_by(Variant variant) {
  return {&searching_part, [=](const Input& in) { return variant.search(in); }};
}

// One for each part.
std::vector<Symptom> answers_by(Variant variant) {
  const auto importance = [=](const Input& in) {
    return numbered(variant.importance(first_item(in).nfa));
  };
  const auto integrity = [=](const Input& in) {
    return numbered(variant.integrity(problem_of(in), first_item(in)));
  };
  const auto matching = [=](const Input& in) {
    return numbered(variant.matching(problem_of(in), first_item(in)));
  };
  const auto nature = [=](const Input& in) { return numbered(variant.nature(first_item(in).nfa)); };
  return {{&dont_care_part, importance},   {&factors_part, integrity},
          {&subsequences_part, integrity}, {&within_distance_part, matching},
          {&scattered_part, nature},       search_by(variant)};
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"question-mark-optional", "letting ? stand for nothing too",
       "It stands for exactly one symbol.", answers_by({.may_skip_question_marks = true})},
      {"min-length-ignored", "accepting parts of any length",
       "The automaton has to count the symbols that it has read, up to min_length.",
       answers_by({.heeds_length = false})},
      {"no-transposition", "treating G like D",
       "Under G, two symbols in swapped order are one error.", answers_by({.transposes = false})},
      {"trailing-symbols-allowed", "letting a scattered occurrence go on after its last symbol",
       "It ends with that symbol. A state in which the automaton waits cannot be final.",
       answers_by({.may_trail = true})},
      {"items-adjacent",
       "allowing nothing between the items of a sequence",
       "They have to come in order, but need not touch.",
       {search_by({.has_gaps = false})}},
  };
}

}  // namespace trellis::grader::search_problem_entry
