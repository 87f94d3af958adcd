extern "C" {
int printf(const char*, ...);
int strcmp(const char*, const char*);
char* strcpy(char*, const char*);
char* strchr(const char*, int);
int toupper(int);
double sqrt(double);
int fflush(void*);
}
int main() {
  char name[8];
  strcpy(name, "ada");
  printf("%d %c %g %s\n", strcmp(name, "ada"), toupper(*name), sqrt(6.25), strchr(name, 'd'));
}
