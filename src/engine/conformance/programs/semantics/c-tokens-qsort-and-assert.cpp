#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int compare(const void* a, const void* b) { double x = *(const double*)a, y = *(const double*)b; return (x > y) - (x < y); }
static double median(const double* v, size_t n) { assert(n > 0 && "no data"); return n % 2 ? v[n / 2] : (v[n / 2 - 1] + v[n / 2]) / 2; }
int main() {
  char line[] = "4.5, 1e2;x7, -3,9";
  double v[8];
  size_t n = 0;
  for (char* t = strtok(line, ",; "); t; t = strtok(NULL, ",; ")) {
    if (isalpha(*t)) fprintf(stderr, "skipping %.1s\n", t);
    else v[n++] = atof(t);
  }
  qsort(v, n, sizeof *v, compare);
  double key = 9;
  printf("%td %8.3f %g\n", (double*)bsearch(&key, v, n, sizeof key, compare) - v, median(v, n), floor(pow(v[3], 0.5)));
  return (int)median(v, 0);
}
