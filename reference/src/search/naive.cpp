// Each window starts afresh, and forgets what the one before it has seen of the text. The faster
// searches all gain by using some of that.
#include "trellis/search/naive.hpp"

namespace trellis {

NaiveRun naive_search(WordView pattern, WordView text) {
  const int m = pattern_length(pattern);
  NaiveRun run;
  for (int start = 0; start + m <= length(text); ++start) {
    int matched = 0;
    while (matched < m && pattern[matched] == text[start + matched]) ++matched;
    // The comparison that failed counts too.
    run.comparisons += matched == m ? m : matched + 1;
    if (matched == m) run.ends.push_back(start + m);
  }
  return run;
}

}  // namespace trellis
