#include <fmt/core.h>
#include <algorithm>
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "judge/automata.hpp"
#include "labelled-nfa/labelled-nfa.hpp"
#include "paper/table_question.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader {
namespace {

using StepOver = StateSet (*)(const LabelledNfa&, const StateSet&, Symbol);

Input word_input(const Expression& expression = {}, const Word& word = {}) {
  return {{"regex", expression}, {"word", word, Presence::Defaulted}};
}

LabelledNfa graph_of(const Input& input) { return labelled_nfa(input.regex()); }

Word labels_of(const Input& input) { return input.word("word") + end_marker; }

// From {start} on, one for each label.
std::vector<StateSet> sets_of(const Input& input, StepOver step = step_over) {
  const LabelledNfa graph = graph_of(input);
  std::vector<StateSet> sets{{graph.start}};
  for (const Symbol label : labels_of(input)) sets.push_back(step(graph, sets.back(), label));
  return sets;
}

Table sets_table(const std::vector<StateSet>& results) {
  Table table{"F in the row {0}", {"F"}};
  for (const StateSet& set : results)
    table.rows.push_back({std::to_string(table.rows.size() + 1), {numbers_text(set)}});
  table.rows.back().label = "end";
  return table;
}

Scalar matched(bool truth) { return truth_named("graph_matches(graph, word)", truth); }

Data solve(const Input& input) {
  const LabelledNfa graph = graph_of(input);
  Data vertices = Data::list();
  for (State vertex = 0; vertex < graph.size(); ++vertex) {
    const Symbol label = graph.label[vertex];
    const Data text = label == end_marker   ? Data("end")
                      : label == unlabelled ? Data()
                                            : Data(symbol_key(label));
    vertices.push(Data::map({{"label", text}, {"next", graph.next[vertex]}}));
  }
  Data sets = Data::list();
  for (const StateSet& set : sets_of(input)) sets.push(set_data(set));
  return Data::map({{"vertices", vertices},
                    {"sets", sets},
                    {"accepted", graph_matches(graph, input.word("word"))}});
}

// The first of the sets is given.
Data from_result(const Input& /*input*/, const Data& yaml) {
  const Data* sets = yaml.find("sets");
  if (sets == nullptr || sets->items().empty()) return yaml;
  return with_entry(yaml, "steps", std::vector(sets->items().begin() + 1, sets->items().end()));
}

Regex many_terms(Random& random, int count) {
  if (count == 1) return Regex::of(random.percent(95) ? 'a' : 'b');
  const Regex left = many_terms(random, count / 2);
  return Regex::union_of(left, many_terms(random, count - count / 2));
}

Input generate(Random& random, Group group, int number) {
  if (group == Group::Large) {  // thousands of vertices in S, each with a way to all the others
    const Regex regex = Regex::concat(Regex::star(many_terms(random, 3000)), Regex::of('c'));
    return word_input({regex, U"abc"},
                      Word(57, 'a') + random.word(U"ab", 2, 2) + (number % 2 == 0 ? U"c" : U"b"));
  }
  const Expression expression = regex_case(random, group, number);
  const std::vector<Word> words = first_words(expression.regex, 12);
  if (!words.empty() && random.percent(40))
    return word_input(expression, words[random.below(static_cast<int>(words.size()))]);
  return word_input(expression, word_for(random, expression, random.between(0, 5)));
}

char kit_label(Symbol label, const Spelling& spelling) {
  if (label == unlabelled) return kit::unlabelled;
  return label == end_marker ? kit::end_marker : spelling.spell(label);
}

kit::LabelledNfa kit_graph(const Input& input, const Spelling& spelling) {
  const LabelledNfa graph = graph_of(input);
  kit::LabelledNfa result{graph.start, {}, graph.next};
  for (const Symbol label : graph.label) result.label.push_back(kit_label(label, spelling));
  return result;
}

// Each from the right set, so that one wrong step spoils no other.
void call_steps(const Input& input, Request& request) {
  const kit::LabelledNfa graph = kit_graph(input, request.spelling());
  const std::vector<StateSet> sets = sets_of(input);
  for (std::size_t i = 0; const Symbol label : labels_of(input))
    request.call_as_is(graph, sets[i++], kit_label(label, request.spelling()));
}

void call_matches(const Input& input, Request& request) {
  request.call_as_is(kit_graph(input, request.spelling()),
                     request.spelling().spell(input.word("word")));
}

Answer read_steps(const Input& input, Reply& reply) {
  std::vector<StateSet> results;
  while (results.size() < labels_of(input).size()) results.push_back(reply.next<StateSet>());
  return sets_table(results);
}

Answer read_graph(const Input& input, Reply& reply) {
  const auto [start, labels, next] = reply.next<kit::LabelledNfa>();
  if (labels.empty() || labels.size() != next.size()) {
    throw Malformed(fmt::format(
        "label has size {} and next has size {}, but each vertex needs an entry in both",
        labels.size(), next.size()));
  }
  LabelledNfa graph{start, {}, next};
  for (const char c : labels) {
    const bool is_symbol = c != kit::unlabelled && c != kit::end_marker;
    graph.label.push_back(is_symbol              ? reply.spelling.read(c)
                          : c == kit::unlabelled ? unlabelled
                                                 : end_marker);
    if (is_symbol && input.alphabet().find(graph.label.back()) == Word::npos)
      throw Malformed(fmt::format("label[{}] is no symbol of the regex", graph.size() - 1));
  }
  require_states({start}, graph.size(), "start");
  for (State vertex = 0; vertex < graph.size(); ++vertex)
    require_states({next[vertex].begin(), next[vertex].end()}, graph.size(),
                   fmt::format("next[{}]", vertex));
  return graph;
}

std::string broken_bound(const Input& input, const Automaton& /*right*/, const Automaton& given) {
  for (State vertex = 0; vertex < given.nfa.size(); ++vertex) {
    std::size_t edges = given.nfa.epsilon[vertex].size();
    for (const auto& [symbol, targets] : given.nfa.next[vertex]) edges += targets.size();
    if (edges > 2)
      return fmt::format("Your vertex {} has {} edges out of it, and may have two.", vertex, edges);
  }
  return excess_states(given, 4 * static_cast<int>(input.regex().size()) + 4);
}

SideBySide graph_and_word(const Input& input) {
  Figure figure = answer_figure(graph_of(input), input);
  figure.footer = "word " + word_text(input.word("word"));
  return {figure};
}

SideBySide graph_and_sets(const Input& input) {
  Figure arguments{.caption = "arguments", .has_header = true, .rows = {{{}, {"S"}, {"l"}}}};
  const std::vector<StateSet> sets = sets_of(input);
  for (std::size_t i = 0; const Symbol label : labels_of(input)) {
    const bool is_end = label == end_marker;
    arguments.rows.push_back({{is_end ? "end" : std::to_string(i + 1)},
                              {numbers_text(sets[i])},
                              {is_end ? "end" : symbol_text(label)}});
    ++i;
  }
  return {answer_figure(graph_of(input), input), arguments};
}

// The vertices labelled `label` that `from` leads to, through at most `longest` unlabelled ones.
StateSet found(const LabelledNfa& graph, StateSet from, Symbol label, int longest) {
  for (StateSet fresh = from, next; longest > 0 && !fresh.empty();
       --longest, fresh = std::exchange(next, {})) {
    for (const State vertex : fresh) {
      for (const State to : graph.next[vertex]) {
        if (graph.label[vertex] == unlabelled && from.insert(to).second) next.insert(to);
      }
    }
  }
  std::erase_if(from, [&](State vertex) { return graph.label[vertex] != label; });
  return from;
}

StateSet without_passing(const LabelledNfa& graph, const StateSet& from, Symbol label) {
  return found(graph, from, label, graph.size());
}

StateSet by_one_vertex(const LabelledNfa& graph, const StateSet& from, Symbol label) {
  return step_over(graph, found(graph, from, label, 1), label);
}

std::vector<Symptom> stepping_by(StepOver step) {
  return {{"step_over",
           [=](const Input& input) {
             const LabelledNfa graph = graph_of(input);
             std::vector<StateSet> sets = sets_of(input);
             sets.pop_back();
             for (std::size_t i = 0; i < sets.size(); ++i)
               sets[i] = step(graph, sets[i], labels_of(input)[i]);
             return sets_table(sets);
           }},
          {"graph_matches",
           [=](const Input& in) { return matched(!sets_of(in, step).back().empty()); }}};
}

Input with_vertex_names(const Input& input) {
  return input.with({"automaton", numbered(blank_nfa({}, graph_of(input).size()))});
}

Strings step_follows(const Input& input, const Table& own, int row, int /*column*/) {
  const std::optional<StateSet> before = row > 0 ? own_set(input, own, row - 1) : std::nullopt;
  if (!before || before->empty()) return {};
  return {numbers_text(step_over(graph_of(input), *before, labels_of(input)[row]))};
}

Steps steps(const Input& input) {
  const LabelledNfa graph = graph_of(input);
  require_few_steps(std::max(input.word("word").size(), input.regex().size()));
  const std::vector<StateSet> sets = sets_of(input);
  const Figure picture = part_figure("labelled-nfa", 0, input);
  const Figure table = part_figure("labelled-nfa", 1, input);
  Steps steps{{"The graph",
               {Paragraph{"A symbol is a labelled vertex. A union and a star begin with an "
                          "unlabelled one that has two ways on. The end marker comes last."}},
               {picture}}};
  for (std::size_t i = 0; const Symbol label : labels_of(input)) {
    const std::string name = label == end_marker ? "the end marker" : symbol_text(label);
    steps.push_back(
        {"Reading " + name,
         {Paragraph{fmt::format(
             "From {}, unlabelled vertices lead to {} with this label, whose successors are {}.",
             numbers_text(sets[i]), numbers_text(without_passing(graph, sets[i], label)),
             numbers_text(sets[i + 1]))}},
         {picture, first_rows(table, i + 1)}});
    ++i;
  }
  steps.back().working.emplace_back(Paragraph{sets.back().empty()
                                                  ? "No vertex is left, so the word does not match."
                                                  : "A vertex is left, so the word matches."});
  return steps;
}

Paper paper() {
  const auto symbols = [](const Input& input) {
    const std::vector<StateSet> sets = sets_of(input);
    const bool is_dull = alphabet_of(input.word("word")).size() < 2 ||
                         std::set(sets.begin() + 1, sets.end() - 1).size() < 3;
    return is_dull || graph_of(input).size() > 16 || sets.rbegin()[1].empty()
               ? 0
               : length(input.word("word"));
  };
  return {
      saying("Run this graph on the word, from the set that holds its start. For each symbol, and "
             "then for the end marker, write F(S, l) as {3,5} or ∅: "
             "the successors of the vertices labelled l to which S leads through unlabelled ones."),
      {on_input(with_vertex_names,
                table_question(
                    "sets", "step_over", 1,
                    {.key = "steps", .cells = TableForm::Cells::Sets, .follows = step_follows}))},
      symbols,
      "symbols in the word",
      {4, 5},
      graph_and_word,
      nullptr,
      from_result};
}

}  // namespace

