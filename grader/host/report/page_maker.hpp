#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <optional>

#include "formats/data.hpp"
#include "formats/document.hpp"
#include "system/files.hpp"

namespace trellis::grader {

// Fills the templates of pages/. For any number of threads.
class PageMaker {
 public:
  // Turns Graphviz's language into SVG, or into nothing if Graphviz is missing.
  using Draw = std::function<std::optional<std::string>(const std::string& dot)>;

  PageMaker(const fs::path& templates, Draw draw);

  // Every text in `data` is made printable and, but for the drawings, escaped.
  [[nodiscard]] std::string render(const std::string& name, const Data& data) const;

  // What the template `blocks` takes.
  [[nodiscard]] Data blocks(const Document& document) const;

 private:
  [[nodiscard]] Data figure_data(const Figure& figure) const;
  [[nodiscard]] std::string drawing(const std::string& dot) const;

  std::map<std::string, std::string> templates_;
  Draw draw_;
  // Small counterexamples recur across a class, so each is drawn once.
  mutable std::mutex mutex_;
  mutable std::map<std::string, std::string> drawings_;
};

}  // namespace trellis::grader
