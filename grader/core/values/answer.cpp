#include "values/answer.hpp"

#include <fmt/format.h>

#include "formats/dot.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

Figure figure_of(const Scalar& scalar, const Input& /*input*/, const Focus& /*focus*/) {
  return {.rows = {{{scalar.value.text()}}}};
}

Figure figure_of(const Regex& regex, const Input& /*input*/, const Focus& /*focus*/) {
  return {.rows = {{{regex_phrase(regex)}}}};
}

std::vector<Cell> row_of(const std::string& label, const Strings& texts) {
  std::vector<Cell> cells{{label}};
  for (const std::string& text : texts) cells.push_back({text});
  return cells;
}

Figure figure_of(const Table& table, const Input& /*input*/, const Focus& focus) {
  Figure figure{.has_header = true, .rows = {row_of("", table.columns)}};
  for (const Table::Row& row : table.rows)
    figure.rows.push_back(row_of(row.label, texts_of(row.cells)));
  if (table.other) figure.rows.push_back(row_of("other", texts_of(*table.other)));
  if (table.rows.empty() && !table.other) figure.rows.push_back({{"(no rows)"}});
  if (focus.row >= 0) figure.mark(focus.row + 1, focus.column + 1);
  return figure;
}

Figure figure_of(const Search& search, const Input& /*input*/, const Focus& focus) {
  Figure figure{.rows = {{{"windows"}}, {{"matches end at"}}}};
  for (const int window : search.windows) figure.rows[0].push_back({std::to_string(window)});
  for (const Match& match : search.matches) figure.rows[1].push_back({match_text(match)});
  for (int row = 0; row < 2; ++row) {
    const auto entries = std::ssize(figure.rows[row]) - 1;
    if (entries == 0 || (row == focus.row && focus.column == entries)) {
      figure.rows[row].push_back({"-"});
    }
  }
  figure.mark(focus.row, focus.column + 1);
  return figure;
}

Figure figure_of(const Matches& matches, const Input& input, const Focus& focus) {
  Figure figure = figure_of(Search{{}, matches.all}, input, focus);
  figure.rows.erase(figure.rows.begin());
  return figure;
}

Figure figure_of(const List& list, const Input& /*input*/, const Focus& focus) {
  if (list.items.empty()) return {.rows = {{{"(none)"}}}};
  Figure figure{.rows = {{}}};
  for (const Item& item : list.items) figure.rows[0].push_back({item.text()});
  figure.mark(0, focus.column);
  if (list.entry.empty()) return figure;
  figure.rows[0].insert(figure.rows[0].begin(), Cell{});
  std::vector<Cell> indices{{"index"}};
  while (indices.size() <= list.items.size())
    indices.push_back({std::to_string(indices.size() - 1)});
  return {.has_header = true, .rows = {indices, figure.rows[0]}};
}

Figure figure_of(const Witness& witness, const Input& /*input*/, const Focus& /*focus*/) {
  return {.rows = {{{witness.word ? "they differ on " + word_phrase(*witness.word)
                                  : "they are equivalent"}}}};
}

Figure figure_of(const Automaton& automaton, const Input& /*input*/, const Focus& focus) {
  Figure figure = transition_figure(automaton, focus.path);
  if (focus.row >= 0) figure.mark(focus.row + 1, focus.column + 1);
  return figure;
}

Figure figure_of(const Trellis& trellis, const Input& input, const Focus& focus) {
  Figure figure = figure_of(numbered(trellis.nfa), input, focus);
  figure.rows[0].push_back({"level"});
  for (State state = 0; state < trellis.nfa.size(); ++state)
    figure.rows[state + 1].push_back({std::to_string(trellis.level[state])});
  return figure;
}

Figure figure_of(const LabelledNfa& graph, const Input& /*input*/, const Focus& /*focus*/) {
  constexpr int max_drawn_vertices = 16;
  Figure figure{.has_header = true, .rows = {{{}, {"label"}, {"successors"}}}};
  Automaton drawn{blank_nfa({}, graph.size()), {}};
  drawn.nfa.start = graph.start;
  for (State vertex = 0; vertex < graph.size(); ++vertex) {
    const Symbol label = graph.label[vertex];
    const std::string text = label == unlabelled   ? "-"
                             : label == end_marker ? "end"
                                                   : symbol_text(label);
    drawn.nfa.epsilon[vertex] = {graph.next[vertex].begin(), graph.next[vertex].end()};
    drawn.names.push_back(std::to_string(vertex) + (label == unlabelled ? "" : ": " + text));
    figure.rows.push_back({{marked_name(std::to_string(vertex), vertex == graph.start, false)},
                           {text},
                           {numbers_text(drawn.nfa.epsilon[vertex])}});
  }
  if (graph.size() <= max_drawn_vertices)
    figure.dot = replace_all(to_dot(drawn.nfa, drawn.names), "label=\"ε\"", "label=\"\"");
  return figure;
}

Figure dfa_figure(const Dfa& dfa, Strings names, const Focus& focus) {
  return figure_of(Automaton{as_nfa(dfa), std::move(names)}, {}, focus);
}

Figure figure_of(const SubsetDfa& answer, const Input& input, const Focus& focus) {
  Strings names;
  for (const StateSet& subset : answer.labels) names.push_back(subset_text(input, subset));
  return dfa_figure(answer.dfa, names, focus);
}

// Regexes are too long to fill the cells, so states go by number, with a column for the regex.
Figure figure_of(const DerivativeDfa& answer, const Input& /*input*/, const Focus& focus) {
  Strings names;
  for (State state = 0; state < answer.dfa.size(); ++state) names.push_back(std::to_string(state));
  Figure figure = dfa_figure(answer.dfa, names, focus);
  figure.rows[0].push_back({"regex"});
  for (State state = 0; state < answer.dfa.size(); ++state) {
    const bool marked = state == focus.row && focus.column == length(answer.dfa.alphabet());
    figure.rows[state + 1].push_back({regex_phrase(answer.labels[state]), marked});
  }
  return figure;
}

