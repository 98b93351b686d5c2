#include "trellis/automata/minimize.hpp"

#include "trellis/automata/explore.hpp"

namespace trellis {

Dfa minimize(const Dfa& dfa) {
  // `nowhere` takes part as one more state, so state q has its class at q + 1.
  std::vector<int> classes(dfa.size() + 1);
  const auto class_of = [&](State state) { return classes[state + 1]; };
  std::vector<State> member;  // one of each class

  for (std::size_t before = 0; before == 0 || member.size() > before;) {
    before = member.size();
    member.clear();
    std::map<std::vector<int>, int> class_by_behaviour;
    std::vector<int> refined;
    for (State state = nowhere; state < dfa.size(); ++state) {
      std::vector<int> behaviour{dfa.is_final(state) ? 1 : 0};
      for (const Symbol symbol : dfa.alphabet())
        behaviour.push_back(class_of(dfa.next(state, symbol)));
      const auto [entry, is_new] = class_by_behaviour.try_emplace(behaviour, member.size());
      if (is_new) member.push_back(state);
      refined.push_back(entry->second);
    }
    classes = refined;
  }

  const auto step = [&](int from, Symbol symbol) {
    return class_of(dfa.next(member[from], symbol));
  };
  const auto is_final = [&](int each) { return dfa.is_final(member[each]); };
  return explore(dfa.alphabet(), class_of(dfa.start()), step, is_final, dfa.size() + 1).dfa;
}

}  // namespace trellis
