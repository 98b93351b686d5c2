// Leaves the state itself out of its closure.
#include "epsilon-closure.hpp"

using namespace std;

set<int> epsilon_closure(const kit::Nfa &nfa, int state) {
  set<int> found;
  queue<int> todo;
  todo.push(state);
  while (!todo.empty()) {
    for (int q : nfa.epsilon[todo.front()])
      if (q != state && found.insert(q).second) todo.push(q);
    todo.pop();
  }
  return found;
}
