#include <utility>
extern "C" void abort();
int gets, live;
struct P {
  int v = 3;
  P() { ++live; } P(const P &o) : v(o.v) { ++live; } ~P() { --live; }
  template <std::size_t I> decltype(auto) get() { gets = gets * 10 + I + 1; if constexpr (I) { if (!v) throw 0; return v * 2L; } else return (v); }
};
template <> struct std::tuple_size<P> { static constexpr std::size_t value = 2; };
template <std::size_t I> struct std::tuple_element<I, P> { using type = std::conditional_t<I == 0, int, long>; };
struct Bits { int lo : 4; mutable int hi; };
int main()
{
  P p;
  { auto [a, b] = p; a = 9; if (b != 6 || p.v != 3 || live != 2 || gets != 12) abort(); }
  auto &[r, s] = p;
  r = 0;
  try { auto [a, b] = p; abort(); } catch (int) { if (live != 1) abort(); }
  const auto [lo, hi] = Bits{-3, 1};
  hi += lo;
  return hi + s - 4;
}