// As an alignment: each step with the symbols of a and b that it passes.
Figure figure_of(const EditScript& script, const Input& input, const Focus& focus) {
  Figure figure{.rows = {{{"step"}}, {{"a"}}, {{"b"}}}};
  WordView a = input.word("a");
  WordView b = input.word("b");
  const auto take = [](WordView& rest, bool passes) -> Cell {
    if (!passes) return {"-"};
    if (rest.empty()) return {"(past the end)"};
    const Symbol symbol = rest.front();
    rest.remove_prefix(1);
    return {symbol_text(symbol)};
  };
  for (const Edit edit : script) {
    figure.rows[0].push_back({edit_name(edit)});
    figure.rows[1].push_back(take(a, edit != Edit::Insert));
    figure.rows[2].push_back(take(b, edit != Edit::Delete));
  }
  if (script.empty()) return {.rows = {{{"(no steps)"}}}};
  figure.mark(focus.row, focus.column + 1);
  return figure;
}

}  // namespace

Figure answer_figure(const Answer& answer, const Input& input, const Focus& focus) {
  return std::visit([&](const auto& value) { return figure_of(value, input, focus); }, answer);
}

Automaton automaton_of(const Answer& answer) {
  if (const auto* trellis = std::get_if<Trellis>(&answer)) return numbered(trellis->nfa);
  const auto* graph = std::get_if<LabelledNfa>(&answer);
  if (graph == nullptr) return std::get<Automaton>(answer);
  const Word labels = alphabet_of(WordView(graph->label.data(), graph->label.size()));
  return numbered(as_nfa(*graph, all_but(all_but(labels, unlabelled), end_marker)));
}

std::optional<Nfa> language_in(const Answer& answer) {
  constexpr std::size_t most_nodes = 5000;
  if (const auto* regex = std::get_if<Regex>(&answer);
      regex != nullptr && regex->size() <= most_nodes)
    return thompson(*regex, alphabet_of(*regex));
  if (const auto* subsets = std::get_if<SubsetDfa>(&answer)) return as_nfa(subsets->dfa);
  if (const auto* derivatives = std::get_if<DerivativeDfa>(&answer))
    return as_nfa(derivatives->dfa);
  if (std::holds_alternative<Automaton>(answer) || std::holds_alternative<Trellis>(answer) ||
      std::holds_alternative<LabelledNfa>(answer))
    return automaton_of(answer).nfa;
  return std::nullopt;
}

Item set_item(const Automaton& automaton, const StateSet& states) {
  return {states, set_text(automaton, states)};
}

std::string subset_text(const Input& input, const StateSet& states) {
  return input.has("automaton") ? set_text(input.automaton(), states) : numbers_text(states);
}

std::optional<std::vector<Match>> matches_in(const Answer& answer) {
  if (const auto* matches = std::get_if<Matches>(&answer)) return matches->all;
  if (const auto* search = std::get_if<Search>(&answer)) return search->matches;
  const auto* list = std::get_if<List>(&answer);
  if (list == nullptr || list->items.empty()) return std::nullopt;
  std::vector<Match> matches;
  for (const Item& item : list->items) {
    const std::optional<Item::EndAtDistance> match = item.end_at_distance();
    if (!match) return std::nullopt;
    matches.push_back({match->end, {}});
  }
  return matches;
}

int match_length(const Match& match, const Input& input) {
  if (!match.pattern.empty()) return length(match.pattern);
  return input.has("k") ? 0 : length(input.word_or_empty("pattern"));
}

Search as_search(const SearchRun& run) {
  Search search{run.windows, {}};
  for (const int end : run.ends) search.matches.push_back({end, {}});
  return search;
}

std::string match_text(const Match& match) {
  return std::to_string(match.end) + (match.pattern.empty() ? "" : " " + word_text(match.pattern));
}

std::string edit_name(Edit edit) {
  static const Strings names{"keep", "replace", "insert", "delete"};
  return names.at(static_cast<std::size_t>(edit));
}

Dfa from_kit(const kit::Dfa& dfa, const Spelling& spelling, const Word& alphabet,
             std::size_t labels, std::string_view labels_name) {
  const int size = static_cast<int>(dfa.next.size());
  if (labels != dfa.next.size()) {
    throw Malformed(
        fmt::format("dfa.next has size {} and {} has size {}, but each state needs an "
                    "entry in both",
                    size, labels_name, labels));
  }
  if (size == 0) throw Malformed("the DFA has no states, not even a start state");
  if (const Word own = spelling.read(dfa.alphabet); alphabet_of(own) != alphabet_of(alphabet)) {
    throw Malformed(fmt::format("dfa.alphabet is {}, but should hold the symbols {}",
                                word_text(own), word_text(alphabet)));
  }
  require_states({dfa.start}, size, "dfa.start");
  require_states(dfa.finals, size, "dfa.finals");

  Dfa result(alphabet);
  result.set_start(dfa.start);
  for (State from = 0; from < size; ++from) {
    result.add_state(dfa.finals.contains(from));
    for (const auto& [c, to] : dfa.next[from]) {
      const Symbol symbol = spelling.read(c);
      const std::string cell = fmt::format("dfa.next[{}]['{}']", from, symbol_text(symbol));
      if (alphabet.find(symbol) == Word::npos) {
        throw Malformed(cell + " is for a symbol outside the alphabet");
      }
      require_states({to}, size, cell);
      result.set_next(from, symbol, to);
    }
  }
  return result;
}

}  // namespace trellis::grader
