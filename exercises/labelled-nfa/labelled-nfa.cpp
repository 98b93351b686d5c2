#include "labelled-nfa.hpp"

kit::LabelledNfa labelled_nfa([[maybe_unused]] const kit::Regex& regex) {
  // TODO: Build the graph. The regex leads to a vertex labelled kit::end_marker, and that vertex
  // needs a successor.
  kit::not_written_yet();
}

std::set<int> step_over([[maybe_unused]] const kit::LabelledNfa& graph,
                        [[maybe_unused]] const std::set<int>& from, [[maybe_unused]] char label) {
  // TODO: Return F(from, label). Make one walk from all of `from` together, which visits no vertex
  // twice.
  kit::not_written_yet();
}

bool graph_matches([[maybe_unused]] const kit::LabelledNfa& graph,
                   [[maybe_unused]] const std::string& word) {
  // TODO: Return whether the graph matches the word. Begin with {graph.start}, and step over each
  // symbol and then over kit::end_marker.
  kit::not_written_yet();
}
