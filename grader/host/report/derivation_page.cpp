#include "report/derivation_page.hpp"

#include <fmt/format.h>

#include "feedback/derivation_text.hpp"

namespace trellis::grader {

std::string steps_page(const PageMaker& maker, const std::string& title, const SideBySide& input,
                       const Derivation& steps) {
  Data list = Data::list();
  for (const Step& step : steps) {
    Document document = step.reasoning;
    if (!step.state.empty()) document.emplace_back(step.state);
    list.push(Data::map({{"heading", fmt::format("{}. {}", list.items().size() + 1, step.title)},
                         {"notes", maker.blocks(document)}}));
  }
  // An automaton stands in every step already.
  const SideBySide& first = steps.front().state;
  const bool is_shown =
      input.size() == 1 && !first.empty() && content_of(first[0]) == content_of(input[0]);
  const SideBySide given = is_shown ? SideBySide{{.footer = input[0].footer}} : input;
  return maker.render(
      "steps.html",
      Data::map({{"title", title}, {"notes", maker.blocks({given})}, {"steps", list}}));
}

}  // namespace trellis::grader
