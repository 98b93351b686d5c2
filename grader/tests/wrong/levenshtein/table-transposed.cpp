// Lays the table out with b down the side and a across the top.
#include "levenshtein.hpp"

using namespace std;
using kit::Edit;

vector<vector<int>> levenshtein_table(const string &a, const string &b)
{
    vector<vector<int>> dp(b.size() + 1, vector<int>(a.size() + 1));
    for (size_t x = 0; x <= a.size(); ++x)
        for (size_t y = 0; y <= b.size(); ++y)
        {
            if (x == 0 || y == 0)
            {
                dp[y][x] = x + y;
                continue;
            }
            int cost = a[x - 1] != b[y - 1];
            dp[y][x] = min(dp[y - 1][x - 1] + cost, min(dp[y][x - 1], dp[y - 1][x]) + 1);
        }
    return dp;
}

int levenshtein_distance(const string &a, const string &b)
{
    auto dp = levenshtein_table(a, b);
    return dp[b.size()][a.size()];
}

vector<Edit> edit_script(const string &a, const string &b)
{
    auto dp = levenshtein_table(a, b);
    vector<Edit> steps;
    size_t x = a.size(), y = b.size();
    while (x + y > 0)
    {
        if (y > 0 && (x == 0 || dp[y][x] == dp[y - 1][x] + 1))
        {
            steps.push_back(Edit::Insert);
            --y;
        }
        else if (y == 0 || dp[y][x] == dp[y][x - 1] + 1)
        {
            steps.push_back(Edit::Delete);
            --x;
        }
        else
        {
            --x;
            --y;
            steps.push_back(a[x] == b[y] ? Edit::Keep : Edit::Replace);
        }
    }
    return {steps.rbegin(), steps.rend()};
}
