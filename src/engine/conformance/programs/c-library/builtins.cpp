// The builtin spellings of the C library need no header.
int main() {
  char text[8];
  __builtin_memset(text, 0, sizeof text);
  __builtin_memcpy(text, "abc", 3);
  __builtin_printf("%s %d\n", text, int(__builtin_strlen(text)));
  if (__builtin_strcmp(text, "abc") == 0) __builtin_abort();
}
