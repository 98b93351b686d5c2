// BMH moves the window by 1 after every mismatch.
#include "jump-automaton.hpp"

using namespace std;

vector<kit::Configuration> jump_run(const kit::JumpAutomaton& a, const string& text) {
  int n = text.size(), q = a.start, head = 1, mark = 1;
  vector<kit::Configuration> run = {{q, head, mark}};
  while (!a.finals.count(q) && head <= n) {
    kit::Jump jump = a.other[q];
    if (head >= 1 && a.next[q].count(text[head - 1])) jump = a.next[q].at(text[head - 1]);
    if (jump.move == 0) break;
    q = jump.state;
    if (jump.move < 0)
      head--;
    else
      head = mark = min(mark + jump.move, n + 1);
    run.push_back({q, head, mark});
  }
  return run;
}

kit::JumpAutomaton kmp_jumps(const string& p) {
  int m = p.size();
  kit::JumpAutomaton a;
  a.finals = {m};
  a.next.resize(m + 1);
  a.other.resize(m + 1);
  for (int j = 0; j < m; j++) {
    a.other[j] = {0, 1};
    for (char c : p) {
      string read = p.substr(0, j) + c;
      int len = j + 1;
      while (read.substr(j + 1 - len) != p.substr(0, len)) len--;
      a.next[j][c] = {len, 1};
    }
  }
  return a;
}

kit::JumpAutomaton bmh_jumps(const string& p) {
  int m = p.size();
  kit::JumpAutomaton a;
  a.start = m > 1 ? m + 1 : 0;
  a.finals = {m};
  a.next.resize(m + 2);
  a.other.resize(m + 2);
  a.other[m + 1] = {0, m - 1};
  for (int j = 0; j < m; j++) {
    int at = m - 1 - j;
    a.other[j] = {0, 1};
    a.next[j][p[at]] = {j + 1, at > 0 ? -1 : 1};
  }
  return a;
}
