#include "course/input_standard.hpp"

#include <algorithm>

#include "course/released_mistakes.hpp"
#include "guesses/guesses.hpp"
#include "judges/conventions.hpp"
#include "judges/entries.hpp"
#include "judges/language_distance.hpp"
#include "trellis/automata/inclusion.hpp"

namespace trellis::grader {
namespace {

// More adds little: one slip then leaves three quarters.
constexpr int ample_margin = 4;

bool accepts_something(const Automaton& automaton) {
  return shortest_word_outside(automaton.nfa, blank_nfa(automaton.nfa.alphabet, 1)).has_value();
}

Answer answer_to(const Question& question, const Input& input) {
  return question.model ? question.model(input) : question.right_answer(input);
}

// One slip would then make the right answer a guess.
bool is_one_edit_from_a_copy(const Input& input, const Answer& right) {
  if (std::holds_alternative<Regex>(right)) return false;
  const Nfa target = automaton_of(right).nfa;
  return std::ranges::any_of(
      guessed_automata(input, target.alphabet), [&](const GuessedAutomaton& guess) {
        if (!guess.is_copy || guess.nfa.size() != target.size()) return false;
        const auto mending =
            fewest_edits(target, numbered(over_alphabet(guess.nfa, target.alphabet)),
                         AutomatonClass::EpsilonNfa, 1);
        return mending && !mending->places.empty();
      });
}

// Whoever counts positions in another way would then seem to have guessed.
bool is_right_but_for_its_positions(const Part& part, const Input& input, const Answer& right,
                                    const Answer& guess) {
  for (const Convention used : {Convention::FromZero, Convention::Starts}) {
    for (const Answer& meant : in_course_convention(used, input, right, guess)) {
      if (!part.judge(input, right, meant)) return true;
    }
  }
  return false;
}

int margin_of(const Question& question, const Input& input) {
  const Answer right = answer_to(question, input);
  if (const auto* automaton = std::get_if<Automaton>(&right);
      automaton != nullptr && !accepts_something(*automaton))
    return 0;
  // One of yes and no is right on any input, and a small number often.
  if (std::holds_alternative<Scalar>(right)) return ample_margin;
  if (question.is_marked_whole)
    return has_a_guessed_language(input, right) || is_one_edit_from_a_copy(input, right)
               ? 0
               : ample_margin;
  const bool has_entries = entries_of(right).size() > 1 || std::holds_alternative<List>(right) ||
                           std::holds_alternative<Matches>(right);
  int margin = ample_margin;
  for (const Guess& guess : guesses_like(right)) {
    const std::optional<Answer> answer = guess.answer(input, right);
    if (!answer) continue;
    if (!question.part->judge(input, right, *answer) ||
        is_right_but_for_its_positions(*question.part, input, right, *answer))
      return 0;
    if (has_entries) margin = std::min(margin, entries_apart(right, *answer));
  }
  return margin;
}

// 0 for an input that will not do at all.
int margin_of(const Construction& construction, const Input& input) {
  const Worksheet& worksheet = construction.worksheet;
  if (!std::ranges::all_of(input.automata(), accepts_something)) return 0;
  if (worksheet.leaves_little_to_luck != nullptr && !worksheet.leaves_little_to_luck(input))
    return 0;
  int margin = ample_margin;
  for (const Question& question : worksheet.questions_for(input)) {
    if (margin > 0) margin = std::min(margin, margin_of(question, input));
  }
  return margin;
}

int entries_to_write(const Construction& construction, const Input& input) {
  std::size_t entries = 0;
  for (const Question& question : construction.worksheet.questions_for(input))
    entries += entries_of(answer_to(question, input)).size();
  return static_cast<int>(entries);
}

// Keeps the inputs that reach the highest value which one in `share` of them reaches. Returns that
// value.
int keep_best(std::vector<Input>& inputs, std::size_t share, int least,
              const std::function<int(const Input&)>& value_of) {
  std::vector<int> values;
  values.reserve(inputs.size());
  for (const Input& input : inputs) values.push_back(value_of(input));
  std::vector<int> sorted = values;
  std::erase_if(sorted, [&](int value) { return value < least; });
  if (sorted.empty()) return 0;
  std::ranges::sort(sorted, std::greater());
  const int bar = sorted[sorted.size() / share];
  std::vector<Input> kept;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    if (values[i] >= bar) kept.push_back(inputs[i]);
  }
  inputs = kept;
  return bar;
}

}  // namespace

int mistakes_shown(const Construction& construction, const Input& input) {
  const auto shows = [&](const Symptom& symptom) {
    const Part& part = *symptom.part;
    try {
      return part.takes(input) &&
             part.judge(input, part.expected(input), symptom.model(input)).has_value();
    } catch (const LimitExceeded&) {
      return false;
    }
  };
  return static_cast<int>(std::ranges::count_if(construction.mistakes, [&](const Mistake& mistake) {
    return counts_for_drawing(construction, mistake) &&
           std::ranges::any_of(mistake.symptoms, shows);
  }));
}

bool InputStandard::is_met_by(const Construction& construction, const Input& input) const {
  const int count = entries_to_write(construction, input);
  return count >= entries.least && count <= entries.most &&
         margin_of(construction, input) >= least_margin &&
         mistakes_shown(construction, input) >= least_mistakes;
}

bool draw_inputs(const Construction& construction, Bounds size, Random& random,
                 const std::function<bool(const Input&)>& take) {
  for (int tries = 0; tries < 1'000'000; ++tries) {
    const Input input = construction.generate(random, Group::Small, random.below(100'000));
    const int own_size = construction.worksheet.size(input);
    if (own_size < size.least || own_size > size.most) continue;
    const auto lengthened = construction.worksheet.lengthened;
    if (take(lengthened != nullptr ? lengthened(input, random) : input)) return true;
  }
  return false;
}

InputStandard standard_for(const Construction& construction, Bounds size) {
  constexpr std::size_t sample_size = 120;
  Random random{"standard", construction.id};
  std::vector<Input> sample;
  draw_inputs(construction, size, random, [&](const Input& input) {
    sample.push_back(input);
    return sample.size() == sample_size;
  });
  if (sample.empty()) throw GraderError("no personal input of that size is found");

  InputStandard standard;
  standard.least_margin =
      keep_best(sample, 5, 1, [&](const Input& input) { return margin_of(construction, input); });
  // Where the inputs ask for different things, one of those would always show the most mistakes.
  if (!construction.worksheet.has_kinds)
    standard.least_mistakes = keep_best(
        sample, 2, 0, [&](const Input& input) { return mistakes_shown(construction, input); });
  const int middle = keep_best(
      sample, 2, 0, [&](const Input& input) { return entries_to_write(construction, input); });
  const int leeway = std::max(1, middle / (construction.worksheet.has_kinds ? 4 : 7));
  standard.entries = {middle - leeway, middle + leeway};
  return standard;
}

}  // namespace trellis::grader
