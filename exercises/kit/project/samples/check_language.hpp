// Many automata and regexes have one language, so an answer is tried on words.
#ifndef TRELLIS_CHECK_LANGUAGE_HPP
#define TRELLIS_CHECK_LANGUAGE_HPP

#include "check_runner.hpp"

// EXPECT_LANGUAGE(answer, {.up_to = 2, .accepts = {"a", "ab", "abab"}}) holds if the answer accepts
// these three, and no other word of up to 2 symbols.
#define EXPECT_LANGUAGE(answer, ...)                                                          \
  ::samples::expect_language(                                                                 \
      [&](const ::samples::Language& tried) { return words_of(answer, tried); }, __VA_ARGS__, \
      {#answer, __FILE__, __LINE__})

namespace samples {

struct Language {
  std::size_t up_to = 0;
  std::vector<std::string> accepts;

  // Whether `piece` can be a part of a word that is tried.
  [[nodiscard]] bool matters(const std::string& piece) const {
    return piece.size() <= up_to || std::any_of(accepts.begin(), accepts.end(), [&](auto& word) {
             return word.find(piece) != std::string::npos;
           });
  }
};

inline void expect_language(const auto& list_words, const Language& right, const Place& place) {
  const std::set<std::string> words = list_words(right);
  for (const std::string& word : right.accepts) {
    if (!words.contains(word)) fail(place, " should accept " + show(word) + ", and does not");
  }
  for (std::size_t size = 0; size <= right.up_to; ++size) {
    for (const std::string& word : words) {
      if (word.size() == size && std::count(right.accepts.begin(), right.accepts.end(), word) == 0)
        fail(place, " accepts " + show(word) + ", and should not");
    }
  }
}

}  // namespace samples

#endif
