// Its closure follows ε-edges for one step only.
#include "subset-construction.hpp"

static std::set<int> closure(const kit::Nfa &nfa, const std::set<int> &s)
{
    std::set<int> closed = s;
    for (int q : s) closed.insert(nfa.epsilon[q].begin(), nfa.epsilon[q].end());
    return closed;
}

kit::SubsetDfa determinize(const kit::Nfa &nfa)
{
    kit::SubsetDfa r;
    r.dfa.alphabet = nfa.alphabet;
    r.subsets.push_back(closure(nfa, {nfa.start}));
    std::map<std::set<int>, int> id{{r.subsets[0], 0}};
    for (int i = 0; i < (int)r.subsets.size(); i++)
    {
        const std::set<int> from = r.subsets[i];
        r.dfa.next.emplace_back();
        for (int q : from)
            if (nfa.finals.count(q)) r.dfa.finals.insert(i);
        for (char c : nfa.alphabet)
        {
            std::set<int> to;
            for (int q : from)
                if (nfa.next[q].count(c))
                    to.insert(nfa.next[q].at(c).begin(), nfa.next[q].at(c).end());
            to = closure(nfa, to);
            if (id.emplace(to, r.subsets.size()).second) r.subsets.push_back(to);
            r.dfa.next[i][c] = id[to];
        }
    }
    return r;
}
