// Without `template`, a member of a template parameter is not a template.
struct Value { static const int m = 1; };
struct Template { template <int N> static int m(int x) { return N * x; } };
template <class T> int compares(int x) { return (T::m < 2) > (x) ? 1 : 0; }
template <class T> int calls(int x) { return T::template m<2>(x); }
template <class T> int either(int x) { return T::m < 2 > (x); }
int main() { return compares<Value>(0) + 2 * either<Value>(0) + 4 * calls<Template>(3); }
