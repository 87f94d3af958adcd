#include <bits/stdc++.h>
using namespace std;
struct Student { string name; double gpa; int id; };
int main() {
  vector<Student> all{{"Ann Lee", 3.5, 7}, {"bo", 2.25, 3}};
  cout << setfill('.') << left;
  for (auto& [name, gpa, id] : all) {
    string shown = name;
    shown.erase(remove_if(shown.begin(), shown.end(), ::isspace), shown.end());
    cout << setw(10) << shown << fixed << setprecision(1) << gpa << ' ' << bitset<4>(id) << ' ' << bitset<4>(id << 1)._Find_first() << '\n';
  }
  complex<double> z(3, 4);
  cout << abs(z) << pow(z, 2) << polar(1.0, 0.0) << fma(2, 3, 4) << ldexp(1, 4) << to_wstring(12).size() << '\n';
  string text = "one two";
  cout << search(text.begin(), text.end(), boyer_moore_searcher(text.begin() + 4, text.end())) - text.begin() << '\n';
}
