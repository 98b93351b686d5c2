// Two states can be merged if no word tells them apart, that is, if no word is accepted from just
// one of them. So find the classes of such states, and then make each class one state.
#include "trellis/automata/minimize.hpp"

#include "trellis/automata/explore.hpp"

namespace trellis {
namespace {

// A partition of the states. `nowhere` takes part as the dead state, which completes the DFA.
struct NumberedClasses {
  std::vector<int> numbers;   // of each state's class, that of `nowhere` first
  std::vector<State> member;  // one of each class

  [[nodiscard]] int of(State state) const { return numbers[state + 1]; }
  [[nodiscard]] std::size_t count() const { return member.size(); }
};

// One round. A word tells two states apart if it is empty and just one of them is final, or if its
// first symbol leads to states that the rest tells apart. So if `classes` separates by the words
// shorter than r, the result separates by those shorter than r + 1.
NumberedClasses split_by_behaviour(const Dfa& dfa, const NumberedClasses& classes) {
  NumberedClasses refined;
  std::map<std::vector<int>, int> class_by_behaviour;
  for (State state = nowhere; state < dfa.size(); ++state) {
    std::vector<int> behaviour{dfa.is_final(state) ? 1 : 0};
    for (const Symbol symbol : dfa.alphabet())
      behaviour.push_back(classes.of(dfa.next(state, symbol)));
    const auto [entry, is_new] = class_by_behaviour.try_emplace(behaviour, refined.count());
    if (is_new) refined.member.push_back(state);
    refined.numbers.push_back(entry->second);
  }
  return refined;
}

// Two states share a class exactly if no word tells them apart.
NumberedClasses equivalent_states(const Dfa& dfa) {
  // All begin in one class, so the first round parts the final states from the others.
  NumberedClasses classes{.numbers = std::vector<int>(dfa.size() + 1, 0), .member = {nowhere}};
  while (true) {
    NumberedClasses refined = split_by_behaviour(dfa, classes);
    // A round never joins classes, so the same count means the same partition, now and in every
    // later round. The count cannot outgrow the number of states, so this does happen.
    if (refined.count() == classes.count()) return classes;
    classes = std::move(refined);
  }
}

}  // namespace

Dfa minimize(const Dfa& dfa) {
  const NumberedClasses classes = equivalent_states(dfa);

  // The members of a class all behave alike, so any one of them can speak for it.
  const auto step = [&](int from, Symbol symbol) {
    return classes.of(dfa.next(classes.member[from], symbol));
  };
  const auto is_final = [&](int each) { return dfa.is_final(classes.member[each]); };
  // Exploring from the start leaves out the classes that no word reaches.
  return explore(dfa.alphabet(), classes.of(dfa.start()), step, is_final, dfa.size() + 1).dfa;
}

}  // namespace trellis
