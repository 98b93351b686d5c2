// Follows only one ε-edge out of each state.
#include "epsilon-closure.hpp"

std::set<int> epsilon_closure(const kit::Nfa& nfa, int state)
{
    std::set<int> chain;
    while (chain.insert(state).second && !nfa.epsilon[state].empty())
        state = *nfa.epsilon[state].begin();
    return chain;
}
