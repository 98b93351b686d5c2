// The page's compiler has this ready made, and reads it before every file. It takes seconds over a
// header of the standard library, so those that students often use are here.
#include "kit.hpp"

#include <cstring>
#include <functional>
#include <iostream>
#include <numeric>
#include <unordered_map>
#include <unordered_set>

namespace kit::harness {

// Never called. The templates that it uses are instantiated here, and so not at each check.
inline void use_the_usual(Nfa nfa, Dfa dfa, std::vector<int> list, std::set<int> set, int number) {
  nfa = Nfa(nfa);
  nfa.next.resize(1);
  nfa.next.emplace_back()['a'].insert(1);
  nfa.next[0].at('a').insert(number);
  nfa.epsilon.resize(nfa.next[0].count('a'));
  nfa.epsilon.emplace_back(list.begin(), list.end());
  nfa.epsilon.push_back(set);
  dfa = Dfa(dfa);
  dfa.next.resize(1);
  dfa.next.emplace_back()['a'] = dfa.next[0].find('a')->second + dfa.next[0].at('a');
  set.insert(nfa.finals.begin(), nfa.finals.end());
  list.assign(set.erase(1) + set.count(1), number);
  list.resize(1);
  list.push_back(number);
  list.push_back(set.contains(1) ? 1 : 0);
  std::sort(list.begin(), list.end());
  std::vector<std::vector<int>> table(1, std::vector<int>(set.begin(), set.end()));
  table.push_back(list);
  std::map<std::set<int>, int> numbers;
  numbers[set] = numbers.emplace(set, number).first->second + numbers.find(set)->second;
  std::queue<int> queue;
  queue.push(number);
  queue.pop();
  std::vector<std::string> words{dfa.alphabet + 'a' + "a"};
  words.push_back(words[0].substr(1));
  std::cout << words[0] << 'a' << "a" << number << std::endl;
}

}  // namespace kit::harness
