// The tuned paths beside their peers. Each pair has to agree on its answer.
#include <benchmark/benchmark.h>
#include <edlib.h>

#include <functional>
#include <random>

#include "trellis/regex/syntax.hpp"
#include "trellis/regex/thompson.hpp"
#include "trellis/tuned/horspool.hpp"
#include "trellis/tuned/levenshtein.hpp"
#include "trellis/tuned/minimal_dfa.hpp"

namespace trellis {
namespace {

using Work = std::function<std::size_t()>;

std::string random_text(std::size_t size, std::string_view symbols, unsigned seed) {
  std::mt19937 random(seed);
  std::string text(size, ' ');
  for (char& symbol : text) symbol = symbols[random() % symbols.size()];
  return text;
}

// 20 MB, with letters about as frequent as in English.
const std::string& prose() {
  static const std::string text = random_text(20'000'000,
                                              "                  "
                                              "eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnns"
                                              "ssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvk",
                                              1);
  return text;
}

std::string_view piece_of_prose(std::size_t size) {
  return std::string_view(prose()).substr(12'345'678, size);
}

std::size_t count_by_the_standard_library(std::string_view pattern) {
  const std::boyer_moore_horspool_searcher searcher(pattern.begin(), pattern.end());
  std::size_t count = 0;
  for (auto at = prose().begin(); (at = searcher(at, prose().end()).first) != prose().end(); ++at)
    ++count;
  return count;
}

// The least distance, and for a search also where it is first reached.
std::size_t by_edlib(std::string_view a, std::string_view b, int k, EdlibAlignMode mode) {
  const EdlibAlignResult result =
      edlibAlign(a.data(), static_cast<int>(a.size()), b.data(), static_cast<int>(b.size()),
                 edlibNewAlignConfig(k, mode, EDLIB_TASK_DISTANCE, nullptr, 0));
  const std::size_t answer =
      result.editDistance + (mode == EDLIB_MODE_HW ? result.endLocations[0] + 1 : 0);
  edlibFreeAlignResult(result);
  return answer;
}

void add(const std::string& name, const Work& work, const Work& check) {
  const auto measure = [=](benchmark::State& state) {
    const std::size_t expected = check();
    while (state.KeepRunning()) {
      if (work() != expected) state.SkipWithError("the answer is wrong");
    }
  };
  benchmark::RegisterBenchmark(name.c_str(), measure)->Unit(benchmark::kMillisecond);
}

void add_pair(const std::string& name, const Work& ours, const Work& theirs) {
  add(name + "/trellis", ours, theirs);
  add(name + "/peer", theirs, ours);
}

std::size_t states_for_the_20th_from_the_end() {
  Word regex = U"(a+b)*a";
  for (int i = 0; i < 19; ++i) regex += U"(a+b)";
  return tuned::minimal_dfa(thompson(parse_regex(regex), U"ab")).size();
}

void add_all() {
  add("minimal-dfa", states_for_the_20th_from_the_end, [] { return 1U << 20U; });
  for (const std::size_t m : {8, 32}) {
    add_pair(
        "horspool-" + std::to_string(m),
        [m] { return tuned::horspool_ends(piece_of_prose(m), prose()).size(); },
        [m] { return count_by_the_standard_library(piece_of_prose(m)); });
  }
  const std::string a = random_text(10'000, "acgt", 2);
  const std::string b = random_text(10'000, "acgt", 3);
  add_pair(
      "distance", [=] { return tuned::levenshtein_distance(a, b); },
      [=] { return by_edlib(a, b, -1, EDLIB_MODE_NW); });
  // It has two errors, so that neither can narrow its search after an exact match.
  const auto misspelt = [] { return std::string(piece_of_prose(20)).replace(5, 2, "##"); };
  add_pair(
      "search",
      [=] {
        const auto [end, distance] = tuned::levenshtein_matches(misspelt(), 2, prose()).at(0);
        return end + distance;
      },
      [=] { return by_edlib(misspelt(), prose(), 2, EDLIB_MODE_HW); });
}

}  // namespace
}  // namespace trellis

int main(int argc, char** argv) {
  trellis::add_all();
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
