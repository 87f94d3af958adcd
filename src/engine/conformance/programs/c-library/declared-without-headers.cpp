// A program may declare the functions of the C library for itself.
extern "C" {
int printf(const char*, ...);
void abort();
void exit(int) throw();
void* malloc(unsigned long);
void free(void*);
int strcmp(const char*, const char*);
int memcmp(const void*, const void*, unsigned long);
int atoi(const char*);
}

int main() {
  free(malloc(1));
  printf("%d %d\n", strcmp("a", "a"), atoi("12"));
  exit(3);
}
