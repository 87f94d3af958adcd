// std: c++17
namespace n { struct R { int a[3]; }; struct End {}; struct It { int* p; int& operator*() { return *p; } void operator++() { ++p; } }; struct Truth { bool b; explicit operator bool() { return b; } };
  Truth operator!=(It i, End) { return { *i.p != 0 }; } It begin(R& r) { return { r.a }; } End end(R&, int = 0) { return {}; } }
int* begin(n::R&&); 
struct FnMembers { int v[2] = { 4, 5 }; struct Call { int* p; int* operator()() const { return p; } } begin{ v }, end{ v + 2 }; };
struct Stat { static inline const char* s = "ab"; template <class = void> static auto begin() { return s; } static auto end() { return s + 2; } };
template <class... T> int each(T... t) { int s = 0; for (int a[] = { t..., 0 }; auto& x = a[0];) { for (auto y : a) s += y; x = 0; } return s; }
int main() {
  int s = 0, begin = 0, end = 0;
  for (int& x : n::R{ { 1, 2, 0 } }) s += x;
  for (long x : FnMembers()) s += x;
  for (char c : Stat()) s += c - 'a';
  for (auto c : "xy") s += !c;
  struct P { int a, b; } ps[2][1] = { { { 1, 2 } }, { { 3, 4 } } };
  for (auto& row : ps) for (auto [a, b] : row) s += a * b;
  using A = int[]; for (int x : A{ 10, 20 }) s += x;
  return s != 58 + begin + end || each(1, 2, 3) != 6;
}