Construction labelled_nfa_entry() {
  const auto is_large = [](const Input& in) {
    return in.regex().size() > 400 || in.word("word").size() > 400;
  };
  const std::string if_endless =
      "Unlabelled vertices may form a cycle, as in (a*)*. Visit each vertex once.";
  return {
      .id = "labelled-nfa",
      .signature = word_input(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "labelled_nfa",
                 .title = "the graph",
                 .uses = {"regex"},
                 .read = read_graph,
                 .expected = graph_of,
                 .judge = same_words_and<broken_bound>,
                 .is_too_large = is_large},
                {.function = "step_over",
                 .title = "F for each symbol",
                 .call = call_steps,
                 .given = graph_and_sets,
                 .read = read_steps,
                 .expected = stepping_by(step_over)[0].model,
                 .judge = same_table,
                 .is_too_large = is_large,
                 .if_endless = if_endless},
                {.function = "graph_matches",
                 .title = "the word matches",
                 .call = call_matches,
                 .given = graph_and_word,
                 .read = read_truth,
                 .expected =
                     [](const Input& in) {
                       return matched(graph_matches(graph_of(in), in.word("word")));
                     },
                 .judge = same_scalar,
                 .if_endless = if_endless,
                 .if_slow = "In the large graphs S has thousands of vertices, and each leads to "
                            "all the others. A walk from each of them is quadratic; "
                            "one walk for all of S, which visits no vertex twice, is linear."}},
      .mistakes =
          {
              {"returns-labelled-vertices", "returning the vertices that carry the label",
               "The symbol is read by leaving its vertex. Where is the graph after that?",
               stepping_by(without_passing)},
              {"one-unlabelled-step", "walking through one unlabelled vertex only",
               "The successor of an unlabelled vertex may be unlabelled too.",
               stepping_by(by_one_vertex)},
              {"end-marker-forgotten",
               "not reading the end marker",
               "A set that is not empty says only that the word could still be completed.",
               {{"graph_matches",
                 [](const Input& in) { return matched(!sets_of(in).rbegin()[1].empty()); }}}},
              {"star-cannot-skip",
               "having no way past a star",
               "E* also matches with no round of E at all.",
               {{"labelled_nfa",
                 [](const Input& in) { return labelled_nfa(rewritten(in.regex(), star_as_plus)); },
                 same_words}}},
          },
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
