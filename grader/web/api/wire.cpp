// The one function that the page calls, and what its replies are made of.
#include <map>

#include "api/requests.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

Data reply_to(const Data& request) {
  static const std::map<std::string, Data (*)(const Data&)> handlers{
      {"draw", draw_task},      {"open", open_task},      {"mark", mark_task},
      {"unseal", open_seal},    {"fields", input_fields}, {"solve", work_out},
      {"text", read_file_text}, {"read", read_language},  {"write", write_automaton_file},
      {"run", run_word},        {"compare", compare_two}, {"check", check_code}};
  return handlers.at(request.at("ask").text())(request);
}

Data part_reply(const PartResult& part) {
  Data spots = Data::list();
  for (const Spot& spot : part.spots)
    spots.push(
        Data::map({{"line", spot.line}, {"column", spot.column}, {"heading", spot.heading}}));
  return Data::map({{"name", part.function},
                    {"verdict", verdict_name(part.verdict)},
                    {"started", part.started},
                    {"tally", part.tally()},
                    {"blocks", document_data(part.notes.shown_at(Disclosure::Full))},
                    {"spots", spots},
                    {"misjudged", part.misjudged ? Data(*part.misjudged) : Data()}});
}

}  // namespace

Data figures_data(const SideBySide& figures) {
  Data list = Data::list();
  for (const Figure& figure : figures) {
    Data rows = Data::list();
    for (const std::vector<Cell>& row : figure.rows) {
      Data cells = Data::list();
      for (const Cell& cell : row)
        cells.push(Data::map({{"text", printable(cell.text)}, {"marked", cell.marked}}));
      rows.push(cells);
    }
    list.push(Data::map({{"caption", printable(figure.caption)},
                         {"hasHeader", figure.has_header},
                         {"rows", rows},
                         {"footer", printable(figure.footer)},
                         {"dot", figure.dot}}));
  }
  return list;
}

Data document_data(const Document& document) {
  Data list = Data::list();
  for (const Block& block : document) {
    if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
      list.push(
          Data::map({{"kind", paragraph->style == Paragraph::Style::Hint ? "hint" : "paragraph"},
                     {"text", printable(paragraph->text, true)}}));
    } else if (const auto* listing = std::get_if<Listing>(&block)) {
      list.push(Data::map({{"kind", "listing"},
                           {"caption", printable(listing->caption)},
                           {"text", printable(listing->text, true)},
                           {"line", listing->line}}));
    } else {
      list.push(
          Data::map({{"kind", "figures"}, {"figures", figures_data(std::get<SideBySide>(block))}}));
    }
  }
  return list;
}

Data result_data(const TaskResult& result) {
  Data parts = Data::list();
  for (const PartResult& part : result.parts) parts.push(part_reply(part));
  return Data::map({{"verdict", verdict_name(result.verdict)},
                    {"isBlank", result.is_untouched()},
                    {"score", result.score ? Data(*result.score) : Data()},
                    {"blocks", document_data(result.notes.shown_at(Disclosure::Full))},
                    {"parts", parts}});
}

std::string from_hex(const std::string& digits) {
  const auto value = [](char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; };
  std::string bytes;
  for (std::size_t i = 0; i + 1 < digits.size(); i += 2)
    bytes += static_cast<char>(16 * value(digits[i]) + value(digits[i + 1]));
  return bytes;
}

}  // namespace trellis::grader

// {"value": …} or {"error": "…"}. The text is valid until the next call.
extern "C" const char* trellis_reply(const char* request) {
  using trellis::grader::Data;
  static std::string reply;
  try {
    reply = to_json(
        Data::map({{"value", trellis::grader::reply_to(trellis::grader::read_json(request))}}));
  } catch (const std::exception& error) {
    const std::string_view text = error.what();
    const std::string_view nowhere = "trellis: ";
    reply = to_json(Data::map(
        {{"error", std::string(text.substr(text.starts_with(nowhere) ? nowhere.size() : 0))}}));
  }
  return reply.c_str();
}
