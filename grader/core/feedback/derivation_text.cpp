#include "feedback/derivation_text.hpp"

#include <fmt/format.h>

#include <set>

namespace trellis::grader {

std::string steps_text(const SideBySide& input, const Derivation& steps, const TextStyle& style) {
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
    Document document = steps[i].reasoning;
    if (!news.empty()) document.emplace_back(news);
    text += '\n' + document_text({Paragraph{fmt::format("{}. {}", i + 1, steps[i].title)}}, style) +
            document_text(document, style, 3);
  }
  return text;
}

}  // namespace trellis::grader
