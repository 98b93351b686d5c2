// Calls a deletion Insert and an insertion Delete.
#include "levenshtein.hpp"

using namespace std;
using kit::Edit;

vector<vector<int>> levenshtein_table(const string& a, const string& b) {
  vector<vector<int>> dp(a.size() + 1, vector<int>(b.size() + 1));
  for (size_t x = 0; x <= a.size(); ++x)
    for (size_t y = 0; y <= b.size(); ++y) {
      if (x == 0 || y == 0) {
        dp[x][y] = x + y;
        continue;
      }
      int cost = a[x - 1] != b[y - 1];
      dp[x][y] = min(dp[x - 1][y - 1] + cost, min(dp[x - 1][y], dp[x][y - 1]) + 1);
    }
  return dp;
}

int levenshtein_distance(const string& a, const string& b) {
  auto dp = levenshtein_table(a, b);
  return dp[a.size()][b.size()];
}

vector<Edit> edit_script(const string& a, const string& b) {
  auto dp = levenshtein_table(a, b);
  vector<Edit> steps;
  size_t x = a.size(), y = b.size();
  while (x + y > 0) {
    if (y > 0 && (x == 0 || dp[x][y] == dp[x][y - 1] + 1)) {
      steps.push_back(Edit::Delete);
      --y;
    } else if (y == 0 || dp[x][y] == dp[x - 1][y] + 1) {
      steps.push_back(Edit::Insert);
      --x;
    } else {
      --x;
      --y;
      steps.push_back(a[x] == b[y] ? Edit::Keep : Edit::Replace);
    }
  }
  return {steps.rbegin(), steps.rend()};
}
