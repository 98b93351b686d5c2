// The three trellises, which differ only in their edges.
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "paper/automaton_questions.hpp"
#include "paper/list_questions.hpp"
#include "trellis/distance/trellis.hpp"

namespace trellis::grader {
namespace {

using Build = Trellis (*)(WordView pattern, int k, const Word& alphabet);

Input trellis_input(const Word& pattern = {}, int k = 0, const Word& alphabet = {},
                    const Word& text = {}) {
  return Input{{"pattern", Pattern{pattern}},
               {"k", Number{k, 0, 1000}},
               alphabet_field(alphabet),
               {"text", text, Presence::Defaulted}}
      .settled_by(settle_alphabet);
}

int m_of(const Input& input) { return length(input.word("pattern")); }

int k_of(const Input& input) { return std::min(input.number("k"), m_of(input)); }

Trellis built(const Input& input, Build build, const Word& alphabet) {
  if ((k_of(input) + 1L) * m_of(input) > 100'000)
    throw LimitExceeded("the trellis would have more than 100,000 states");
  return build(input.word("pattern"), k_of(input), alphabet);
}

Trellis built(const Input& input, Build build) { return built(input, build, input.alphabet()); }

// The text may hold any symbol, whatever the alphabet is.
std::map<int, int> matches_by(const Input& input, Build build) {
  return approximate_matches(built(input, build, alphabet_of(input.word("pattern")) + other_symbol),
                             input.word("text"));
}

List matches_list(const std::map<int, int>& matches, int lower_by = 0) {
  List list{.name = "the list of matches"};
  for (const auto& [end, distance] : matches)
    list.items.push_back(distance_item(end - lower_by, distance));
  return list;
}

template <Build build>
Data solve(const Input& input) {
  const Trellis trellis = built(input, build);
  Ends ends;
  std::vector<int> distances;
  for (const auto& [end, distance] : matches_by(input, build)) {
    ends.push_back(end);
    distances.push_back(distance);
  }
  Data data = automaton_data(numbered(trellis.nfa));
  data.add("levels", trellis.level);
  if (build == hamming_trellis)
    write_value(numbered(built(input, improved_hamming_trellis).nfa), "improved", data);
  data.add("ends", ends);
  data.add("distances", distances);
  return data;
}

Data from_result(const Input& /*input*/, const Data& yaml) {
  if (yaml.find("ends") == nullptr || yaml.find("distances") == nullptr) return yaml;
  const std::vector<Data> ends = yaml.at("ends").one_or_more();
  const std::vector<Data> distances = yaml.at("distances").one_or_more();
  if (ends.size() != distances.size()) yaml.at("distances").fail("give one distance for each end");
  Strings matches;
  for (std::size_t i = 0; i < ends.size(); ++i)
    matches.push_back(fmt::format("{} ({})", ends[i].text(), distances[i].text()));
  return with_entry(yaml, "matches", matches);
}

// The text is made of the pattern, misspelt in every way.
Input generate(Random& random, Group group, int number) {
  const bool large = group == Group::Large;
  const Word alphabet = random.alphabet(2, large ? 4 : 3);
  const Word pattern = large                  ? random.word(alphabet, 15, 30)
                       : group == Group::Edge ? random.word(alphabet, 1, 3)
                                              : random.word(alphabet, 3, 5);
  const int k = large                  ? random.between(3, 5)
                : group == Group::Edge ? number % (length(pattern) + 1)
                                       : 1 + number % 3 / 2;
  const int size = large ? 1500 : random.between(group == Group::Edge ? 0 : 6, 14);
  Word text;
  while (length(text) < size) {
    Word piece = misspelt(random, pattern, alphabet + U"_", random.between(0, k + 1));
    if (const int at = random.below(2 * length(pattern)); at + 1 < length(piece))
      std::swap(piece[at], piece[at + 1]);
    text += piece;
    text += random.word(alphabet + U"_", 0, 2);
  }
  return trellis_input(pattern, k, alphabet, text.substr(0, size));
}

Answer read_trellis(const Input& input, Reply& reply) {
  const auto [nfa, level] = reply.next<kit::LevelledNfa>();
  Trellis trellis{from_kit(nfa, reply.spelling, input.alphabet()), level, {}};
  if (level.size() != nfa.next.size())
    throw Malformed(fmt::format("level has size {}, but there are {}", level.size(),
                                counted(nfa.next.size(), "state")));
  for (const State state : nfa.finals) {
    if (level[state] < 0 || level[state] > k_of(input))
      throw Malformed(fmt::format("the final state {} has the level {}, which is not from 0 to k",
                                  state, level[state]));
  }
  return trellis;
}

// The states that are allowed, in `halves` of a full grid; 0 for just the triangle.
template <int halves>
int most_states(const Input& input) {
  const int k = k_of(input);
  return (k + 1) * (halves == 0 ? 2 * m_of(input) + 2 - k : halves * (m_of(input) + 1)) / 2;
}

template <int halves>
std::string too_many_states(const Input& input, const Automaton& /*right*/,
                            const Automaton& given) {
  return excess_states(given, most_states<halves>(input));
}

template <Judge levels, int halves>
Finding same_trellis(const Input& input, const Answer& expected, const Answer& actual) {
  const std::string fault = excess_states(automaton_of(actual), most_states<halves>(input));
  return fault.empty() ? levels(input, expected, actual) : Difference{fault};
}

Symptom nfa_by(const std::string& function, Build build) {
  return {function, [=](const Input& in) { return built(in, build); }};
}

Symptom search_by(const std::string& name, Build build, int lower_by = 0) {
  return {name + "_matches",
          [=](const Input& in) { return matches_list(matches_by(in, build), lower_by); }};
}

std::vector<Symptom> both_by(const std::string& name, Build build) {
  return {nfa_by(name + "_nfa", build), search_by(name, build)};
}

Part nfa_part(const std::string& function, const std::string& title, Build build, Judge judge) {
  return {
      .function = function,
      .title = title,
      .uses = {"pattern", "k", "alphabet"},
      .read = read_trellis,
      .expected = nfa_by(function, build).model,
      .judge = judge,
      .is_too_large = [](const Input& in) { return m_of(in) > 7 || in.number("k") > m_of(in); }};
}

Part search_part(const std::string& name, Build build) {
  return {.function = name + "_matches",
          .title = "the ends of the matches",
          .uses = {"pattern", "k", "text"},
          .read = [](const Input&, Reply& reply) -> Answer {
            return matches_list(reply.next<std::map<int, int>>());
          },
          .expected = search_by(name, build).model,
          .judge = same_list,
          .is_too_large = [](const Input& in) { return in.number("k") > m_of(in); },
          .if_slow =
              "Run the trellis once over the text, with one set of states. A distance for every "
              "factor, or the DFA, is far more work."};
}

Mistake zero_based(const std::string& name, Build build) {
  return {
      "zero-based-positions",
      "reporting indices that count from 0",
      "A position is the number of symbols up to and including the last one: ab in cab ends at 3.",
      {search_by(name, build, 1)}};
}

// ---- Trellises with a mistake in them

template <Build build>
Trellis without_start_loop(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = build(pattern, k, alphabet);
  trellis.nfa = without_loops(trellis.nfa, 0, alphabet);
  return trellis;
}

template <Build build>
Trellis final_only_at_k(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = build(pattern, k, alphabet);
  std::erase_if(trellis.nfa.finals, [&](State state) { return trellis.level[state] < k; });
  return trellis;
}

template <Build build, bool only_at_the_end>
Trellis without_insertions(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = build(pattern, k, alphabet);
  for (State from = 1; from < trellis.nfa.size(); ++from) {
    if (only_at_the_end && trellis.position[from] != length(pattern)) continue;
    for (auto& [symbol, targets] : trellis.nfa.next[from])
      std::erase_if(targets,
                    [&](State to) { return trellis.position[to] == trellis.position[from]; });
  }
  return trellis;
}

Trellis without_deletions(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = levenshtein_trellis(pattern, k, alphabet);
  for (StateSet& targets : trellis.nfa.epsilon) targets.clear();
  return trellis;
}

Trellis with_free_swaps(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = levenshtein_trellis(pattern, k, alphabet);
  for (State from = 0; from < std::ssize(trellis.position); ++from) {
    const int j = trellis.position[from];
    if (j + 1 >= length(pattern)) continue;
    const State half = trellis.nfa.add_state();
    trellis.level.push_back(0);
    trellis.nfa.next[from][pattern[j + 1]].insert(half);
    trellis.nfa.next[half][pattern[j]] = {from + 2};
  }
  return trellis;
}

template <Build build>
Mistake no_trailing_insertion(const std::string& name) {
  return {"no-trailing-insertion", "allowing no insertion after the pattern's last symbol",
          "A symbol too many at the end is one edit too, and that match ends one position later.",
          both_by(name, without_insertions<build, true>)};
}

// ---- On paper

// "" if the text keeps to the alphabet.
std::string note_on_the_text(const Input& input) {
  const Word alphabet = input.alphabet();
  if (alphabet.find(other_symbol) != Word::npos ||
      input.word("text").find_first_not_of(alphabet) == Word::npos)
    return "";
  return " A symbol of the text that has no column takes the edges that any symbol may take.";
}

template <Build build>
Steps steps(const Input& input) {
  const Trellis trellis = built(input, build);
  require_few_steps(trellis.nfa.size());
  Figure grid{.caption = "the states", .has_header = true, .rows = {{{"after"}}}};
  for (int j = 0; j <= m_of(input); ++j)
    grid.rows[0].push_back({word_text(input.word("pattern").substr(0, j))});
  for (int level = 0; level <= k_of(input); ++level)
    grid.rows.emplace_back(m_of(input) + 2)[0] = {counted(level, "error")};
  for (State state = 0; state < trellis.nfa.size(); ++state) {
    if (trellis.position[state] != mid_swap)
      grid.rows[trellis.level[state] + 1][trellis.position[state] + 1] = {std::to_string(state)};
  }
  std::string edges =
      "The start loops on every symbol. The pattern's next symbol leads to the right. Any symbol "
      "leads diagonally down, as a replacement.";
  if (build != hamming_trellis)
    edges +=
        " Any symbol leads straight down, as an insertion, and ε diagonally down, as a deletion.";
  if (build == damerau_trellis)
    edges +=
        " The next two symbols in swapped order lead two to the right and one down, through a "
        "state of their own.";
  Step run = search_step(built(input, build, alphabet_of(input.word("pattern")) + other_symbol).nfa,
                         input.word("text"));
  run.working.emplace_back(Paragraph{"Its distance is the lowest level among those final states." +
                                     note_on_the_text(input)});
  run.state.push_back(
      figure_named("the ends of the matches", matches_list(matches_by(input, build))));
  return {{"The grid",
           {Paragraph{"There is a level for each number of errors. A prefix of j symbols never "
                      "needs more than j, so each level begins one later."}},
           {grid}},
          {"The edges", {Paragraph{edges}}, {figure_named("", trellis)}},
          run};
}

template <Build build, int halves>
Construction entry(const std::string& name, const std::string& errors, std::vector<Part> parts,
                   std::vector<Mistake> mistakes) {
  const auto instructions = [=](const Input& input) {
    return fmt::format(
        "Build the NFA that searches for this pattern with at most k {}, with at most {} states. "
        "{} Then list the end of every match in the text with its least distance, "
        "as in: 4 (1), 9 (0).{}",
        errors, most_states<halves>(input), how_to_write_an_nfa, note_on_the_text(input));
  };
  const auto states = [](const Input& in) {
    const std::size_t matches = matches_by(in, build).size();
    return matches < 2 || matches > 6 || in.word("text").size() < 8 || !note_on_the_text(in).empty()
               ? 0
               : (k_of(in) + 1) * (2 * m_of(in) + 2 - k_of(in)) / 2;
  };
  const AutomatonClass kind =
      build == hamming_trellis ? AutomatonClass::Nfa : AutomatonClass::EpsilonNfa;
  parts.push_back(search_part(name, build));
  mistakes.push_back(zero_based(name, build));
  return {.id = name + "-nfa",
          .signature = trellis_input(),
          .solve = solve<build>,
          .generate = generate,
          .parts = std::move(parts),
          .mistakes = std::move(mistakes),
          .paper = {instructions,
                    {automaton_question(name + "_nfa", 3, {kind, too_many_states<halves>}),
                     list_question("matches", name + "_matches", 2, Items::Distances)},
                    states,
                    "states in the grid",
                    {7, 9},
                    nullptr,
                    nullptr,
                    from_result},
          .steps = steps<build>};
}

}  // namespace

Construction hamming_nfa_entry() {
  const std::string improved = "improved_hamming_nfa";
  return entry<hamming_trellis, 0>(
      "hamming", "replacements",
      {nfa_part("hamming_nfa", "the R-trellis", hamming_trellis, same_trellis<same_levels, 0>),
       nfa_part(improved, "its improved form", improved_hamming_trellis,
                same_trellis<same_exact_levels, 0>)},
      {{"no-start-loop",
        "leaving out the loop on the start",
        "A match may begin anywhere in the text.",
        {nfa_by("hamming_nfa", without_start_loop<hamming_trellis>),
         nfa_by(improved, without_start_loop<improved_hamming_trellis>)}},
       {"exactly-k",
        "asking for exactly k errors",
        "A match with fewer errors is a match too, so every level ends in a final state.",
        {nfa_by("hamming_nfa", final_only_at_k<hamming_trellis>),
         nfa_by(improved, final_only_at_k<improved_hamming_trellis>),
         search_by("hamming", final_only_at_k<improved_hamming_trellis>)}},
       {"improved-uses-sigma",
        "letting the pattern's own symbol lead down in the improved form",
        "Then a symbol that matches can be counted as an error.",
        {nfa_by(improved, hamming_trellis)}}});
}

Construction levenshtein_nfa_entry() {
  const std::string name = "levenshtein";
  return entry<levenshtein_trellis, 2>(
      name, "deletions, insertions and replacements",
      {nfa_part("levenshtein_nfa", "the DIR-trellis", levenshtein_trellis,
                same_trellis<same_levels, 2>)},
      {no_trailing_insertion<levenshtein_trellis>(name),
       {"no-deletion", "having no edges for deletions",
        "A symbol of the pattern may be missing from the text. What does the automaton read for "
        "it?",
        both_by(name, without_deletions)},
       {"no-insertion", "having no edges for insertions",
        "The text may have a symbol too many. It is read, but the pattern gets no further.",
        both_by(name, without_insertions<levenshtein_trellis, false>)}});
}

Construction damerau_nfa_entry() {
  const std::string name = "damerau";
  return entry<damerau_trellis, 4>(
      name, "deletions, insertions, replacements and transpositions",
      {nfa_part("damerau_nfa", "the DIRT-trellis", damerau_trellis, same_trellis<same_levels, 4>)},
      {{"no-transposition", "counting a swap of neighbours as two edits",
        "That is Levenshtein's trellis. Here two symbols in swapped order lead just one level "
        "down.",
        both_by(name, levenshtein_trellis)},
       {"transposition-free", "letting a swap cost nothing",
        "It is an edit like the others, so it leads one level down.",
        both_by(name, with_free_swaps)},
       no_trailing_insertion<damerau_trellis>(name)});
}

}  // namespace trellis::grader
