// Automata, regexes, scripts and witnesses. Of most of them, many are right.
#include <fmt/format.h>

#include "catalogue/approximate/damerau_nfa/entry.hpp"
#include "catalogue/approximate/hamming_nfa/entry.hpp"
#include "catalogue/approximate/levenshtein_nfa/entry.hpp"
#include "catalogue/search/pattern_nfa/entry.hpp"
#include "project/check.hpp"
#include "project/samples/check_forms.hpp"
#include "trellis/automata/language_operations.hpp"
#include "trellis/automata/reachability.hpp"
#include "trellis/regex/length.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

constexpr const char* set_of_texts = "std::set<std::string>";

void check_words(Check& check) { check.language("answer", check.expected<Automaton>().nfa); }

void check_cells(Check& check) {
  const kit::Nfa right = to_kit(check.expected<Automaton>(), check.spelling());
  check.equal("answer.next.size()", "int", right.next.size());
  check.equal("answer.start", "int", right.start);
  check.equal("answer.finals", "std::set<int>", right.finals);
  check.equal("edges_of(answer)", set_of_texts, samples::edges_of(right));
  check.add("EXPECT(!has_epsilon_edges(answer));");
}

void check_shape(Check& check) {
  check.equal("answer.next.size()", "int", check.expected<Automaton>().nfa.size());
  check.add("EXPECT(!has_epsilon_edges(answer));");
  check_words(check);
}

void check_thompson(Check& check) {
  check_words(check);
  check.at_most("answer.finals.size()", 1);
  check.at_most("answer.next.size()", std::size_t{2} * regex_length(check.input().regex()));
}

void check_pattern_nfa(Check& check) {
  check_words(check);
  check.at_most("answer.next.size()", pattern_nfa_entry::most_states(check.input()));
}

void check_minimal(Check& check) {
  const Nfa& right = check.expected<Automaton>().nfa;
  const StateSet useful = useful_states(right);
  const auto stays_useful = [&](State state) {
    return std::ranges::all_of(right.alphabet, [&](Symbol symbol) {
      const StateSet next = successors(right, {state}, symbol);
      return !next.empty() && useful.contains(*next.begin());
    });
  };
  const bool has_dead_state = useful.empty() || !std::ranges::all_of(useful, stays_useful);
  check.equal("alphabet_of(answer)", "std::string",
              samples::alphabet_of(kit::Dfa{check.spelling().spell(right.alphabet), 0, {}, {}}));
  check_words(check);
  check.at_most("answer.next.size()", useful.size() + (has_dead_state ? 1 : 0));
}

void check_subsets(Check& check) {
  const auto& [dfa, subsets] = check.expected<SubsetDfa>();
  const kit::SubsetDfa right{to_kit(dfa, check.spelling()), subsets};
  check.equal("alphabet_of(answer.dfa)", "std::string", samples::alphabet_of(right.dfa));
  check.add("EXPECT_EQUAL(answer.subsets.size(), answer.dfa.next.size());");
  check.equal("answer.subsets.at(answer.dfa.start)", "std::set<int>", subsets[dfa.start()]);
  check.equal("edges_of(answer)", set_of_texts, samples::edges_of(right));
  check.equal("finals_of(answer)", "std::set<std::set<int>>", samples::finals_of(right));
}

void check_derivatives(Check& check) {
  const Dfa& dfa = check.expected<DerivativeDfa>().dfa;
  check.equal("alphabet_of(answer.dfa)", "std::string",
              samples::alphabet_of(to_kit(dfa, check.spelling())));
  check.add("EXPECT_EQUAL(answer.regexes.size(), answer.dfa.next.size());");
  check.language("answer.dfa", as_nfa(dfa));
}

template <int (*most_states)(const Input&), bool is_exact = false>
void check_trellis(Check& check) {
  const auto& right = check.expected<Trellis>();
  check.add("EXPECT_EQUAL(answer.level.size(), answer.nfa.next.size());");
  for (int most = 0; most <= check.input().number("k"); ++most) {
    const int least = is_exact ? most : 0;
    Nfa nfa = right.nfa;
    std::erase_if(nfa.finals, [&](State state) {
      return right.level[state] < least || right.level[state] > most;
    });
    check.language(fmt::format("levels_of(answer, {}, {})", least, most), nfa);
  }
  check.at_most("answer.level.size()", most_states(check.input()));
}

