// A DFA for the intersection, the union or the difference of two DFAs' languages.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/automata/product.hpp"

namespace trellis::grader::product_construction_entry {

Construction construction();
enum class Operation { Intersection, Union, Difference };
Input product_input(Operation operation = Operation::Intersection, const Automaton& a = {},
                    const Automaton& b = {});
Operation operation_of(const Input& input);

// parts.cpp
extern const Part product_part;
// Whether a pair is final, by whether its members are.
using FinalRule = std::function<bool(bool, bool)>;
FinalRule rule_of(Operation operation);
ProductDfa pairs_of(const Input& input, const FinalRule& rule);
// With states named as in (A,0).
Automaton named_product(const Input& input, const FinalRule& rule);
Automaton right_product(const Input& input);

// pair_names.cpp
// `question`, which also reads (A,0), <A, 0> and the like as one name wherever they stand.
Question with_pairs_as_names(Question question);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::product_construction_entry
