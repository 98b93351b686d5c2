// Loops while I < T, so the window at the end of the text is never tried.
#include "bmh.hpp"

std::map<char, std::vector<int>> bmh_shifts(const std::string& pattern) {
  int P = pattern.size();
  std::map<char, std::vector<int>> shift;
  for (char A : pattern) {
    shift[A].assign(P, 0);
    for (int J = 0; J < P; J++) {
      if (pattern[P - J - 1] == A) continue;
      shift[A][J] = P - J;
      for (int K = 1; K < P - J; K++) {
        if (pattern[P - J - K - 1] == A) {
          shift[A][J] = K;
          break;
        }
      }
    }
  }
  return shift;
}

kit::SearchRun bmh_search(const std::string& pattern, const std::string& text) {
  int P = pattern.size(), T = text.size();
  auto shift = bmh_shifts(pattern);
  kit::SearchRun run;
  int I = P;
  while (I < T) {
    run.windows.push_back(I);
    int J = 0;
    while (J < P && text[I - J - 1] == pattern[P - J - 1]) J++;
    if (J == P) {
      run.ends.push_back(I);
      I += 1;
    } else {
      char A = text[I - J - 1];
      I += shift.count(A) ? shift[A][J] : P - J;
    }
  }
  return run;
}
