// FILE, the printf family and the scanf family.
#include <cerrno>
#include <cinttypes>
#include <cstdarg>
#include <cstdio>

int sum_and_log(const char* format, ...) {
  va_list arguments, copy;
  va_start(arguments, format);
  va_copy(copy, arguments);
  vprintf(format, arguments);
  int first = va_arg(copy, int);
  double second = va_arg(copy, double);
  va_end(copy);
  va_end(arguments);
  return first + int(second);
}

int main() {
  printf("%d\n", sum_and_log("%d %.1f ", 1, 2.5));
  char text[8], word[8];
  printf("%d %s %" PRId64 "\n", snprintf(text, sizeof text, "%s-%03d", "hello", 7), text, INT64_MIN);
  printf(" %d\n", printf("%1500s", "wide"));
  int day, month, used;
  float real;
  unsigned bits;
  printf("%d ", sscanf("3/14 0x1f abc,2.5e1", "%d/%d %x %[a-z],%f%n", &day, &month, &bits, word, &real, &used));
  printf("%d %d %u %s %g %d\n", day, month, bits, word, real, used);
  printf("%d %d %d\n", sscanf("", "%d", &day), sscanf("x", "%d", &day), sscanf("1 2", "%*d %2d", &day));

  FILE* file = fopen("log.txt", "w+");
  fprintf(file, "%d %s\n", 5, "five");
  fputs("six\n", file);
  printf("%ld ", ftell(file));
  rewind(file);
  fscanf(file, "%d %s ", &day, word);
  printf("%d %s %s", day, word, fgets(text, sizeof text, file));
  printf("%d", fgetc(file));
  printf(" %d\n", feof(file));
  fclose(file);
  printf("%d ", rename("log.txt", "old.txt"));
  if (!fopen("log.txt", "r")) perror("log.txt");
  printf("%d %d\n", errno == ENOENT, remove("old.txt"));
}
