// Takes d(EF) to be d(E)F even when E is nullable.
#include "derivative-dfa.hpp"

using namespace kit;
using K = Regex::Kind;

bool has_eps(const Regex &r)
{
    if (r.kind == K::Union) return std::any_of(r.operands.begin(), r.operands.end(), has_eps);
    if (r.kind == K::Concat) return has_eps(r.operands[0]) && has_eps(r.operands[1]);
    return r.kind == K::Epsilon || r.kind == K::Star;
}

Regex tidy(Regex r)
{
    for (Regex &x : r.operands) x = tidy(x);
    if (r.kind == K::Union)
    {
        std::set<Regex> terms;
        for (Regex &x : r.operands)
        {
            if (x.kind == K::Union)
                terms.insert(x.operands.begin(), x.operands.end());
            else if (x.kind != K::EmptySet)
                terms.insert(x);
        }
        if (terms.size() < 2) return terms.empty() ? empty_set() : *terms.begin();
        r.operands.assign(terms.begin(), terms.end());
    }
    else if (r.kind == K::Concat)
    {
        if (r.operands[0] == empty_set() || r.operands[1] == empty_set()) return empty_set();
        if (r.operands[0] == epsilon()) return r.operands[1];
        if (r.operands[1] == epsilon()) return r.operands[0];
    }
    else if (r.kind == K::Star)
    {
        if (r.operands[0].kind == K::Star) return r.operands[0];
        if (r.operands[0] == empty_set() || r.operands[0] == epsilon()) return epsilon();
    }
    return r;
}

Regex derive(Regex r, char c)
{
    if (r.kind == K::Union)
    {
        for (Regex &x : r.operands) x = derive(x, c);
        return r;
    }
    if (r.kind == K::Star) return concat(derive(r.operands[0], c), r);
    if (r.kind == K::Concat) return concat(derive(r.operands[0], c), r.operands[1]);
    return r == symbol(c) ? epsilon() : empty_set();
}

DerivativeDfa derivative_dfa(const Regex &regex, const std::string &alphabet)
{
    DerivativeDfa out;
    out.dfa.alphabet = alphabet;
    out.regexes.push_back(tidy(regex));
    std::map<Regex, int> id{{out.regexes[0], 0}};
    for (int i = 0; i < (int)out.regexes.size(); i++)
    {
        out.dfa.next.emplace_back();
        if (has_eps(out.regexes[i])) out.dfa.finals.insert(i);
        for (char c : alphabet)
        {
            Regex d = tidy(derive(out.regexes[i], c));
            if (!id.count(d))
            {
                id[d] = out.regexes.size();
                out.regexes.push_back(d);
            }
            out.dfa.next[i][c] = id[d];
        }
    }
    return out;
}
