// Valid C++17 that is hard to parse. GCC and Clang both accept it.
#define CAT(a, b) a##b
#define CALL(f, ...) f(0, ##__VA_ARGS__)
%:define DIGRAPH <% 1, 2 %>
int digraphs<:2:> = DIGRAPH;
typedef unsigned long size_t;
void* operator new(size_t, void*) noexcept;
long unsigned typedef int Odd;
int const static volatile CAT(spl, iced) = 0x1'F + 0b11 + 017 + 'a';
double hex = 0x1.8p-1, (*pointers[2])[3], (&alias) = hex, ((wrapped));
void (*signal(int, void (*)(int)))(int);
auto (*trailing)(int) -> auto (*)(char) -> int;
int variadic(int...), CAT(also, )(int, ...);
int called = CALL(variadic) + CALL(variadic, 1, 2);
extern "C" { struct stat { int size; }; int stat(struct stat*); }
extern "C++" int linked;
struct stat status;
const char* texts[] = {R"x(a)"b)x", u8"\u00e9" "z", "\x41\101\?"};
int operator""_n(unsigned long long), operator"" _s(const char*, size_t);
int suffixed = 1_n + "a"_s;
enum Plain { first, second = first + 1, };
enum class Opaque : char;
enum class Opaque : char { value };
namespace a::b { inline namespace v1 { template <class T> struct Box { T item; }; } }
namespace c = a::b;
namespace { union { int anonymous; } named; }
c::Box<::c::Box<int>> boxes;

struct Wrapped { (Wrapped)(); (~Wrapped)(); };
struct Base { virtual ~Base() = 0; virtual int f() const& noexcept(true) = 0; };
struct Members final : virtual public Base {
  Members(int a = later(), int b = Pair<int, Inner>::size) try : x{a}, y(b) {} catch (...) {}
  Members(Members const&) = delete;
  explicit operator const char*() const { return Inner::name<int>(); }
  auto f() const& noexcept(sizeof(y) > 0) -> int override final { return x; }
  Members (*factory)();
  Members& (operator=)(int);
  friend Members (operator+)(Members&, int);
  friend struct Stranger;
  void* operator new[](size_t);
  int operator()(int), operator[](int), operator>>(int), operator>>=(int), operator->*(int), operator,(int);
  struct Inner { template <class> static const char* name(); };
  template <class, class> struct Pair { enum { size }; };
  int x = Pair<int, int>::size;
  int y = x, z{2};
  unsigned bits : 2, : 0;
  Plain small : 2;
  static int later();
  int final, override;
};
int Members::*field = &Members::x, (Members::*method)(int) = &Members::operator();
Base::~Base() {}

template <int N> struct Int { static const int value = N; typedef Int type; };
template <class T, template <class...> class C, T V = T(), class... Ts> struct Heads;
template <class T, typename T::type* P, class Base* B, auto A, int (&... R)[2]> struct Values;
Int<(1 > 2)> parenthesized;
Int<1 < 2> less;
Int<(8 >> 1)> shifted;
Int<Int<Int<1>::value>::value>::type nested;
Int<sizeof(int) ? int(1) : int{2}> conditional;
template <class T> constexpr bool flag = true;
template <class T> constexpr bool flag<T*> = flag<T> && 1 < 2;
template <class T> struct Outer {
  Outer<T>(T);
  ~Outer<T>();
  template <class U> struct In { template <int> static U get(); };
  template <class U> operator U*();
  typedef T type;
  static type shared;
  type method(type);
  template <class> friend class Befriended;
};
template <class T> Outer(T*) -> Outer<T>;
template <class T> Outer<T>::Outer(T) {}
template <class T> Outer<T>::~Outer() {}
template <class T> template <class U> Outer<T>::operator U*() { return nullptr; }
template <class T> template <class U> template <int> U Outer<T>::In<U>::get() { return U(); }
template <class T> typename Outer<T>::type Outer<T>::shared(type{});
template <class T> auto Outer<T>::method(type value) -> type { type* copy = &value; return (type)*copy; }
template <> struct Outer<void> { static int type; };
template struct Outer<int>;
extern template struct Outer<char>;
template <class T> bool operator<(Outer<T>, int);
template <> bool operator< <int>(Outer<int>, int);
template <class... Ts> struct All : Ts... {
  using Ts::operator()...;
  All(Ts... parts) : Ts(parts)... {}
  static const bool every = (Ts::value && ...), some = (... || Ts::value);
  static const int count = sizeof...(Ts), product = (Ts::value * ... * 1), halved = (64 >> ... >> Ts::value);
};
template <class T> int dependent(T t, T* p) {
  typename T::template In<int>::type local = T::template In<int>::template get<1>();
  p->~T();
  p->T::~T();
  t.template get<0>();
  T::value * local;
  return T::value < 1 || t.size < 2 || t.size > (3);
}

[[noreturn]] void stop() __attribute__((cold));
struct alignas(8) [[deprecated("old")]] Aligned { alignas(int) char c [[maybe_unused]]; } __attribute__((packed));

int statements(int n, char* __restrict buffer) try {
  struct Local { int a, b; Local(int = 0) {} };
  Local(declared);
  Local(n).a + 1;
  Local (*pointer)[2], (second)(1);
  Local function(Local());
  Local object((Local()));
  int(n + 1);
  Local wrapper(int([] { return 1; }()));
  decltype(n)(copy) = decltype(n)(1) + (int)+1 + (n)+1 + sizeof(int) * 2 + sizeof n + sizeof(Local{});
  new (buffer) int(1), new (int*)(), new int*[n][2], ::new (buffer) (Local){}, new (int (*[2])());
  delete[] new Local[2]{1, 2};
  if (int i = n; i < 1) ; else if (Local l{}; int j{l.a}) ; else if constexpr (true) {}
  for (auto&& [x, y] : *pointer) continue;
  for (struct { int i; } s{0}; int left = 2 - s.i; s.i++) {}
  switch (n) case 1: case 2 ... 3: default: [[maybe_unused]] int unused;
  auto lambda = [&, m = n, k{1}](auto... xs) mutable noexcept -> int { return ([=] { return m; }() + ... + xs); };
  do again: n = n ? throw 1 : n < 1 ? 2 : n = 3; while (not n and compl n);
  if (n) goto again;
  return ({ int last = 1; last; }) + (Local){1}.a + __extension__ 1;
} catch (const Base&) {
  throw;
} catch (int (*)[2]) {
  return {};
}
