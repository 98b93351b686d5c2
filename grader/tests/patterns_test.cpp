// Functions that are wrong in a known way stand in for programs, so nothing is compiled.
#include <fmt/format.h>

#include "formats/json.hpp"
#include "marking/assessment.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

using Spoil = std::function<void(const Input&, Answer&)>;

struct Spoilt {
  Suite suite;
  const PartCases* part = nullptr;
  PartResult result{};
  std::string feedback{};
};

std::unique_ptr<Spoilt> spoilt(const std::string& exercise, const std::string& function,
                               const Spoil& spoil) {
  Task task = practice_task(construction_named(exercise));
  task.exercise.groups[static_cast<int>(Group::Large)].cases = 0;
  std::erase_if(task.exercise.parts,
                [&](const WeightedPart& each) { return each.part->function != function; });
  auto made =
      std::make_unique<Spoilt>(Spoilt{prepare_suite(task, generate_cases(task.exercise, "tests"))});
  made->part = made->suite.parts.data();
  const Solver solver{[&](const Part& part, const PreparedCase& test, bool) {
    Answer answer = test.expected;
    spoil(test.input, answer);
    return outcome_of(part, test, answer);
  }};
  made->result = Assessor(made->suite, solver).assess(*made->part).result;
  made->feedback = feedback_of({.id = "", .exercise = "", .parts = {made->result}});
  return made;
}

void drop_matches(Answer& answer, const std::function<bool(const Match&)>& is_dropped) {
  std::erase_if(std::get<Matches>(answer).all, is_dropped);
}

const Symptom& symptom_named(const std::string& exercise, const std::string& name,
                             const std::string& function) {
  const auto& mistakes = construction_named(exercise).mistakes;
  return *std::ranges::find_if(
      std::ranges::find(mistakes, name, &Mistake::name)->symptoms,
      [&](const Symptom& each) { return each.part->function == function; });
}

TEST(Patterns, AFeatureThatPartsTheCasesIsToldWithTheRightCounts) {
  // By following ε-edges from each state for as many steps as there are states.
  const auto has_cycle = [](const Input& input) {
    const Nfa& nfa = input.automaton().nfa;
    StateSet ends;
    for (State state = 0; state < nfa.size(); ++state) ends.insert(state);
    for (int step = 0; step < nfa.size(); ++step) {
      for (const State state : std::exchange(ends, {}))
        ends.insert(nfa.epsilon[state].begin(), nfa.epsilon[state].end());
    }
    return !ends.empty();
  };
  const auto made =
      spoilt("epsilon-closure", "epsilon_closure", [&](const Input& input, Answer& answer) {
        if (has_cycle(input))
          std::get<Table>(answer).rows[0].cells[0] = set_item(input.automaton(), {});
      });
  const auto failing = std::ranges::count_if(made->part->cases, has_cycle, &PreparedCase::input);
  EXPECT_THAT(made->feedback,
              HasSubstr(fmt::format(
                  "All {} cases that fail have an ε-cycle; none of the {} that pass does.", failing,
                  std::ssize(made->part->cases) - failing)));
  EXPECT_THAT(made->feedback,
              HasSubstr("only the first row is wrong; every wrong entry has no members at all."));
}

TEST(Patterns, FailuresAtRandomShareNoFeature) {
  for (const auto& [exercise, function] :
       std::map<std::string, std::string>{{"regex-search", "regex_ends"},
                                          {"lazy-dfa", "lazy_ends"},
                                          {"aho-corasick", "ac_matches"}}) {
    const auto made = spoilt(exercise, function, [](const Input& input, Answer& answer) {
      if (Random{to_json(input.data())}.percent(15))
        std::get<Matches>(answer).all.push_back({999, U"a"});
    });
    EXPECT_THAT(made->feedback, Not(HasSubstr(" cases that "))) << made->feedback;
  }
}

TEST(Patterns, RelationsBetweenTheAnswersAreTold) {
  const std::vector<std::tuple<std::string, std::string, Spoil, std::string>> rows{
      {"levenshtein", "levenshtein_distance",
       [](const Input&, Answer& answer) {
         auto& value = std::get<Scalar>(answer).value;
         value = *value.number() - 1;
       },
       "yours is too small by exactly 1."},
      {"kmp", "kmp_ends",
       [](const Input&, Answer& answer) {
         drop_matches(answer, [](const Match& match) { return match.end % 3 == 0; });
       },
       "you only miss matches, and never add one."},
      {"kmp", "kmp_ends",
       [](const Input&, Answer& answer) {
         auto& all = std::get<Matches>(answer).all;
         all.resize(std::min<std::size_t>(all.size(), 1));
       },
       "the first of the matches is right, and all later ones are missing"},
      {"horspool", "horspool_search",
       [](const Input&, Answer& answer) {
         auto& [windows, matches] = std::get<Search>(answer);
         if (!matches.empty())
           std::erase_if(windows, [end = matches[0].end](int window) { return window > end; });
       },
       "the windows are right up to the first match, and not after it"},
      {"subset-construction", "determinize",
       [](const Input&, Answer& answer) {
         Dfa& dfa = std::get<SubsetDfa>(answer).dfa;
         dfa.set_final(dfa.start(), false);
       },
       "your automaton is right but for its final states"},
      {"thompson", "thompson",
       [](const Input&, Answer& answer) {
         Nfa& nfa = std::get<Automaton>(answer).nfa;
         nfa.start = nfa.size() - 1;
       },
       "another start state would make the language right"}};
  for (const auto& [exercise, function, spoil, clause] : rows)
    EXPECT_THAT(spoilt(exercise, function, spoil)->feedback, HasSubstr(clause));
}

TEST(Patterns, AnExampleHasPlainLettersAndItsStepOfTheDerivation) {
  const auto made = spoilt("kmp", "borders", [](const Input& input, Answer& answer) {
    Items& items = std::get<List>(answer).items;
    if (alphabet_of(input.word("pattern")).size() > 1 && items.back() == Item(1)) items.back() = 0;
  });
  EXPECT_THAT(to_json(made->result.smallest_inputs.at(0)), testing::ContainsRegex("\"(aba|bab)\""));
  EXPECT_THAT(made->feedback,
              testing::ContainsRegex("» border.2., on [ab]: 0 is extended, giving 1"));
}

// Each is wrong on the inputs where it alone shows. Where both do, the answer is neither's.
TEST(TwoMistakes, AreBothNamedUnlessThereIsAThird) {
  const std::string function = "horspool_search";
  const Model jumps = symptom_named("horspool", "overlaps-missed", function).model;
  const auto named = [&](bool has_third) {
    Strings names;
    const auto made = spoilt("horspool", function, [&](const Input& input, Answer& answer) {
      answer = jumps(input);
      auto& [windows, matches] = std::get<Search>(answer);
      const int last = length(input.word("text"));
      std::erase(windows, last);
      std::erase_if(matches, [&](const Match& match) { return match.end == last; });
      if (has_third && last % 5 == 0) windows.push_back(last + 7);
    });
    for (const NamedMistake& mistake : made->result.mistakes()) names.push_back(mistake.name);
    return names;
  };
  EXPECT_THAT(named(false),
              testing::UnorderedElementsAre("last-window-skipped", "overlaps-missed"));
  EXPECT_THAT(named(true), testing::IsEmpty());
}

}  // namespace
}  // namespace trellis::grader
