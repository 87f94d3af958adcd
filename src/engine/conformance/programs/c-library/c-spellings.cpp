// std: c++98
// The headers under their C names.
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct Pair { char c; double d; };

int main() {
  int* items = (int*)calloc(2, sizeof(int));
  items = (int*)realloc(items, 64);
  assert(items != NULL && items[1] == 0);
  printf("%d %g %g %d %u\n", (int)offsetof(Pair, d), abs(-1.5), pow(2, 3) + fabs(-1) + floor(M_PI), isnan(NAN) != 0, UINT32_MAX);
  printf("%g %d %s\n", DBL_EPSILON, toupper('a'), strerror(EDOM));
  free(items);
  setbuf(stdout, NULL);
  printf("kept");
  fprintf(stderr, "%5.1f", 2.0);
  assert(!"stop");
}
