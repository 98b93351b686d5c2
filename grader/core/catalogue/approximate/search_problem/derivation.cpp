#include <fmt/format.h>

#include "catalogue/answers.hpp"
#include "catalogue/approximate/search_problem/entry.hpp"
#include "catalogue/derivation.hpp"

namespace trellis::grader::search_problem_entry {
namespace {

constexpr int most_states_shown = 16;

// `automata` are those of the items as this letter leaves them, or the one for all of them.
Step letter_step(const char* question, char letter, const std::string& meaning,
                 const std::vector<Nfa>& automata) {
  Step step{fmt::format("The {}: {}", question, letter), {Paragraph{meaning}}, {}};
  for (std::size_t item = 0; item < automata.size(); ++item) {
    const Nfa& nfa = automata[item];
    if (nfa.size() <= most_states_shown) {
      step.state.push_back(figure_named("", numbered(nfa)));
    } else {
      const std::string whose = automata.size() > 1 ? fmt::format("Item {}", item + 1) : "That";
      step.reasoning.emplace_back(
          Paragraph{fmt::format("{} takes an NFA of {} states.", whose, nfa.size())});
    }
  }
  return step;
}

std::vector<Nfa> automata_after(Nfa Stages::*stage, const std::vector<Stages>& items) {
  std::vector<Nfa> automata;
  automata.reserve(items.size());
  for (const Stages& item : items) automata.push_back(item.*stage);
  return automata;
}

}  // namespace

Meanings meanings_of(const Problem& problem) {
  static const std::map<char, std::string> numbers{{'O', "One pattern is sought."},
                                                   {'F', "Any of a set of patterns is sought."},
                                                   {'I', "Any word of a regex is sought."}};
  static const std::map<char, std::string> matchings{
      {'E', "No error is allowed."},
      {'R', "Up to k replacements are allowed."},
      {'D', "Up to k deletions, insertions and replacements are allowed."},
      {'G',
       "Up to k deletions, insertions, replacements and transpositions are allowed, but no two on "
       "one symbol."}};
  const std::string part = problem.nature == 'Q' ? "subsequence" : "factor";
  return {
      .number = numbers.at(problem.number),
      .importance = problem.importance == 'D' ? "A ? in it stands for any one symbol."
                                              : "Every symbol of it counts.",
      .integrity = problem.integrity == 'S'
                       ? fmt::format("Any {} of it with at least min_length symbols will do.", part)
                       : "All of it has to occur.",
      .matching = matchings.at(problem.matching),
      .nature = fmt::format(
          "An occurrence is a non-empty {} of the text, and ends with its last symbol.", part),
      .instances = problem.instances == 'S'
                       ? "The items have to occur in order and without overlap, and "
                         "the last one's end is reported."
                       : "It may begin anywhere."};
}

Figure outcome(const Input& input) {
  if (report_of(input) == Report::Any)
    return {
        .caption = "the search",
        .rows = {{{ends_of(input).empty() ? "no, there is no match" : "yes, there is a match"}}}};
  return figure_named("the search", as_matches(ends_of(input)));
}

// The letters come in the order in which they are applied, which is not that of the code.
Derivation derivation(const Input& input) {
  const Problem& problem = problem_of(input);
  const Meanings meaning = meanings_of(problem);
  std::vector<Nfa> sought;
  std::vector<Stages> stages;
  for (const SearchItem& item : items_with_other(input)) {
    sought.push_back(item.nfa);
    stages.push_back(stages_of(problem, item));
  }
  return {letter_step("number", problem.number, meaning.number, sought),
          letter_step("importance", problem.importance, meaning.importance,
                      automata_after(&Stages::importance, stages)),
          letter_step("integrity", problem.integrity, meaning.integrity,
                      automata_after(&Stages::integrity, stages)),
          letter_step("matching", problem.matching, meaning.matching,
                      automata_after(&Stages::matching, stages)),
          letter_step("nature", problem.nature, meaning.nature,
                      automata_after(&Stages::nature, stages)),
          letter_step("instances", problem.instances, meaning.instances, {nfa_of(input)}),
          {"The run",
           {Paragraph{"A match ends wherever a final state of that NFA is active."}},
           {outcome(input)}}};
}

}  // namespace trellis::grader::search_problem_entry
