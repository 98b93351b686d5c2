// The results of a custom exercise, of which only the type and the judge are known.
#include "custom/custom.hpp"
#include "judges/renaming.hpp"
#include "kit/project/samples/check_text.hpp"
#include "project/check.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

void check_custom_language(const ResultType& type, Check& check) {
  if (!type.is_automaton()) {
    const auto& regex = check.expected<Regex>();
    return check.language(
        "answer", thompson(regex, alphabet_of(check.input().symbols() + alphabet_of(regex))), true);
  }
  const Nfa& right = check.expected<Automaton>().nfa;
  check.language("answer", right);
  if (type.sameness != Sameness::Language) check.equal("answer.next.size()", "int", right.size());
}

}  // namespace

void check_custom(const Part& part, Check& check) {
  const Custom& custom = *check.exercise().custom;
  const ResultType& type = custom.result_of(part);
  if (type.is_language()) return check_custom_language(type, check);
  check.needs({"check_text.hpp", "wire.hpp"});
  if (type.sameness == Sameness::UpToRenaming)
    return check.equal("written_without_names(answer)", "std::string",
                       samples::written(first_indices(check.expected<List>().items)));
  // With the characters that the function sees.
  const std::string bytes = custom.right_bytes(part, check.input());
  Reply reply{Spelling(U""), kit::wire::Reader(bytes)};
  const Carried right = carried_in(reply, type.shape);
  if (right.text.size() > most_literal_bytes) throw LimitExceeded("");
  const bool is_set = type.sameness == Sameness::Set;
  check.equal(is_set ? "written_as_set(answer)" : "written(answer)", "std::string",
              is_set ? as_set(right).text : right.text);
}

}  // namespace trellis::grader
