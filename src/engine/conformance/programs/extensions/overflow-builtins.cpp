// The operands and the result may each have any size and sign.
constexpr bool doubles(int x) { int result = 0; return !__builtin_mul_overflow(x, 2, &result); }
static_assert(doubles(1 << 29) && !doubles(1 << 30), "");
template <class R, class A, class B> void show(A a, B b) {
  R r[3];
  bool add = __builtin_add_overflow(a, b, r), sub = __builtin_sub_overflow(a, b, r + 1), mul = __builtin_mul_overflow(a, b, r + 2);
  __builtin_printf("%d%d%d %lld %lld %lld; ", add, sub, mul, (long long)r[0], (long long)r[1], (long long)r[2]);
}
template <class A, class B> void each(A a, B b) {
  show<unsigned char>(a, b), show<int>(a, b), show<long>(a, b), show<unsigned long>(a, b);
  __builtin_printf("\n");
}
int main() {
  each(15, 17), each(0, -1), each(-5, -5), each(__INT_MAX__, 1u), each(~0UL, 1), each(~0UL, -1), each(~0UL, ~0UL);
  each(-__LONG_MAX__ - 1, -1), each(-__LONG_MAX__ - 1, -__LONG_MAX__ - 1), each(0, ~0UL), each(1L << 32, 1L << 31);
  unsigned sum;
  long product;
  return __builtin_uadd_overflow(-1, 2, &sum) + 2 * __builtin_smull_overflow(3, 4, &product) + 4 * (sum + product);
}
