#include "report/junit.hpp"

#include <pugixml.hpp>
#include <sstream>
#include "feedback/text.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

// XML has no place for these two, which are valid UTF-8.
std::string xml_safe(std::string_view text, bool keep_lines = false) {
  return replace_all(replace_all(printable(text, keep_lines), "\xef\xbf\xbe", "\\ufffe"),
                     "\xef\xbf\xbf", "\\uffff");
}

void count(pugi::xml_node node, const char* what) {
  node.attribute(what) = node.attribute(what).as_int() + 1;
}

pugi::xml_node add_suite(pugi::xml_node parent, const char* tag, const std::string& name) {
  pugi::xml_node node = parent.append_child(tag);
  node.append_attribute("name") = xml_safe(name).c_str();
  for (const char* what : {"tests", "failures", "errors"}) node.append_attribute(what) = 0;
  return node;
}

}  // namespace

std::string junit_xml(const ClassResult& result) {
  pugi::xml_document document;
  const pugi::xml_node all = add_suite(document.root(), "testsuites", result.title);
  for (const StudentResult& student : result.students) {
    pugi::xml_node suite = add_suite(all, "testsuite", student.id);
    for (const TaskResult& task : student.tasks) {
      pugi::xml_node test = suite.append_child("testcase");
      test.append_attribute("classname") = xml_safe(student.id).c_str();
      test.append_attribute("name") = task.id.c_str();
      for (const pugi::xml_node& node : {all, suite}) count(node, "tests");
      if (task.score == task.max_score &&
          (task.verdict == Verdict::Passed || task.is_by_a_person() || task.graded_score))
        continue;
      if (!task.score && task.is_by_a_person()) {
        test.append_child("skipped").append_attribute("message") = task.standing().c_str();
        continue;
      }
      for (const pugi::xml_node& node : {all, suite})
        count(node, task.score ? "failures" : "errors");
      pugi::xml_node fault = test.append_child(task.score ? "failure" : "error");
      fault.append_attribute("type") = verdict_name(task.verdict).c_str();
      fault.append_attribute("message") =
          (task.standing() + ", " + score_text(task.score, task.max_score)).c_str();
      fault.text() = xml_safe(feedback_text(task, result.feedback, {}), true).c_str();
    }
  }
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace trellis::grader
