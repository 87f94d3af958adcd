// std: c++17
template <class, class> constexpr bool same = false; template <class T> constexpr bool same<T, T> = true;
template <class T> struct Id { using type = T; };
template <class T = char, int N = 0> struct A { A() {} A(const T (&)[N + 0]) {} template <class U> A(T, U*, typename Id<T>::type = {}) {} };
template <class T, int N> A(const T (&)[N]) -> A<T, N>;
template <class T> struct F { F(T&&, int) {} template <class U> F(U&&, T) {} };
template <class T> explicit F(T&&, char) -> F<T*>;
template <class T> struct O { template <class U> struct I { I(T, U) {} }; };
template <auto V, decltype(V)... R> struct K { static constexpr auto n = sizeof...(R); };
template <class T, T V> T ty(K<V>);
template <template <class...> class C, class... T> auto mk(T... t) { return C(t...); }
template <class... T> struct Tup { Tup(T...) {} };
int main() {
  A a; A b{ "abc" }; A c(1.0, &a, 2); auto* p = new A{ b }; O<int>::I i('a', 2u);
  static_assert(same<decltype(a), A<char, 0>> && same<decltype(b), A<char, 4>> && same<decltype(c), A<double>>);
  static_assert(same<decltype(p), A<char, 4>*> && same<decltype(i), O<int>::I<unsigned>> && same<decltype(ty(K<'c'>())), char>);
  static_assert(same<decltype(mk<Tup>(1, Tup{ 2L })), Tup<int, Tup<long>>> && same<decltype(mk<Tup>(Tup{})), Tup<>>);
  delete p;
}
