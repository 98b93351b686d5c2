// The plain structs that the exercises pass around. One char is one symbol.
// The grader uses its own copy of this file, so changes to yours have no effect on it.
#ifndef TRELLIS_KIT_HPP
#define TRELLIS_KIT_HPP

#include <algorithm>
#include <map>
#include <queue>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace kit {

// ---- Automata. States are 0 .. next.size() - 1. A missing transition leads nowhere.

struct Nfa {
  std::string alphabet;
  int start = 0;
  std::set<int> finals;
  std::vector<std::map<char, std::set<int>>> next;  // next[q] has no entry for a symbol unused at q
  std::vector<std::set<int>> epsilon;               // one set for each state
};

struct Dfa {
  std::string alphabet;
  int start = 0;
  std::set<int> finals;
  std::vector<std::map<char, int>> next;
};

// State q of the DFA stands for the NFA states subsets[q].
struct SubsetDfa {
  Dfa dfa;
  std::vector<std::set<int>> subsets;
};

// ---- Regular expressions

// A syntax tree. In what you are given, a Union or Concat has two operands and a Star one.
// In what you return, a Union or Concat may have any number.
struct Regex {
  enum class Kind { EmptySet, Epsilon, Symbol, Union, Concat, Star };
  Kind kind = Kind::EmptySet;
  char symbol = 0;  // of a Symbol
  std::vector<Regex> operands;
};

// These build a node just as it is asked for: they simplify nothing.
inline Regex empty_set() { return {Regex::Kind::EmptySet, 0, {}}; }
inline Regex epsilon() { return {Regex::Kind::Epsilon, 0, {}}; }
inline Regex symbol(char c) { return {Regex::Kind::Symbol, c, {}}; }

inline Regex union_of(Regex left, Regex right) {
  Regex node{Regex::Kind::Union, 0, {}};
  node.operands.push_back(std::move(left));
  node.operands.push_back(std::move(right));
  return node;
}

inline Regex concat(Regex left, Regex right) {
  Regex node = union_of(std::move(left), std::move(right));
  node.kind = Regex::Kind::Concat;
  return node;
}

inline Regex star(Regex inside) {
  Regex node{Regex::Kind::Star, 0, {}};
  node.operands.push_back(std::move(inside));
  return node;
}

// Orders trees by their shape, not by their language: negative, 0 or positive, as strcmp does.
inline int compare(const Regex& a, const Regex& b) {
  if (a.kind != b.kind) return a.kind < b.kind ? -1 : 1;
  if (a.symbol != b.symbol) return a.symbol < b.symbol ? -1 : 1;
  if (a.operands.size() != b.operands.size()) return a.operands.size() < b.operands.size() ? -1 : 1;
  for (std::size_t i = 0; i < a.operands.size(); ++i) {
    if (const int order = compare(a.operands[i], b.operands[i]); order != 0) return order;
  }
  return 0;
}

// With these a Regex can be sorted, and be a key of std::set and std::map.
inline bool operator==(const Regex& a, const Regex& b) { return compare(a, b) == 0; }
inline bool operator<(const Regex& a, const Regex& b) { return compare(a, b) < 0; }

// The tree with all its brackets, such as ((a+b)*c).
inline std::string to_string(const Regex& regex) {
  if (regex.kind == Regex::Kind::EmptySet) return "∅";
  if (regex.kind == Regex::Kind::Epsilon) return "ε";
  if (regex.kind == Regex::Kind::Symbol) return {regex.symbol};
  std::string text;
  for (const Regex& operand : regex.operands) {
    if (!text.empty() && regex.kind == Regex::Kind::Union) text += '+';
    text += to_string(operand);
  }
  return regex.kind == Regex::Kind::Star ? text + '*' : '(' + text + ')';
}

// State q of the DFA stands for the derivative regexes[q].
struct DerivativeDfa {
  Dfa dfa;
  std::vector<Regex> regexes;
};

// ---- Search. A position is the number of text symbols up to and including the one meant.

struct SearchRun {
  std::vector<int> windows;  // where the pattern's right end stood, one entry for each attempt
  std::vector<int> ends;     // where the matches end, ascending
};

struct Match {
  int end = 0;
  std::string pattern;
};

struct DictionaryRun {
  std::vector<int> windows;
  std::vector<Match> matches;  // by ascending end; those with the same end in any order
};

// The two shifts of a state in Commentz-Walter's trie.
struct TrieShifts {
  int shift1 = 0;
  int shift2 = 0;
};

// ---- Distances

// One step in turning a into b, from left to right.
enum class Edit {
  Keep,     // the next symbols of a and b are equal: pass both
  Replace,  // they differ: the next symbol of a becomes that of b
  Insert,   // put in the next symbol of b
  Delete,   // drop the next symbol of a
};

// State q of the NFA is reached with level[q] errors.
struct LevelledNfa {
  Nfa nfa;
  std::vector<int> level;
};

// ---- What a starter does until you write it

struct NotWrittenYet {};
[[noreturn]] inline void not_written_yet() { throw NotWrittenYet{}; }

}  // namespace kit

#endif
