#include "formats/tikz.hpp"

#include <fmt/format.h>

#include <cmath>

#include "formats/dot.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

using Point = std::pair<double, double>;

std::string latex(std::string_view text) {
  static const std::map<char, std::string> spelt{
      {'\\', "\\textbackslash{}"}, {'^', "\\textasciicircum{}"}, {'~', "\\textasciitilde{}"},
      {'<', "\\textless{}"},       {'>', "\\textgreater{}"},     {'|', "\\textbar{}"}};
  std::string result;
  for (const char c : printable(text)) {
    if (std::string_view("{}$&#_%").find(c) != std::string_view::npos) result += '\\';
    result += spelt.contains(c) ? spelt.at(c) : std::string(1, c);
  }
  return replace_all(replace_all(replace_all(result, "ε", "$\\varepsilon$"), "∅", "$\\emptyset$"),
                     "λ", "$\\lambda$");
}

// In centimetres, with more room than Graphviz leaves, since TikZ draws larger states.
std::vector<Point> positions(int states, const std::string& layout) {
  std::vector<Point> points;
  for (int state = 0; state < states; ++state) {
    const double angle = 2 * M_PI * state / states;
    points.emplace_back(-(1 + states / 2.0) * std::cos(angle),
                        (1 + states / 2.0) * std::sin(angle));
  }
  for (const std::string& line : lines_of(layout)) {
    const Strings fields = items_of(line);
    const int state =
        fields.size() > 3 && fields[0] == "node" ? whole_number(fields[1]).value_or(-1) : -1;
    if (state >= 0 && state < states)
      points[state] = {3 * std::stod(fields[2]), 3.5 * std::stod(fields[3])};
  }
  return points;
}

}  // namespace

std::string to_tikz(const Nfa& nfa, const Strings& names, const std::string& layout) {
  const std::vector<Point> points = positions(nfa.size(), layout);
  std::string text =
      "% Needs \\usetikzlibrary{automata}\n\\begin{tikzpicture}[->, auto, initial text=]\n";
  for (State state = 0; state < nfa.size(); ++state) {
    text += fmt::format("  \\node[state{}{}] (s{}) at ({:.2f}, {:.2f}) {{{}}};\n",
                        state == nfa.start ? ", initial" : "",
                        nfa.finals.contains(state) ? ", accepting" : "", state, points[state].first,
                        points[state].second, latex(names[state]));
  }
  for (State from = 0; from < nfa.size(); ++from) {
    for (const auto& [to, symbols] : edge_labels(nfa, from)) {
      // A bend parts two opposite edges, and lifts a long one over the states between.
      const bool is_long = std::abs(points[from].first - points[to].first) > 4;
      const bool bends = is_long || edge_labels(nfa, to).contains(from);
      const char* style = bends ? "[bend left=25]" : "";
      text += fmt::format("  \\path (s{}) edge{} node {{{}}} (s{});\n", from,
                          from == to ? "[loop above]" : style, latex(join(symbols)), to);
    }
  }
  return text + "\\end{tikzpicture}\n";
}

}  // namespace trellis::grader
