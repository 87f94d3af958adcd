#include <cstdio>
#include <type_traits>
#include <utility>
template <class T> struct HasType { template <class U> static char test(typename U::type*); template <class> static long test(...); enum { value = sizeof(test<T>(0)) == 1 }; };
template <class T> struct HasF { template <class U, void (U::*)()> struct Check; template <class U> static char (&test(Check<U, &U::f>*))[1]; template <class> static char (&test(...))[2]; static const bool value = sizeof(test<T>(0)) == 1; };
template <class T, class = void> struct Sized : std::false_type {};
template <class T> struct Sized<T, std::void_t<decltype(std::declval<T>().size())>> : std::true_type {};
template <class T> auto show(T t, int) -> decltype(t.size(), void()) { std::puts("sized"); }
template <class T> void show(T, long) { std::puts("plain"); }
template <class T> typename std::enable_if<std::is_integral<T>::value, int>::type kind(T);
template <class T> typename std::enable_if<!std::is_integral<T>::value, int>::type kind(T) { return 2; }
template <class U> typename std::enable_if<std::is_integral<U>::value, int>::type kind(U) { return 1; }
template <int N> int parity(char (*)[N % 2 == 0] = 0) { return 0; }
template <int N> int parity(char (*)[N % 2 == 1] = 0) { return 1; }
template <class T> int isClass(int T::*) { return 1; }
template <class T> int isClass(...) { return 0; }
class Secret { int size() { return 0; } };
struct A { typedef int type; void f(); int size() const { return 1; } };
template <class... T> struct L {};
template <class A, class B> struct Cat;
template <class... A, class... B> struct Cat<L<A...>, L<B...>> { using type = L<A..., B...>; };
template <class T> struct Rev { using type = L<>; };
template <class H, class... T> struct Rev<L<H, T...>> : Cat<typename Rev<L<T...>>::type, L<H>> {};
static_assert(std::is_same_v<Rev<L<int, char, long>>::type, L<long, char, int>>);
template <class F> struct Sig;
template <class R, class... A> struct Sig<R(A...)> { static constexpr int n = sizeof...(A); };
template <class T> struct Rank { enum { v = 0 }; };
template <class T, std::size_t N> struct Rank<T[N]> { enum { v = 1 + Rank<T>::v }; };
template <std::size_t... I> int sum(std::index_sequence<I...>) { return (0 + ... + I); }
template <class T> constexpr T pi = T(3.14);
template <class T> constexpr T* pi<T*> = nullptr;
template <> constexpr char pi<char> = 'p';
int main() {
  std::printf("%d %d %d %d\n", HasType<A>::value, HasType<int>::value, HasF<A>::value, HasF<Secret>::value);
  std::printf("%d %d\n", Sized<A>::value, Sized<Secret>::value);
  show(A(), 0); show(1, 0);
  std::printf("%d %d %d %d %d\n", kind(1), kind(1.0), parity<3>(), isClass<A>(0), isClass<int>(0));
  std::printf("%d %d %d %d %c %d\n", Sig<void(int, int)>::n, Rank<int[2][3]>::v, sum(std::make_index_sequence<5>()), pi<int>, pi<char>, !pi<int*>);
}
