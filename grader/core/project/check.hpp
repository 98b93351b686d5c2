// The statements that test what a function returns on a sample case. They use the headers in
// exercises/kit/project/samples, and ask for nothing that the part's judge does not.
#pragma once

#include <set>

#include "marking/suite.hpp"
#include "project/literal.hpp"

namespace trellis::grader {

// More would be past reading, and past what Visual Studio takes in one string.
inline constexpr std::size_t most_literal_bytes = 16'000;

// One call of a student's function, whose result is named `answer`, and what is said about it.
class Check {
 public:
  Check(const Literals& literals, const Exercise& exercise, const PreparedCase& test,
        std::string result_type, int call)
      : literals_(literals),
        exercise_(exercise),
        test_(test),
        spelling_(test.input.spelling()),
        result_type_(std::move(result_type)),
        call_(call) {}

  [[nodiscard]] const Exercise& exercise() const { return exercise_; }
  [[nodiscard]] const Input& input() const { return test_.input; }
  [[nodiscard]] const Spelling& spelling() const { return spelling_; }
  [[nodiscard]] const Answer& answer() const { return test_.expected; }
  template <class Kind>
  [[nodiscard]] const Kind& expected() const {
    return std::get<Kind>(test_.expected);
  }
  [[nodiscard]] const std::string& result_type() const { return result_type_; }
  // Which of the case's calls this is.
  [[nodiscard]] int call() const { return call_; }
  [[nodiscard]] bool asks_for(std::string_view function) const;
  [[nodiscard]] Literal literal(const std::string& type, const auto& value) const {
    return literals_.of(type, value);
  }

  void add(const std::string& line) { text_ += "  " + line + '\n'; }
  void equal(const std::string& actual, const std::string& type, const auto& value) {
    text_ += statement("EXPECT_EQUAL(" + actual + ", ", literal(type, value), ");");
  }
  void declare(const std::string& type, const std::string& name, const auto& value) {
    text_ += statement("const " + type + ' ' + name + " = ", literal(type, value), ";");
  }
  void answer_is(const auto& value) { equal("answer", result_type_, value); }
  void needs(std::initializer_list<std::string> headers) { headers_.insert(headers); }
  void at_most(const std::string& size, std::size_t most);
  // `actual` is an automaton, or else a regex.
  void language(const std::string& actual, const Nfa& right, bool is_regex = false);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const std::set<std::string>& headers() const { return headers_; }

 private:
  const Literals& literals_;
  const Exercise& exercise_;
  const PreparedCase& test_;
  Spelling spelling_;
  std::string result_type_;
  int call_;
  std::string text_;
  std::set<std::string> headers_;
};

// Each writes the check if the result is of its kind, and says whether it is.
bool check_value(Check& check);
bool check_construction(const std::string& function, Check& check);
// For any part of a custom exercise. Throws LimitExceeded.
void check_custom(const Part& part, Check& check);

// The words of `nfa` that have just `size` symbols, but no more than `most` of them.
class WordLister {
 public:
  // Throws LimitExceeded.
  explicit WordLister(const Nfa& nfa);
  std::vector<Word> words(int size, std::size_t most);

 private:
  void extend(Word& word, State state, int left, std::size_t most, std::vector<Word>& found) const;

  Dfa dfa_;
  std::vector<std::vector<bool>> accepts_in_;  // by the number of symbols, and the state
};

}  // namespace trellis::grader
