// Takes EF to be nullable if either operand is.
#include "derivative.hpp"

using namespace kit;

bool nullable(const Regex& e)
{
    if (e.kind == Regex::Kind::Union) return nullable(e.operands[0]) || nullable(e.operands[1]);
    if (e.kind == Regex::Kind::Concat) return nullable(e.operands[0]) || nullable(e.operands[1]);
    return e.kind == Regex::Kind::Epsilon || e.kind == Regex::Kind::Star;
}

Regex plus(Regex x, Regex y)
{
    if (x == empty_set()) return y;
    if (y == empty_set()) return x;
    return union_of(x, y);
}

Regex times(Regex x, Regex y) { return x == empty_set() ? x : concat(x, y); }

Regex derivative(const Regex& e, char a)
{
    if (e.operands.empty()) return e == symbol(a) ? epsilon() : empty_set();
    Regex d = derivative(e.operands[0], a);
    if (e.kind == Regex::Kind::Star) return times(d, e);
    const Regex& f = e.operands[1];
    if (e.kind == Regex::Kind::Union) return plus(d, derivative(f, a));
    if (nullable(e.operands[0])) return plus(times(d, f), derivative(f, a));
    return times(d, f);
}

Regex derivative_by_word(const Regex& e, const std::string& w)
{
    if (w.empty()) return e;
    return derivative_by_word(derivative(e, w[0]), w.substr(1));
}
