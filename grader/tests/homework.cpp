#include "tests/homework.hpp"

namespace trellis::grader {

Homework::Homework() {
  // The separate user has to reach the temporary files of a test that keeps them here.
  fs::permissions(path(), fs::perms::others_exec, fs::perm_options::add);
  write("course/assignment.yaml", R"(title: Homework 2
seed: SEEDTEXT
tasks:
  - {exercise: ./closure, points: 6}
  - {id: even-as, exercise: design-automaton, input: {regex: (b+ab*a)*}, points: 4}
)");
  write("course/closure/exercise.yaml",
        "construction: epsilon-closure\ngroups: {edge: {cases: 2}, small: {cases: 6}, large: "
        "{cases: 0}}\n");
  write("right.cpp", solution_of("epsilon-closure"));
  write("wrong.cpp", "std::set<int> epsilon_closure(const kit::Nfa&, int) { return {}; }\n");
  write("right.txt", "δ a b\n*e o e\no e o\n");
  write("wrong.txt", "δ a b\ne e e\n");
}

void Homework::change(const std::string& old_part, const std::string& new_part) const {
  write("course/assignment.yaml", replaced(read("course/assignment.yaml"), old_part, new_part));
}

void Homework::make_class() const {
  for (const std::string id : {"s01", "s02", "s03", "s04"}) {
    write("class/" + id + "/epsilon-closure.cpp",
          id == "s04" ? "oops" : read(id == "s02" ? "wrong.cpp" : "right.cpp"));
    write("class/" + id + "/even-as.txt", read(id == "s03" ? "wrong.txt" : "right.txt"));
  }
}

Ran Homework::grade(const std::string& arguments) const {
  return run("trellis grade --assignment course/assignment.yaml " + arguments);
}

std::string Homework::totals(const std::string& out) const {
  if (!fs::exists(path(out + "/results.json"))) return "no results: " + read(".err");
  const Data results = parse_json(read(out + "/results.json"));
  Strings all;
  for (const Data& student : results.at("students").items())
    all.push_back(student.at("id").text() + " " + student.at("score").text());
  return join(all);
}

}  // namespace trellis::grader
