#include "trellis/regex/glushkov.hpp"
#include <algorithm>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "judge/automata.hpp"
#include "paper/list_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

using Kind = Regex::Kind;

// The rules for first, last and follow, each of which a student may get wrong.
struct PositionRules {
  bool first_looks_past = true;  // a nullable factor
  bool last_looks_past = true;
  bool star_follows = true;

  // The positions are numbered on from those in `all`, whose first and last become the regex's.
  void walk(const Regex& regex, Positions& all) const {
    if (regex.kind() == Kind::Star) {
      walk(regex.inside(), all);
      for (const int p : star_follows ? all.last : StateSet{})
        all.follow[p].insert(all.first.begin(), all.first.end());
    } else if (regex.kind() == Kind::Union || regex.kind() == Kind::Concat) {
      walk_both(regex, all);
    } else if (regex.kind() == Kind::Literal) {
      all.symbols += regex.symbol();
      all.first = all.last = {length(all.symbols)};
      all.follow[length(all.symbols)] = {};
    } else {
      all.first = all.last = {};
    }
  }

  void walk_both(const Regex& regex, Positions& all) const {
    const bool is_union = regex.kind() == Kind::Union;
    walk(regex.left(), all);
    StateSet first = all.first;
    StateSet last = all.last;
    walk(regex.right(), all);
    for (const int p : is_union ? StateSet{} : last)
      all.follow[p].insert(all.first.begin(), all.first.end());
    if (is_union || (first_looks_past && regex.left().nullable())) first.merge(all.first);
    if (is_union || (last_looks_past && regex.right().nullable())) all.last.merge(last);
    all.first = first;
  }
};

Table follow_table(const std::map<int, StateSet>& follow) {
  Table table{"what follows position {0}", {"follow"}};
  for (const auto& [position, after] : follow)
    table.rows.push_back({std::to_string(position), {numbers_text(after)}});
  return table;
}

// One for each part.
std::vector<Symptom> answers_by(const std::function<Positions(const Regex&)>& positions) {
  return {
      {"first_positions",
       [=](const Input& in) {
         return set_of_numbers("the set first", positions(in.regex()).first);
       }},
      {"last_positions",
       [=](const Input& in) { return set_of_numbers("the set last", positions(in.regex()).last); }},
      {"follow_pairs", [=](const Input& in) { return follow_table(positions(in.regex()).follow); }},
      {"position_automaton", [=](const Input& in) {
         return numbered(position_automaton(positions(in.regex()), in.alphabet()));
       }}};
}

std::vector<Symptom> with_rules(PositionRules rules) {
  return answers_by([=](const Regex& regex) {
    Positions all;
    all.nullable = regex.nullable();
    rules.walk(regex, all);
    return all;
  });
}

Data solve(const Input& input) {
  const Positions positions = positions_of(input.regex());
  Data follow = Data::list();
  for (const auto& [p, after] : positions.follow) {
    for (const int q : after) follow.push(std::vector{p, q});
  }
  Data data = Data::map({{"symbols", alphabet_data(positions.symbols)},
                         {"nullable", positions.nullable},
                         {"first", set_data(positions.first)},
                         {"last", set_data(positions.last)},
                         {"follow", follow}});
  write_value(numbered(position_automaton(positions, input.alphabet())), "automaton", data);
  return data;
}

Data from_result(const Input& input, const Data& yaml) {
  const Data* pairs = yaml.find("follow");
  const auto is_pair = [](const Data& item) {
    return item.type() == Data::Type::List && item.items().size() == 2;
  };
  if (pairs == nullptr || pairs->type() != Data::Type::List ||
      !std::ranges::all_of(pairs->items(), is_pair))
    return yaml;
  const int count = length(positions_of(input.regex()).symbols);
  std::vector<Data> rows(count, Data::list().located(pairs->place()));
  for (const Data& pair : pairs->items())
    rows[pair.items()[0].integer(1, count) - 1].push(pair.items()[1]);
  return with_entry(yaml, "follow", rows);
}

Answer read_follow(const Input& input, Reply& reply) {
  std::map<int, StateSet> follow = positions_of(input.regex()).follow;
  for (auto& [position, after] : follow) after.clear();
  for (const auto& [p, q] : reply.next<std::set<std::pair<int, int>>>()) follow[p].insert(q);
  return follow_table(follow);
}

Answer start_not_final(const Input& input) {
  Nfa nfa = position_automaton(positions_of(input.regex()), input.alphabet());
  nfa.finals.erase(0);
  return numbered(nfa);
}

Answer labelled_by_source(const Input& input) {
  const Positions positions = positions_of(input.regex());
  Nfa nfa = position_automaton(positions, input.alphabet());
  for (const auto& [p, after] : positions.follow) nfa.next[p] = {{positions.symbols[p - 1], after}};
  return numbered(nfa);
}

