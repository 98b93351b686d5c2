// The 192 search problems: one NFA for each, put together from a step for each letter of its code.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::search_problem_entry {

Construction construction();

// entry.cpp
enum class Report { All, First, Any, NonOverlapping };  // in the order of the input's choices
Input problem_input(const Query& query = {}, const Word& text = {});
const Query& query_of(const Input& input);
const Problem& problem_of(const Input& input);
Report report_of(const Input& input);

// parts.cpp
extern const Part dont_care_part;
extern const Part factors_part;
extern const Part subsequences_part;
extern const Part within_distance_part;
extern const Part scattered_part;
extern const Part searching_part;
// Over the input's alphabet, as a student's code is given it.
SearchItem first_item(const Input& input);
// Over the items' own symbols and other_symbol, so that they can read any text.
std::vector<SearchItem> items_with_other(const Input& input);
Nfa nfa_of(const Input& input);
// Those that the input's `report` asks for.
Ends ends_of(const Input& input);

// derivation.cpp
// What each letter of a code means, as a sentence.
struct Meanings {
  std::string number;
  std::string importance;
  std::string integrity;
  std::string matching;
  std::string nature;
  std::string instances;
};
Meanings meanings_of(const Problem& problem);
Figure outcome(const Input& input);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::search_problem_entry
