// What can be said of a case, so that it may turn out to be what the failing ones share.
#pragma once

#include "values/answer.hpp"

namespace trellis::grader {

class Features {
 public:
  struct Feature {
    std::string phrase;  // completes "All cases that fail have …"
    int rank = 0;        // of two that fit alike, the one with the lower rank is told
  };

  void add(bool holds, const std::string& phrase, const std::string& otherwise = "");
  // `suffix` follows the phrases that are added from now on.
  void set_suffix(std::string suffix) { suffix_ = std::move(suffix); }
  [[nodiscard]] const std::vector<Feature>& all() const { return all_; }

 private:
  std::vector<Feature> all_;
  std::string suffix_;
  int rank_ = 0;
};

// Of the values under `keys`, or of all if there are none, and of the right answer.
Features features_of(const Input& input, const Strings& keys, const Answer& right);

// regex_features.cpp
void add_features(const Expression& expression, Features& features);
void add_features(const RegexSource& source, Features& features);

// automaton_features.cpp
void add_features(const Automaton& automaton, Features& features);
void add_features(const Deterministic& dfa, Features& features);
void add_features(const Jumps& jumps, Features& features);

}  // namespace trellis::grader
