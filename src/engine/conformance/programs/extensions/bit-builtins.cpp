// Counting and swapping bits, at compile time and at run time.
static_assert(__builtin_popcount(0xf0f) == 8 && __builtin_clz(1) == 31 && __builtin_ctzll(1ULL << 40) == 40, "");
static_assert(__builtin_bswap32(0x01020304) == 0x04030201, "");
int main() {
  long long values[] = {1, -1, 0x8040, -256, 0x7123456789abcdef};
  for (long long x : values) {
    __builtin_printf("%d %d %d %d ", __builtin_popcount(x), __builtin_popcountll(x), __builtin_parityl(x), __builtin_ffs(x));
    __builtin_printf("%d %d %d %d ", __builtin_clz(x), __builtin_clzl(x), __builtin_ctz(x), __builtin_clrsbll(x));
    __builtin_printf("%x %x %lx\n", __builtin_bswap16(x), __builtin_bswap32(x), __builtin_bswap64(x));
  }
  return __builtin_ffs(0);
}
