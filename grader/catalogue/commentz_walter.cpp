#include <algorithm>

#include "catalogue/by_hand.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/search_cases.hpp"

namespace trellis::grader {
namespace {

using Alter = void (*)(CwTrie&);

CwTrie trie_of(const Input& input, Alter alter = nullptr) {
  CwTrie trie = cw_trie(input.patterns().words);
  if (alter != nullptr) alter(trie);
  return trie;
}

Data solve(const Input& input) {
  const CwTrie trie = trie_of(input);
  const DictionaryRun run = cw_search(trie, input.word("text"));
  Data states = Data::list();
  for (const CwState& state : trie.states) {
    states.push(
        Data::map({{"word", state.word}, {"shift1", state.shift1}, {"shift2", state.shift2}}));
  }
  Data matches = Data::list();
  for (const Match& match : run.matches) matches.push(std::vector<Data>{match.end, match.pattern});
  return Data::map({{"lmin", trie.lmin},
                    {"char", shift_data(trie.char_depth)},
                    {"states", states},
                    {"windows", run.windows},
                    {"matches", matches}});
}

// Patterns often stand inside one another, since that is what the shifts are about.
Input generate(Random& random, Group group, int number) {
  const bool large = group == Group::Large;
  const Input first = search_case(random, group, number);
  const Word alphabet = alphabet_of(first.word("pattern") + (group == Group::Edge ? U"" : U"ab"));
  Patterns patterns{{first.word("pattern")}};
  for (int more = large ? 20 : random.between(0, 3); more > 0; --more) {
    const Word& known = patterns.words[random.below(static_cast<int>(patterns.words.size()))];
    const Word fresh = large ? random.word(alphabet, 5, 12) : random.word(alphabet, 2, 4);
    const int choice = length(known) > (large ? 20 : 5) ? 0 : random.below(5);
    const std::vector<Word> options{fresh, fresh, fresh.substr(1) + known, known + fresh.substr(1),
                                    known.substr(1) + fresh[0]};
    add_pattern(patterns, options[choice]);
  }
  const Word& text = first.word("text");
  if (group == Group::Edge) return {{"patterns", patterns}, {"text", text}};
  return {{"patterns", patterns},
          {"text", text_around(random, patterns.words, alphabet + U"_", length(text))}};
}

Table shifts_table() { return {"{1} of the state {0}", {"shift1", "shift2"}}; }

void add_state(Table& table, WordView word, int shift1, int shift2) {
  table.rows.push_back({state_label(word), {std::to_string(shift1), std::to_string(shift2)}});
}

Symptom char_symptom(Alter alter) {
  return {"cw_char", [=](const Input& input) {
            return shift_table(trie_of(input, alter).char_depth, "char({0})", "char");
          }};
}

Symptom shifts_symptom(Alter alter) {
  return {"cw_shifts", [=](const Input& input) {
            Table table = shifts_table();
            for (const CwState& state : trie_of(input, alter).states) {
              add_state(table, state.word, state.shift1, state.shift2);
            }
            return table;
          }};
}

Symptom search_symptom(Alter alter) {
  return {"cw_search",
          [=](const Input& in) { return cw_search(trie_of(in, alter), in.word("text")); }};
}

Answer read_shifts(const Input& /*input*/, Reply& reply) {
  const auto given = reply.next<std::map<std::string, kit::TrieShifts>>();
  std::vector<std::pair<std::string, kit::TrieShifts>> states(given.begin(), given.end());
  std::ranges::stable_sort(states, {}, [](const auto& state) { return state.first.size(); });
  Table table = shifts_table();
  for (const auto& [word, shifts] : states) {
    add_state(table, reply.spelling.read(word), shifts.shift1, shifts.shift2);
  }
  return table;
}

Answer read_search(const Input& /*input*/, Reply& reply) {
  const auto [windows, matches] = reply.next<kit::DictionaryRun>();
  Search search{windows, {}};
  for (const auto& [end, pattern] : matches) {
    if (pattern.empty())
      throw Malformed("the match at " + std::to_string(end) + " names no pattern");
    search.matches.push_back({end, reply.spelling.read(pattern)});
  }
  return search;
}

void forget_parents(CwTrie& trie) {
  for (CwState& w : trie.states) {
    w.shift2 = trie.lmin;
    for (const CwState& v : trie.states) {
      const int distance = length(v.word) - length(w.word);
      if (v.final && distance > 0 && v.word.ends_with(w.word))
        w.shift2 = std::min(w.shift2, distance);
    }
  }
}

void ignore_finality(CwTrie& trie) {
  for (CwState& state : trie.states) {
    if (!state.word.empty())
      state.shift2 = std::min(trie.states[state.parent].shift2, state.shift1);
  }
}

void uncap_char(CwTrie& trie) {
  trie.char_depth.own.clear();
  for (const CwState& state : trie.states) {
    if (!state.word.empty()) trie.char_depth.own.try_emplace(state.word.back(), length(state.word));
  }
}

Symptom one_match_per_window(bool longest) {
  return {"cw_search", [=](const Input& input) {
            Search search = cw_search(trie_of(input), input.word("text"));
            std::vector<Match> kept;
            for (const Match& match : search.matches) {
              if (kept.empty() || kept.back().end != match.end) kept.push_back(match);
              if ((match.pattern.size() > kept.back().pattern.size()) == longest)
                kept.back() = match;
            }
            search.matches = kept;
            return search;
          }};
}

void call_with_patterns(const Input& input, Request& request) { request.call(input.patterns()); }

}  // namespace

Construction commentz_walter_entry() {
  const Part search{.function = "cw_search",
                    .title = "the search",
                    .call = [](const Input& in,
                               Request& request) { request.call(in.patterns(), in.word("text")); },
                    .read = read_search,
                    .expected = search_symptom(nullptr).model,
                    .judge = same_search,
                    .if_endless = if_search_is_endless};
  return {.id = "commentz-walter",
          .signature = {{"patterns", Patterns{}}, {"text", Word{}}},
          .solve = solve,
          .generate = generate,
          .parts = {{.function = "cw_char",
                     .title = "the table char",
                     .uses = {"patterns"},
                     .call = call_with_patterns,
                     .read = [](const Input&, Reply& reply) -> Answer {
                       return read_shift_table(reply, "char({0})", "char");
                     },
                     .expected = char_symptom(nullptr).model,
                     .judge = same_table},
                    {.function = "cw_shifts",
                     .title = "the states of the trie",
                     .uses = {"patterns"},
                     .call = call_with_patterns,
                     .read = read_shifts,
                     .expected = shifts_symptom(nullptr).model,
                     .judge = same_table},
                    search},
          .mistakes =
              {
                  {"shift2-not-inherited",
                   "not passing shift2 down from a state's parent",
                   "A pattern that may begin inside a part of what was read may begin inside all "
                   "of it.",
                   {shifts_symptom(forget_parents), search_symptom(forget_parents)}},
                  {"shift2-from-any-state",
                   "taking shift2 from states that are not final",
                   "shift1 and shift2 look at the same suffixes, but only one of them at all the "
                   "states.",
                   {shifts_symptom(ignore_finality), search_symptom(ignore_finality)}},
                  {"char-not-capped",
                   "letting char(a) exceed LMIN + 1",
                   "A symbol that occurs only deep in the trie allows no more than one that never "
                   "occurs.",
                   {char_symptom(uncap_char)}},
                  {"nested-matches-missed",
                   "reporting only one match for a window",
                   "One pattern may be a suffix of another, and then both end at the same place.",
                   {one_match_per_window(true), one_match_per_window(false)}},
                  last_window_skipped(search),
                  zero_based_positions(search),
              },
          .paper = commentz_walter_paper(),
          .steps = commentz_walter_steps};
}

}  // namespace trellis::grader
