#include "report/steps.hpp"

#include <fmt/core.h>

#include <set>

namespace trellis::grader {
namespace {

// Marks aside.
std::string content_of(const Figure& figure) {
  std::string content;
  for (const auto& row : figure.rows) {
    for (const Cell& cell : row) content += cell.text + '\n';
  }
  return content;
}

}  // namespace

std::string steps_text(const SideBySide& input, const Steps& steps, const TextStyle& style) {
  constexpr std::size_t small_rows = 12;
  std::string text = document_text({input}, style);
  std::set<std::string> shown;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    SideBySide news;
    for (const Figure& figure : steps[i].state) {
      const bool is_wanted = i == 0 || figure.rows.size() <= small_rows;
      const bool repeats_input = content_of(figure) == content_of(input.front());
      const bool is_new = is_wanted && shown.insert(content_of(figure)).second;
      if (!repeats_input && (is_new || i + 1 == steps.size())) news.push_back(figure);
    }
    Document document = steps[i].working;
    if (!news.empty()) document.emplace_back(news);
    text += '\n' + document_text({Paragraph{fmt::format("{}. {}", i + 1, steps[i].title)}}, style) +
            document_text(document, style, 3);
  }
  return text;
}

std::string steps_page(const PageMaker& maker, const std::string& title, const SideBySide& input,
                       const Steps& steps) {
  Data list = Data::list();
  for (const Step& step : steps) {
    Document document = step.working;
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
