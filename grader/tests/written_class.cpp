#include "tests/written_class.hpp"

#include "formats/csv.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {

void WrittenClass::set(const std::string& keys, const std::string& tasks) const {
  write("a.yaml", "title: Homework 2\nseed: made up\n" + keys +
                      "\ntasks:\n- {id: even-as, exercise: design-automaton, question: Even., "
                      "input: {regex: (b+ab*a)*, class: dfa}, points: 10}\n" +
                      tasks);
}

void WrittenClass::hand_in(const Strings& beginnings) const {
  for (const std::string& each : beginnings) write("class/" + each + "even-as.txt", right);
}

Ran WrittenClass::grade(const std::string& arguments) const {
  return run("mkdir -p class; trellis grade class --assignment a.yaml --out out " + arguments);
}

std::string WrittenClass::totals() const {
  if (!fs::exists(path("out/results.json"))) return "no results: " + read(".err");
  const Data results = parse_json(read("out/results.json"));
  Strings all;
  for (const Data& student : results.at("students").items()) {
    const std::string& score = student.at("score").text();
    all.push_back(student.at("id").text() + " " + (score.empty() ? "-" : score));
  }
  return join(all);
}

std::string WrittenClass::listed() const {
  const Data results = parse_json(read("out/results.json"));
  Strings all;
  const auto add = [&](const std::string& who, const Data& holder) {
    for (const Data& item : holder.at("review").items())
      all.push_back(trimmed(who + " " + item.at("task").text()));
  };
  add("class", results);
  for (const Data& student : results.at("students").items()) add(student.at("id").text(), student);
  return join(all);
}

Strings WrittenClass::linked_files() const {
  const std::string page = read("out/index.html");
  Strings contents;
  for (std::size_t at = 0; (at = page.find("\"files/", at)) != npos;) {
    ++at;
    const std::string link = page.substr(at, page.find('"', at) - at);
    contents.push_back(
        read_bytes(path("out/" + replace_all(replace_all(link, "%20", " "), "%7E", "~"))));
  }
  return contents;
}

void WrittenClass::fill_in(const std::string& student, const std::string& task,
                           const std::string& mark, const std::string& comment) const {
  std::vector<Strings> rows;
  int found = 0;
  for (const CsvRow& row : parse_csv(read_text(path("out/manual-marks.csv")), ',', "")) {
    Strings& cells = rows.emplace_back(row.cells);
    if (cells.at(0) != student || cells.at(2) != task) continue;
    cells.at(4) = mark;
    cells.at(5) = comment;
    ++found;
  }
  EXPECT_EQ(found, 1) << student << " " << task;
  write("out/manual-marks.csv", csv_text(rows));
}

}  // namespace trellis::grader