void check_graph(Check& check) {
  const Regex& regex = check.input().regex();
  check.language("labels_on_edges(answer, kit::unlabelled, kit::end_marker)",
                 thompson(regex, check.input().alphabet()));
  check.at_most("answer.label.size()", 4 * static_cast<std::size_t>(regex.size()) + 4);
}

void check_regex(Check& check) {
  check.language("answer", thompson(check.expected<Regex>(), check.input().alphabet()), true);
}

void check_tree(Check& check) {
  check.equal("text_of(answer)", "std::string",
              samples::text_of(to_kit(check.input().expression(), check.spelling())));
}

void check_script(Check& check) {
  const auto& script = check.expected<EditScript>();
  check.equal("cost_of(answer, a, b)", "int",
              std::ssize(script) - std::ranges::count(script, Edit::Keep));
}

void check_witness(Check& check) {
  constexpr std::size_t most = 32;
  const std::optional<Word>& witness = check.expected<Witness>().word;
  check.equal("answer.equivalent", "bool", !witness);
  if (!witness) return;
  const int size = length(*witness);
  check.equal("answer.witness.size()", "int", size);
  const Input& input = check.input();
  const auto a = WordLister(input.automaton("a").nfa).words(size, 1000);
  const auto b = WordLister(input.automaton("b").nfa).words(size, 1000);
  std::set<std::string> witnesses;
  for (const Word& word : a) witnesses.insert(check.spelling().spell(word));
  for (const Word& word : b) {
    if (const auto [entry, is_new] = witnesses.insert(check.spelling().spell(word)); !is_new)
      witnesses.erase(entry);
  }
  if (a.size() == 1000 || b.size() == 1000 || witnesses.size() > most) return;
  check.declare(set_of_texts, "witnesses", witnesses);
  check.add("EXPECT(witnesses.contains(answer.witness));");
}

// Code that ran the automaton would be the solution to jump_run, so the student's own is used.
template <bool reads_all>
void check_jumps(Check& check) {
  check.add("EXPECT_EQUAL(answer.other.size(), answer.next.size());");
  if (!check.asks_for("jump_run")) return;
  const auto& right = check.expected<Search>();
  check.add("skip_unless_right(\"jump_run\");");
  check.declare("std::string", "text", check.spelling().spell(check.input().word("text")));
  check.add("const auto configurations = jump_run(answer, text);");
  check.equal(reads_all ? "reads_of(configurations)" : "windows_of(configurations, pattern)",
              "std::vector<int>", right.windows);
  check.equal("answer.finals.contains(configurations.back().state)", "bool",
              !right.matches.empty());
}

}  // namespace

bool check_construction(const std::string& function, Check& check) {
  // By the function, or else the exercise, or else the result.
  static const std::map<std::string, void (*)(Check&)> checks{
      {"position_automaton", check_cells},
      {"keyword_nfa", check_cells},
      {"subsequence_nfa", check_cells},
      {"remove_epsilon", check_shape},
      {"dictionary_nfa", check_shape},
      {"thompson", check_thompson},
      {"parse_regex", check_tree},
      {"hamming_nfa", check_trellis<hamming_nfa_entry::most_states>},
      {"improved_hamming_nfa", check_trellis<hamming_nfa_entry::most_states, true>},
      {"levenshtein_nfa", check_trellis<levenshtein_nfa_entry::most_states>},
      {"damerau_nfa", check_trellis<damerau_nfa_entry::most_states>},
      {"kmp_jumps", check_jumps<true>},
      {"bmh_jumps", check_jumps<false>},
      {"pattern-nfa", check_pattern_nfa},
      {"kit::Nfa", check_words},
      {"kit::Dfa", check_minimal},
      {"kit::SubsetDfa", check_subsets},
      {"kit::DerivativeDfa", check_derivatives},
      {"kit::LabelledNfa", check_graph},
      {"kit::Regex", check_regex},
      {"std::vector<kit::Edit>", check_script},
      {"kit::Comparison", check_witness}};
  for (const std::string& key : {function, check.exercise().id(), check.result_type()}) {
    if (!checks.contains(key)) continue;
    checks.at(key)(check);
    return true;
  }
  return false;
}

}  // namespace trellis::grader
