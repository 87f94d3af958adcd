// stdin: 3 Ann 4.5\nrest of line\n
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
static void say(const char* format, ...) { va_list a, b; va_start(a, format); va_copy(b, a); vfprintf(stdout, format, b); va_end(b); va_end(a); }
int main(void) {
  int n; char name[20]; float mark;
  scanf("%d %19s %f%*c", &n, name, &mark);
  char* line = NULL; size_t room = 0;
  ssize_t got = getline(&line, &room, stdin);
  line[strcspn(line, "\n")] = 0;
  say("%d %-5s %5.1f %zd [%s]\n", n, name, mark, got, line);
  free(line);
  fflush(stdin);
  printf("%d %s %g %g\n", fileno(stdout), strerror(ENOENT), fmaxf(1, 2), exp(1));
  return EXIT_SUCCESS;
}
