#include "catalogue/approximate/trellis_worksheet.hpp"

#include <fmt/format.h>

#include "questions/list_questions.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

std::string trellis_instructions(const TrellisTask& task, const Input& input) {
  return fmt::format(
      "Build the NFA that searches for this pattern with at most k {}, with at most {} states. "
      "{} Then list the end of every match in the text with its least distance, "
      "as in: 4 (1), 9 (0).{}",
      task.errors, task.most_states(input), how_to_write_an_nfa, note_on_the_text(input));
}

// Where the student's own automaton is in a final state.
std::optional<std::vector<Match>> ends_follow(const Part& nfa_part, const Asked& asked) {
  const auto* own = asked.own<Automaton>(nfa_part);
  if (own == nullptr || !note_on_the_text(asked.input).empty()) return std::nullopt;
  const std::vector<StateSet> sets = active_sets(own->nfa, asked.input.word("text"));
  std::vector<Match> matches;
  for (int end = 1; end < std::ssize(sets); ++end) {
    if (any_final(own->nfa, sets[end])) matches.push_back({end, U""});
  }
  return matches;
}

int trellis_task_size(const Input& input, BuildTrellis build) {
  const std::size_t matches = trellis_matches(input, build).size();
  const bool is_dull = matches < 2 || matches > 6 || input.word("text").size() < 8;
  return is_dull || !note_on_the_text(input).empty() ? 0 : trimmed_grid_states(input);
}

// `solve --json` gives `ends` and `distances` apart; the question reads them as one list.
Data with_ends_and_distances_paired(const Input& /*input*/, const Data& yaml) {
  if (yaml.find("ends") == nullptr || yaml.find("distances") == nullptr) return yaml;
  const std::vector<Data> ends = yaml.at("ends").one_or_more();
  const std::vector<Data> distances = yaml.at("distances").one_or_more();
  if (ends.size() != distances.size()) yaml.at("distances").fail("give one distance for each end");
  Strings matches;
  for (std::size_t i = 0; i < ends.size(); ++i)
    matches.push_back(fmt::format("{} ({})", ends[i].text(), distances[i].text()));
  return with_entry(yaml, "matches", matches);
}

}  // namespace

Worksheet trellis_worksheet(const TrellisTask& task) {
  return {.instructions = [task](const Input& in) { return trellis_instructions(task, in); },
          .questions = {automaton_question(*task.nfa, 3, task.form),
                        list_question("matches", *task.search, 2, ListOf::Distances, nullptr,
                                      [nfa = task.nfa](const Asked& asked) {
                                        return ends_follow(*nfa, asked);
                                      })},
          .size = [build = task.build](const Input& in) { return trellis_task_size(in, build); },
          .size_unit = "states in the grid",
          .usual_size = {7, 9},
          .from_result = with_ends_and_distances_paired};
}

std::string note_on_the_text(const Input& input) {
  const Word alphabet = input.alphabet();
  if (alphabet.find(other_symbol) != Word::npos ||
      input.word("text").find_first_not_of(alphabet) == Word::npos)
    return "";
  return " A symbol of the text that has no column takes the edges that any symbol may take.";
}

}  // namespace trellis::grader
