#include <iostream>
#include <valarray>
using namespace std;
template <class T> void show(const valarray<T>& values) {
  for (T value : values) cout << value << ' ';
  cout << '\n';
}
int main() {
  valarray<double> marks = {55, 72, 38, 91, 64, 80}, weights(0.5, 6);
  double mean = marks.sum() / marks.size();
  cout << mean << ' ' << marks.min() << ' ' << marks.max() << ' ' << sqrt(pow(marks - mean, 2.0).sum() / 6) << '\n';
  marks[marks < 60.0] = 60;
  marks[slice(0, 3, 2)] += valarray<double>(1.0, 3);
  show(marks);
  show<double>(2.0 * marks * weights + 1.0);
  show(marks.cshift(-2));
  show(marks.shift(2));
  show<double>(abs(-marks).apply([](double x) { return x / 2; }));
  valarray<size_t> picked = {5, 0};
  show<double>(marks[picked]);
  valarray<int> counts(3);
  counts.resize(4, 7);
  counts %= 4;
  show<bool>(counts == 3 && !(counts > 5));
}
