#include "catalogue/search/search_mistakes.hpp"

#include "trellis/automata/nfa.hpp"

namespace trellis::grader {
namespace {

constexpr const char* overlap_hint =
    "The next match may begin inside this one: aa occurs twice in aaa.";

Symptom altered(const Part& part, void (*alter)(const Input&, Search&)) {
  return {&part, [alter, right = part.expected](const Input& input) {
            const Answer answer = right(input);
            const auto* plain = std::get_if<Matches>(&answer);
            Search search = plain != nullptr ? Search{{}, plain->all} : std::get<Search>(answer);
            alter(input, search);
            return plain != nullptr ? Answer(Matches{search.matches}) : Answer(search);
          }};
}

void lower_ends(Search& search, int by) {
  for (Match& match : search.matches) match.end -= by;
}

}  // namespace

Nfa without_loops(Nfa nfa, State state, WordView symbols) {
  for (const Symbol symbol : symbols) nfa.next[state][symbol].erase(state);
  std::erase_if(nfa.next[state], [](const auto& cell) { return cell.second.empty(); });
  return nfa;
}

Nfa without_choice_at_start(const Nfa& nfa) {
  Word first = nfa.alphabet;
  std::erase_if(first,
                [&](Symbol symbol) { return successors(nfa, {nfa.start}, symbol).size() < 2; });
  return without_loops(nfa, nfa.start, first);
}

Mistake start_loop_omits_first(const Part& part, const std::string& title) {
  const Model model = [&part](const Input& input) {
    return numbered(without_choice_at_start(automaton_of(part.expected(input)).nfa));
  };
  return {"start-loop-omits-first",
          title,
          "Such a symbol may also belong to a false beginning. An NFA can have both edges.",
          {{&part, model}}};
}

Symptom searching_by(const Part& part, const std::function<SearchRun(WordView, WordView)>& search) {
  return {&part, [=](const Input& input) {
            return as_search(search(input.word("pattern"), input.word("text")));
          }};
}

Mistake last_window_skipped(const Part& part) {
  return {"last-window-skipped",
          "skipping the window at the very end of the text",
          "A window whose right end lies on the text's last symbol still fits.",
          {altered(part, [](const Input& input, Search& search) {
            const int last = length(input.word("text"));
            std::erase(search.windows, last);
            std::erase_if(search.matches, [&](const Match& match) { return match.end == last; });
          })}};
}

Mistake zero_based_positions(const Part& part) {
  return {
      "zero-based-positions",
      "reporting indices that count from 0",
      "A position is the number of symbols up to and including the last one: ab in cab ends at 3.",
      {altered(part, [](const Input&, Search& search) { lower_ends(search, 1); }),
       altered(part,
               [](const Input&, Search& search) {
                 lower_ends(search, 1);
                 for (int& window : search.windows) --window;
               })},
      Mistake::Kind::Convention};
}

Mistake starts_reported(const Part& part) {
  return {
      "starts-reported",
      "reporting where a match starts",
      "A match is reported by its end: the number of symbols up to and including its last one.",
      {altered(part, [](const Input& in,
                        Search& search) { lower_ends(search, length(in.word("pattern"))); }),
       altered(part, [](const Input& in,
                        Search& search) { lower_ends(search, length(in.word("pattern")) - 1); })},
      Mistake::Kind::Convention};
}

Mistake last_symbol_missed(const Part& part) {
  return {"last-symbol-missed", "looking for a match before each symbol, and not after the last",
          "A match may end on the text's last symbol. A slide has this wrong.",
          last_window_skipped(part).symptoms};
}

Mistake overlaps_missed(const Part& part) {
  return {"overlaps-missed",
          "starting afresh after a match",
          overlap_hint,
          {altered(part, [](const Input& input, Search& search) {
            std::vector<Match> kept;
            for (const Match& match : search.matches) {
              if (kept.empty() || match.end - kept.back().end >= length(input.word("pattern")))
                kept.push_back(match);
            }
            search.matches = kept;
          })}};
}

Symptom shifting_by(const Part& part, const ShiftRule& shift) {
  return searching_by(part, [=](WordView pattern, WordView text) {
    return slide_window(pattern, text, [&](int window, int matched) {
      return std::max(1, shift(pattern, text, window, matched));
    });
  });
}

Mistake overlaps_missed(const Part& part, const ShiftRule& shift) {
  return {"overlaps-missed",
          "jumping over the whole pattern after a match",
          overlap_hint,
          {shifting_by(part, [=](WordView pattern, WordView text, int window, int matched) {
            return matched == length(pattern) ? matched : shift(pattern, text, window, matched);
          })}};
}

}  // namespace trellis::grader
