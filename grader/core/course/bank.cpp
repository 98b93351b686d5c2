#include "course/bank.hpp"

#include <fmt/format.h>
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

std::string examples_text(const Data& examples, const Nfa& language, bool belong) {
  Strings words;
  for (const Data& example : examples.items()) {
    if (accepts(language, example.word()) != belong) {
      example.fail(
          fmt::format("this word is {}in the language; mend one of the two", belong ? "not " : ""));
    }
    words.push_back(example.text().empty() ? "ε" : word_text(example.word()));
  }
  return join(words);
}

}  // namespace

BankTask read_bank_task(const std::string& name, const Data& data) {
  data.allow_file_keys({"title", "exercise", "question", "input", "accepts", "rejects"});
  const Construction& construction = construction_named(data.at("exercise"));
  if (!construction.is_design())
    data.at("exercise").fail("the bank holds design tasks; write design-automaton or design-regex");
  static_cast<void>(data.at("input").keys());
  BankTask task{name, data.at("title").text(), &construction, read_written(data, construction)};
  const Nfa language = task.written.input->design().target();
  task.written.question += fmt::format("\nIn the language: {}.\nNot in it: {}.",
                                       examples_text(data.at("accepts"), language, true),
                                       examples_text(data.at("rejects"), language, false));
  return task;
}

}  // namespace trellis::grader
