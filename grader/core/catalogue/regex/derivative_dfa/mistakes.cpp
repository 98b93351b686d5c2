#include "catalogue/regex/derivative_dfa/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::derivative_dfa_entry {
namespace {

using IsFinal = bool (*)(State state, const Regex& regex);

bool if_nullable(State /*state*/, const Regex& regex) { return regex.nullable(); }

bool if_epsilon(State /*state*/, const Regex& regex) {
  return regex.kind() == Regex::Kind::Epsilon;
}

bool if_nullable_past_start(State state, const Regex& regex) {
  return state > 0 && regex.nullable();
}

// A student may or may not simplify the start state, and under a wrong rule that shows.
std::vector<Symptom> symptoms_with(const Rules& rules, IsFinal is_final) {
  const auto model = [=](bool simplify_start) -> Model {
    return [=](const Input& input) {
      DerivativeDfa result = built_by(rules, input.expression(), simplify_start, 2000);
      for (State state = 0; state < result.dfa.size(); ++state)
        result.dfa.set_final(state, is_final(state, result.labels[state]));
      return result;
    };
  };
  return {{&dfa_part, model(true)}, {&dfa_part, model(false)}};
}

std::vector<Symptom> with_rules(const Rules& rules) { return symptoms_with(rules, if_nullable); }

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      nullable_concat_forgotten(with_rules),
      star_not_repeated(with_rules),
      {"final-only-epsilon", "making a state final only if its regex is ε",
       "A state is final if nothing more has to be read, even where more could be.",
       symptoms_with({}, if_epsilon)},
      {"start-never-final", "never making the start state final",
       "The start state is a derivative too, by the empty word. Does it get the same test?",
       symptoms_with({}, if_nullable_past_start)},
  };
}

}  // namespace trellis::grader::derivative_dfa_entry
