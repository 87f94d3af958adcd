// std: c++11
int probe();
int before = probe();
struct Lit { int v; const int* p; constexpr Lit(int v, const int* p) : v(v), p(p) {} };
struct NonLit { int v; constexpr NonLit() : v(4) {} ~NonLit() {} };
constexpr int sq(int x) { return x * x; }
extern int arr[]; extern Lit lit; extern NonLit nl; extern int dyn, cst; extern const char* str; extern int& ref; extern int (*fp)();
int probe() { return (lit.v == 9) + (lit.p == arr + 2) * 2 + (nl.v == 4) * 4 + (cst == 16) * 8 + (str[0] == 'c') * 16 + (&ref == &arr[1]) * 32 + (fp == probe) * 64 + (dyn == 0) * 128; }
int arr[] = { 1, 2, 3 }; Lit lit(sq(3), &arr[1] + 1); NonLit nl; int cst = sq(4); const char* str = &"abc"[2]; int& ref = *(arr + 1); int (*fp)() = true ? probe : 0;
int dyn = probe() + dyn;
int main() { goto in; { static int skipped = sq(5); in: if (skipped != 25) return 1; } return before != 255 || dyn != 255; }
