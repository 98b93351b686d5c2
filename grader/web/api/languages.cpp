// Automata and regexes, as the texts of files.
#include "api/requests.hpp"
#include "formats/encoding.hpp"
#include "formats/office/office.hpp"
#include "formats/sheet_formats.hpp"
#include "formats/tikz.hpp"
#include "formats/unicode.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "values/language_file.hpp"

namespace trellis::grader {
namespace {

NamedText file_in(const Data& file) { return {file.at("name").text(), file.at("text").text()}; }

Automaton automaton_in(const Data& request) {
  Strings notes;
  return as_automaton(read_description(file_in(request), notes));
}

}  // namespace

// The page has unpacked an office file.
Data read_file_text(const Data& request) {
  const std::string& name = request.at("name").text();
  if (const Data* given = request.find("parts")) {
    OfficeParts parts;
    for (std::size_t i = 0; i < given->keys().size(); ++i)
      parts[given->keys()[i].text()] = given->values()[i].text();
    return join(office_pages(parts, name), "\n");
  }
  std::string bytes = from_hex(request.at("hex").text());
  if (const std::string why = why_not_read(name, bytes); !why.empty())
    throw InputError({name}, why);
  return decode_text(std::move(bytes), name);
}

Data read_language(const Data& request) {
  Strings notes;
  const Description description = read_description(file_in(request), notes);
  const auto* expression = std::get_if<Expression>(&description);
  return Data::map(
      {{"table", table_text(as_table(as_automaton(description)), TableStyle::Markdown)},
       {"regex", expression != nullptr ? regex_data(expression->regex) : Data()},
       {"notes", notes}});
}

// `places` has "x y" in inches for each state's name.
Data write_automaton_file(const Data& request) {
  const Automaton automaton = automaton_in(request);
  if (request.at("format").text() == "jflap") return jflap_text(automaton);
  std::string layout;
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    if (const Data* place = request.at("places").find(automaton.names[state]))
      layout += "node " + std::to_string(state) + " " + place->text() + " 0 0\n";
  }
  return to_tikz(automaton.nfa, automaton.names, layout);
}

Data run_word(const Data& request) {
  const Automaton automaton = automaton_in(request);
  const Word word = request.at("word").word();
  Data active = Data::list();
  for (const StateSet& states : active_sets(automaton.nfa, word))
    active.push(names_of(automaton, states));
  Strings symbols;
  for (const Symbol symbol : word) symbols.push_back(to_utf8({&symbol, 1}));
  return Data::map(
      {{"symbols", symbols}, {"active", active}, {"isAccepted", accepts(automaton.nfa, word)}});
}

Data compare_two(const Data& request) {
  Strings notes;
  const auto [witness, is_in_first] =
      compare_descriptions(file_in(request.at("a")), file_in(request.at("b")), notes);
  return Data::map({{"witness", witness ? Data(*witness) : Data()},
                    {"isInFirst", is_in_first},
                    {"notes", notes}});
}

}  // namespace trellis::grader
