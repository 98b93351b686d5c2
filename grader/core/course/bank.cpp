#include "course/bank.hpp"

namespace trellis::grader {

BankTask read_bank_task(const std::string& name, const Data& data) {
  data.allow_file_keys({"title", "exercise", "question", "input", "accepts", "rejects"});
  const Construction& construction = construction_named(data.at("exercise"));
  if (!construction.is_design())
    data.at("exercise").fail("the bank holds design tasks; write design-automaton or design-regex");
  static_cast<void>(data.at("input").keys());
  return {name, data.at("title").text(), &construction, read_written(data, construction)};
}

}  // namespace trellis::grader
