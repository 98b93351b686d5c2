// Runs the sample cases: all of them, or the one that is named on the command line.
#ifndef TRELLIS_CHECK_RUNNER_HPP
#define TRELLIS_CHECK_RUNNER_HPP

#include <cstdio>
#include <exception>

#include "check_show.hpp"
#include "kit.hpp"

// SAMPLE(borders, banana) { … } is the case borders.banana.
#define SAMPLE(function, name)                                        \
  void sample_##function##_##name();                                  \
  const bool has_##function##_##name =                                \
      ::samples::add({#function, #name, sample_##function##_##name}); \
  void sample_##function##_##name()

#define EXPECT(condition) ::samples::expect(condition, {#condition, __FILE__, __LINE__})
#define EXPECT_AT_MOST(size, most) \
  ::samples::expect_at_most(size, most, {#size, __FILE__, __LINE__})
#define EXPECT_EQUAL(actual, ...) \
  ::samples::expect_equal(actual, __VA_ARGS__, {#actual, __FILE__, __LINE__})

namespace samples {

struct Sample {
  std::string function;
  std::string name;
  void (*run)();
};

inline std::vector<Sample>& all() {
  static std::vector<Sample> samples;
  return samples;
}

inline bool add(const Sample& sample) {
  all().push_back(sample);
  return true;
}

// What is checked, and where.
struct Place {
  std::string text;
  std::string file;
  int line = 0;
};

// The numbers are the program's exit status.
enum class Verdict { Passed = 0, Failed = 1, Skipped = 77 };

struct Outcome {
  Verdict verdict = Verdict::Passed;
  std::string reason;
};

[[noreturn]] inline void fail(const Place& place, const std::string& reason) {
  throw Outcome{Verdict::Failed,
                place.file + ':' + std::to_string(place.line) + ": " + place.text + reason};
}

inline void expect(bool holds, const Place& place) {
  if (!holds) fail(place, " should hold, and does not");
}

inline void expect_at_most(std::size_t size, std::size_t most, const Place& place) {
  if (size > most)
    fail(place, " is " + show(size) + ", which is too many: the most is " + show(most));
}

template <class T>
void expect_equal(const T& actual, const std::type_identity_t<T>& expected, const Place& place) {
  if (show(actual) != show(expected))
    fail(place, "\n  is        " + show(actual) + "\n  should be " + show(expected));
}

inline Outcome attempt(const Sample& sample) {
  try {
    sample.run();
    return {};
  } catch (const Outcome& outcome) {
    return outcome;
  } catch (const kit::NotWrittenYet&) {
    return {Verdict::Failed, "It comes to a call of kit::not_written_yet(). Look for TODO."};
  } catch (const std::exception& error) {
    return {Verdict::Failed, std::string("An exception is thrown: ") + error.what()};
  }
}

// For a case that checks one of your functions with the help of another.
inline void skip_unless_right(const std::string& function) {
  for (const Sample& sample : all()) {
    if (sample.function == function && attempt(sample).verdict != Verdict::Passed)
      throw Outcome{Verdict::Skipped,
                    "This case uses your " + function + ". Get that right first."};
  }
}

inline int run(int argc, char** argv) {
  std::setvbuf(stdout, nullptr, _IONBF, 0);  // so that a crash loses nothing that was printed
  int tried = 0;
  int passed = 0;
  Verdict verdict = Verdict::Passed;
  for (const Sample& sample : all()) {
    const std::string name = sample.function + '.' + sample.name;
    if (argc > 1 && name != argv[1]) continue;
    std::printf("%s\n", name.c_str());
    const Outcome outcome = attempt(sample);
    ++tried;
    if (outcome.verdict == Verdict::Passed) {
      ++passed;
      continue;
    }
    std::printf("\n%s\n%s\n\n", outcome.verdict == Verdict::Failed ? "FAILED" : "SKIPPED",
                outcome.reason.c_str());
    if (verdict != Verdict::Failed) verdict = outcome.verdict;
  }
  if (tried == 0) {
    std::puts("There is no such case. Give a name such as function.case, or none for all.");
    return 2;
  }
  std::printf("%d of %d passed. Grading tries many more cases than the samples.\n", passed, tried);
  return static_cast<int>(verdict);
}

}  // namespace samples

#endif
