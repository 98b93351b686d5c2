// Also follows the edges that carry a symbol.
#include "epsilon-closure.hpp"

static void visit(const kit::Nfa &nfa, int q, std::set<int> &seen)
{
    if (!seen.insert(q).second) return;
    for (int p : nfa.epsilon[q]) visit(nfa, p, seen);
    for (const auto &edge : nfa.next[q])
        for (int p : edge.second) visit(nfa, p, seen);
}

std::set<int> epsilon_closure(const kit::Nfa &nfa, int state)
{
    std::set<int> seen;
    visit(nfa, state, seen);
    return seen;
}
