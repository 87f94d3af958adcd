// std: c++17
template <class T> inline T store = T(1);
template <class T> T* store<T*> = &store<T>;
template <int N> constexpr int tri = N + tri<N - 1>; template <> constexpr int tri<0> = 0;
struct S { template <class T, int N = 2> static inline T arr[N] = { T(N) }; template <class T> static const T late; static constexpr char name[] = "S"; };
template <class T> const T S::late = sizeof(T);
template <class T> constexpr auto twice = [](T x) { return x + x; };
template <class C> int use(C c) { return c.template arr<long, 3>[0] + C::template late<short>; }
int main() { **store<int**> += tri<4>; const char* n = S::name; S::arr<char>[1] = 4; return store<int> != 11 || store<long> != 1 || use(S()) != 5 || twice<char>(100) != 200 || *n != 'S' || S::arr<char, 2>[1] != 4; }
