#include "report/page_maker.hpp"

#include <kainjow/mustache.hpp>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

namespace mustache = kainjow::mustache;

mustache::data converted(const Data& data) {
  if (data.type() == Data::Type::Nothing) return {false};
  if (data.type() == Data::Type::Boolean) return {data.boolean()};
  if (data.is_scalar()) return {printable(data.text(), true)};
  if (data.type() == Data::Type::List) {
    mustache::data list(mustache::data::type::list);
    for (const Data& item : data.items()) list.push_back(converted(item));
    return list;
  }
  mustache::data map;
  for (std::size_t i = 0; i < data.keys().size(); ++i) {
    map.set(data.keys()[i].text(), converted(data.values()[i]));
  }
  return map;
}

Data unless_empty(const std::string& text) { return text.empty() ? Data() : Data(text); }

}  // namespace

PageMaker::PageMaker(const fs::path& templates, Draw draw) : draw_(std::move(draw)) {
  for (const fs::path& file : folder_entries(templates))
    templates_[file.filename()] = read_text(file);
}

std::string PageMaker::render(const std::string& name, const Data& data) const {
  mustache::data context = converted(data);
  for (const auto& [file, text] : templates_) {
    if (file == name) continue;
    context.set(fs::path(file).stem(), mustache::partial([&text = text] { return text; }));
  }
  mustache::mustache page(templates_.at(name));
  std::string html = page.render(context);
  if (!page.is_valid())
    throw GraderError("the template " + name + " is broken: " + page.error_message());
  return html;
}

std::string PageMaker::drawing(const std::string& dot) const {
  if (dot.empty()) return "";
  {
    const std::lock_guard lock(mutex_);
    if (const auto known = drawings_.find(dot); known != drawings_.end()) return known->second;
  }
  std::string svg = draw_(dot).value_or("");
  svg.erase(0, svg.find("<svg"));  // the XML prologue has no place inside a page
  const std::lock_guard lock(mutex_);
  return drawings_[dot] = svg;
}

Data PageMaker::figure_data(const Figure& figure) const {
  Data rows = Data::list();
  for (std::size_t row = 0; row < figure.rows.size(); ++row) {
    Data cells = Data::list();
    for (const Cell& cell : figure.rows[row]) {
      const bool names_row = cells.items().empty() && figure.rows[row].size() > 1;
      const bool is_header = (figure.has_header && row == 0) || names_row;
      cells.push(Data::map(
          {{"tag", is_header ? "th" : "td"}, {"text", cell.text}, {"marked", cell.marked}}));
    }
    rows.push(Data::map({{"cells", cells}}));
  }
  return Data::map({{"caption", unless_empty(figure.caption)},
                    {"rows", rows},
                    {"footer", unless_empty(figure.footer)},
                    {"svg", unless_empty(drawing(figure.dot))}});
}

Data PageMaker::blocks(const Document& document) const {
  Data list = Data::list();
  for (const Block& block : document) {
    if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
      const bool is_hint = paragraph->style == Paragraph::Style::Hint;
      list.push(Data::map({{"paragraph", true}, {"text", paragraph->text}, {"hint", is_hint}}));
    } else if (const auto* listing = std::get_if<Listing>(&block)) {
      list.push(Data::map({{"listing", true},
                           {"caption", unless_empty(listing->caption)},
                           {"text", listing->text}}));
    } else {
      Data figures = Data::list();
      for (const Figure& figure : std::get<SideBySide>(block)) figures.push(figure_data(figure));
      list.push(Data::map({{"side_by_side", true}, {"figures", figures}}));
    }
  }
  return list;
}

}  // namespace trellis::grader
