#include "catalogue/approximate/trellis_parts.hpp"

#include <fmt/format.h>

#include <cstdint>

#include "catalogue/answers.hpp"
#include "catalogue/approximate/trellis_cases.hpp"

namespace trellis::grader {
namespace {

Trellis trellis_over(const Word& alphabet, const Input& input, BuildTrellis build) {
  if ((std::int64_t{most_errors(input)} + 1) * pattern_length(input) > 100'000)
    throw LimitExceeded("the trellis would have more than 100,000 states");
  return build(input.word("pattern"), most_errors(input), alphabet);
}

Answer read_trellis(const Input& input, Reply& reply) {
  const auto [nfa, level] = reply.next<kit::LevelledNfa>();
  Trellis trellis{from_kit(nfa, reply.spelling, input.alphabet()), level, {}};
  if (level.size() != nfa.next.size())
    throw Malformed(fmt::format("level has size {}, but there are {}", level.size(),
                                counted(nfa.next.size(), "state")));
  for (const State state : nfa.finals) {
    if (level[state] < 0 || level[state] > most_errors(input))
      throw Malformed(fmt::format("the final state {} has the level {}, which is not from 0 to k",
                                  state, level[state]));
  }
  return trellis;
}

Answer read_end_distances(const Input& /*input*/, Reply& reply) {
  return distances_list(reply.next<EndDistances>());
}

bool k_exceeds_pattern(const Input& input) { return input.number("k") > pattern_length(input); }

// Comparing the languages of the levels takes their DFAs, which grow exponentially.
bool is_too_large_to_compare(const Input& input) {
  return pattern_length(input) > 7 || k_exceeds_pattern(input);
}

}  // namespace

Trellis trellis_for(const Input& input, BuildTrellis build) {
  return trellis_over(input.alphabet(), input, build);
}

Trellis trellis_for_any_text(const Input& input, BuildTrellis build) {
  return trellis_over(alphabet_of(input.word("pattern")) + other_symbol, input, build);
}

EndDistances trellis_matches(const Input& input, BuildTrellis build) {
  return approximate_matches(trellis_for_any_text(input, build), input.word("text"));
}

List distances_list(const EndDistances& matches) {
  List list{.name = "the list of matches"};
  for (const auto& [end, distance] : matches)
    list.items.emplace_back(Item::EndAtDistance{end, distance});
  return list;
}

Data trellis_data(const Trellis& trellis) {
  Data data = automaton_data(numbered(trellis.nfa));
  data.add("levels", trellis.level);
  return data;
}

Data with_distances(Data data, const EndDistances& matches) {
  Ends ends;
  std::vector<int> distances;
  for (const auto& [end, distance] : matches) {
    ends.push_back(end);
    distances.push_back(distance);
  }
  data.add("ends", ends);
  data.add("distances", distances);
  return data;
}

int full_grid_states(const Input& input) {
  return (most_errors(input) + 1) * (pattern_length(input) + 1);
}

int trimmed_grid_states(const Input& input) {
  const int k = most_errors(input);
  return full_grid_states(input) - k * (k + 1) / 2;
}

Part trellis_part(const std::string& function, const std::string& title, BuildTrellis build,
                  Judge judge) {
  return {.function = function,
          .title = title,
          .uses = {"pattern", "k", "alphabet"},
          .read = read_trellis,
          .expected = [=](const Input& in) { return trellis_for(in, build); },
          .judge = judge,
          .is_too_large = is_too_large_to_compare};
}

Part trellis_search_part(const std::string& function, BuildTrellis build) {
  return {.function = function,
          .title = "the ends of the matches",
          .uses = {"pattern", "k", "text"},
          .read = read_end_distances,
          .expected = [=](const Input& in) { return distances_list(trellis_matches(in, build)); },
          .judge = same_list,
          .is_too_large = k_exceeds_pattern,
          .if_slow =
              "Run the trellis once over the text, with one set of states. A distance for every "
              "factor, or the DFA, is far more work."};
}

}  // namespace trellis::grader
