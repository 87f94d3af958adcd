// C functions with no header, beside the program's own uses of their names.
static_assert(__builtin_strlen("ab\0c") == 2 && __builtin_strcmp("ab", "b") < 0 && __builtin_fabs(-2.0) == 2, "");
struct FILE { int own; };
int y0, strtok = 3;
void log(const char* text) { __builtin_printf("%s\n", text); }
int sum(int count, ...) {
  __builtin_va_list list, copy;
  __builtin_va_start(list, count);
  __builtin_va_copy(copy, list);
  int total = 0;
  while (count--) total += __builtin_va_arg(list, int);
  total += 100 * __builtin_va_arg(copy, int);
  __builtin_va_end(copy);
  __builtin_va_end(list);
  return total;
}
void where(int line = __builtin_LINE(), const char* function = __builtin_FUNCTION()) { __builtin_printf("%s:%d\n", function, line); }
int main() {
  char text[32];
  __builtin_snprintf(text, sizeof text, "%.2f %g %c", __builtin_sqrt(2), __builtin_log(1), __builtin_abs(-'A'));
  log(__builtin_strchr(text, '.'));
  __builtin_printf("%d %d %zu\n", sum(3, 1, 2, 3), __builtin_strcmp(__builtin_FILE(), __FILE__), __builtin_strlen(text));
  where();
  __builtin_printf("%d %d %d %d\n", __builtin_isnan(__builtin_nanf("")), __builtin_isinf(__builtin_inf()), __builtin_isnormal(1e-40f), !!__builtin_signbit(-0.0));
  __builtin_printf("%d %d %d %zu\n", __builtin_constant_p(3 * 4), __builtin_constant_p(1.5), __builtin_constant_p(y0), sizeof __builtin_expect(1, 1));
  __builtin_prefetch(text, 1);
  int counter = 6;
  int old = __sync_fetch_and_add(&counter, 1), now = __atomic_or_fetch(&counter, 8, __ATOMIC_SEQ_CST);
  bool swapped = __sync_bool_compare_and_swap(&counter, 15, 2);
  __builtin_printf("%d %d %d %d\n", old, now, swapped, __atomic_load_n(&counter, __ATOMIC_RELAXED));
  return (__builtin_assume_aligned(text, 1) != text) + strtok;
}