Steps steps(const Input& input) {
  Figure table{.has_header = true,
               .rows = {{{"subtree"}, {"nullable"}, {"first"}, {"last"}, {"lets follow"}}}};
  const auto shifted = [](const StateSet& positions, int offset) {
    StateSet result;
    for (const int position : positions) result.insert(position + offset);
    return numbers_text(result);
  };
  for (const auto& [regex, offset, depth] : subtrees_of(input.regex())) {
    if (regex.size() == 1) continue;
    const Positions own = positions_of(regex);
    std::string pairs = regex.kind() == Kind::Star
                            ? shifted(own.last, offset) + " × " + shifted(own.first, offset)
                            : "";
    if (regex.kind() == Kind::Concat) {
      const Positions left = positions_of(regex.left());
      pairs = shifted(left.last, offset) + " × " +
              shifted(positions_of(regex.right()).first, offset + length(left.symbols));
    }
    table.rows.push_back({{numbered_regex({regex, offset})},
                          {own.nullable ? "yes" : "no"},
                          {shifted(own.first, offset)},
                          {shifted(own.last, offset)},
                          {pairs}});
  }
  return {{"The positions",
           {Paragraph{"Number the symbols from the left: " + numbered_regex({input.regex()})}},
           {}},
          {"The subtrees",
           {Paragraph{
                "EF begins as E does, and as F does too if E is nullable; it ends likewise. In EF, "
                "the first of F follow the last of E. In E*, the first of E follow its own last."},
            SideBySide{table}},
           {part_figure("glushkov", 2, input)}},
          {"The automaton",
           {Paragraph{"From 0, edges lead to first, and from each position to what follows it. An "
                      "edge reads the symbol that it leads to. The final states are last, and 0 if "
                      "the regex is nullable."}},
           {part_figure("glushkov", 3, input)}}};
}

int positions_to_follow(const Input& input) {
  const Positions positions = positions_of(input.regex());
  return positions.first.size() < 2 || positions.last.size() < 2 ? 0 : length(positions.symbols);
}

}  // namespace

Construction glushkov_entry() {
  const std::vector<Symptom> right = answers_by(positions_of);
  return {.id = "glushkov",
          .signature = regex_input(),
          .solve = solve,
          .generate = regex_alone,
          .parts = {{.function = right[0].function,
                     .title = "first",
                     .given = with_positions,
                     .read = read_set_of_numbers,
                     .expected = right[0].model,
                     .judge = same_list},
                    {.function = right[1].function,
                     .title = "last",
                     .given = with_positions,
                     .read = read_set_of_numbers,
                     .expected = right[1].model,
                     .judge = same_list},
                    {.function = right[2].function,
                     .title = "follow",
                     .given = with_positions,
                     .read = read_follow,
                     .expected = right[2].model,
                     .judge = same_table,
                     .applies = [](const Input& in) { return !alphabet_of(in.regex()).empty(); }},
                    {.function = right[3].function,
                     .title = "the position automaton",
                     .call = call_with_alphabet,
                     .given = with_positions,
                     .read = read_nfa,
                     .expected = right[3].model,
                     .judge = same_cells}},
          .mistakes =
              {
                  {"first-ignores-nullable", "letting EF begin only as E does",
                   "If E can match the empty word, a word of EF may begin in F.",
                   with_rules({.first_looks_past = false})},
                  {"last-ignores-nullable", "letting EF end only as F does",
                   "If F can match the empty word, a word of EF may end in E.",
                   with_rules({.last_looks_past = false})},
                  {"star-without-follow", "adding no pairs for a star",
                   "When one round of E* ends, the next may begin.",
                   with_rules({.star_follows = false})},
                  {"start-never-final",
                   "never making state 0 final",
                   "The empty word ends at no position, and may still be in the language.",
                   {{right[3].function, start_not_final}}},
                  {"edge-labelled-by-source",
                   "putting on an edge the symbol of the state that it leaves",
                   "State p means that position p has been read already.",
                   {{right[3].function, labelled_by_source}}},
              },
          .paper = {saying("List the positions with which a word of this regex can begin, and "
                           "those with which it can end. Then write for each position the set of "
                           "those that can follow it, as {2,3} or ∅."),
                    {list_question("first", right[0].function, 1, Items::Positions),
                     list_question("last", right[1].function, 1, Items::Positions),
                     on_input(with_position_names,
                              table_question("follow", right[2].function, 3,
                                             {.key = "follow", .cells = TableForm::Cells::Sets}))},
                    positions_to_follow,
                    "positions",
                    {5, 6},
                    with_positions,
                    nullptr,
                    from_result},
          .steps = steps};
}

}  // namespace trellis::grader
