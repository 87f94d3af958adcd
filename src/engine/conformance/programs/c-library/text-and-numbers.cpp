// <cstring>, <cctype> and <cstdlib>.
#include <cctype>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>

struct Entry {
  int key;
  char padding[300];
};

int comparisons;

int by_key(const void* a, const void* b) {
  ++comparisons;
  return *static_cast<const int*>(a) - *static_cast<const int*>(b);
}

int main() {
  char line[32] = "a,bc,,def";
  for (char* token = strtok(line, ","); token; token = strtok(nullptr, ",")) printf("<%s>", token);
  strncat(strcpy(line, "path/to"), "/file.txt", 5);
  printf("%s %s %s %zu %zu\n", strrchr(line, '/'), strstr(line, "to"), strpbrk(line, "th"), strspn(line, "apt"), strcspn(line, "/"));
  char* copy = strdup(line);
  printf("%d %d %c\n", strcmp(copy, line), isalpha(copy[0]) && !isdigit(copy[0]) && ispunct(copy[4]), toupper(copy[0]));
  free(copy);

  char* end;
  long big = strtol("99999999999999999999z", &end, 10);
  printf("%d %d %s %d %g %d\n", big == LONG_MAX, errno == ERANGE, end, atoi(" -12x"), atof("1e2"), div(-7, 2).rem);

  printf("%d\n", rand());
  srand(42);
  int numbers[9];
  for (int& number : numbers) number = rand() % 100;
  qsort(numbers, 9, sizeof(int), by_key);
  for (int number : numbers) printf("%d ", number);
  printf("in %d, ", comparisons);
  printf("%td\n", static_cast<int*>(bsearch(&numbers[6], numbers, 9, sizeof(int), by_key)) - numbers);
  Entry entries[] = {{3, "c"}, {1, "a"}, {2, "b"}};
  qsort(entries, 3, sizeof(Entry), by_key);
  for (const Entry& entry : entries) printf("%d%s", entry.key, entry.padding);
  printf(" %d\n", getenv("NO_SUCH_VARIABLE") == nullptr);
}
