// std: c++11
// Global names that all the headers together leave free.
#include <bits/stdc++.h>
using namespace std;

int n, m, a[10], dp[5][5], ans, dx, t, sum, val, id, cnt, num, len, base, node, value, result, total, mod, line, text;

int main() {
  ios_base::sync_with_stdio(false);
  cin.tie(NULL);
  cout << max(1LL, 2LL) << ' ' << abs(-2.5) << ' ' << sqrt(16) << ' ' << INT_MAX << "\n";
}
