#pragma once
#include <__c_printf>
#include <__c_scanf>
#include <__error_text>
#if __UW_PLATFORM_SYSTEM_IS_LINUX
#include <__posix_types>
#endif

#define stdin (&__stdin)
#define stdout (&__stdout)
#define stderr (&__stderr)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2

typedef long long fpos_t;
typedef char* va_list;

__open_mode __parse_mode(const char* text) {
  bool updates = __unwind_find_text(text, "+"), reads = *text == 'r';
  return {reads || updates, !reads || updates, *text == 'a', !reads, *text == 'w', __unwind_find_text(text, "x") != nullptr};
}

void __write_unbuffered(const char* text, size_t size) {
  __unwind_write(1, text, size);
  __unwind_flush();
}

void __write_reopened(const char* text, size_t size) { __stdout.write(text, size); }

extern "C" {

FILE* fopen(const char* path, const char* mode) {
  if (!__unwind_find_byte("rwa", *mode, 3)) return __fail(EINVAL);
  return path ? __open_file(path, __parse_mode(mode)) : __fail(EFAULT);
}

FILE* freopen(const char* path, const char* mode, FILE* stream) {
  if (stream->device != __closed_device) stream->close();
  if (stream == stdout) __stdout_filter = __write_reopened;
  return stream->open(path, __parse_mode(mode)) ? stream : nullptr;
}

FILE* tmpfile() { return __open_file(nullptr, __parse_mode("w+")); }
int fclose(FILE* stream) { return stream->close() ? 0 : EOF; }

int fflush(FILE* stream) {
  if (stream) return stream->flush() ? 0 : EOF;
  for (FILE& open : __open_files) open.flush();
  return fflush(stdout);
}

// stdout can be unbuffered or buffered by line, and no more.
int setvbuf(FILE* stream, char*, int mode, size_t) noexcept {
  stream->flush();
  stream->is_unbuffered = mode == _IONBF;
  if (stream->device == __output_device) __stdout_filter = mode == _IONBF ? __write_unbuffered : nullptr;
  return 0;
}
void setbuf(FILE* stream, char* buffer) noexcept { setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ); }

int vfprintf(FILE* stream, const char* format, va_list arguments) {
  const int piece = sizeof __formatted - 1;
  int done = 0, size;
  do {
    size = __unwind_format(__formatted, sizeof __formatted, done, format, arguments);
    if (!stream->write(__formatted, size - done < piece ? size - done : piece)) return -1;
  } while ((done += piece) < size);
  return size;
}
int fprintf(FILE* stream, const char* format, ...) { return vfprintf(stream, format, __unwind_variadic_arguments()); }
int fputs(const char* text, FILE* stream) { return stream->write(text, __unwind_length(text)) ? 1 : EOF; }
int fputc(int character, FILE* stream) {
  char byte = char(character);
  return stream->write(&byte, 1) ? (unsigned char)byte : EOF;
}
int putc(int character, FILE* stream) { return fputc(character, stream); }
size_t fwrite(const void* items, size_t size, size_t count, FILE* stream) {
  return size != 0 && stream->write(static_cast<const char*>(items), size * count) ? count : 0;
}
void perror(const char* prefix) {
  if (prefix && *prefix) __report("%s: ", prefix);
  __report("%s\n", __error_text(errno));
}

int fgetc(FILE* stream) { return stream->get(); }
int getc(FILE* stream) { return stream->get(); }
int getchar() { return __stdin.get(); }
#if __UW_PLATFORM_SYSTEM_IS_LINUX
int getchar_unlocked() { return __stdin.get(); }
int putchar_unlocked(int character) { return putchar(character); }
int fileno(FILE* stream) noexcept { return stream == stdin ? 0 : stream == stdout ? 1 : stream == stderr ? 2 : 3 + int(stream - __open_files); }

ssize_t getdelim(char** line, size_t* capacity, int end, FILE* stream) {
  if (!*line) *capacity = 0;
  for (size_t size = 0;;) {
    if (size + 2 > *capacity) {
      size_t wanted = *capacity ? 2 * *capacity : 120;
      void* block = *line ? __unwind_reallocate(*line, wanted) : __unwind_allocate(wanted, 16, __from_malloc);
      if (!block) return errno = ENOMEM, -1;
      *line = static_cast<char*>(block), *capacity = wanted;
    }
    int c = stream->get();
    if (c != EOF) (*line)[size++] = char(c);
    if (c == EOF || c == end) return size == 0 ? -1 : ((*line)[size] = 0, ssize_t(size));
  }
}
ssize_t getline(char** line, size_t* capacity, FILE* stream) { return getdelim(line, capacity, '\n', stream); }
#endif
int ungetc(int character, FILE* stream) { return stream->unget(character); }
char* fgets(char* line, int capacity, FILE* stream) {
  int size = 0;
  for (int c = 0; size < capacity - 1 && c != '\n' && (c = stream->get()) != EOF;) line[size++] = char(c);
  if (size == 0 && capacity != 1) return nullptr;
  line[size] = 0;
  return line;
}
size_t fread(void* items, size_t size, size_t count, FILE* stream) {
  return size == 0 ? 0 : stream->read(static_cast<char*>(items), size * count) / size;
}
#if __cplusplus < 201402L
char* gets(char* line) {
  if (!fgets(line, __INT_MAX__, stdin)) return nullptr;
  if (char* end = __unwind_find_text(line, "\n")) *end = 0;
  return line;
}
#endif

int fseek(FILE* stream, long offset, int origin) { return stream->seek(offset, origin) ? 0 : -1; }
long ftell(FILE* stream) { return long(stream->tell()); }
int fgetpos(FILE* stream, fpos_t* position) { return (*position = stream->tell()) < 0 ? -1 : 0; }
int fsetpos(FILE* stream, const fpos_t* position) { return stream->seek(*position, SEEK_SET) ? 0 : -1; }
int feof(FILE* stream) noexcept { return stream->at_end; }
int ferror(FILE* stream) noexcept { return stream->has_failed; }
void clearerr(FILE* stream) noexcept { stream->at_end = stream->has_failed = false; }
void rewind(FILE* stream) {
  stream->seek(0, SEEK_SET);
  clearerr(stream);
}

int remove(const char* path) noexcept {
  __file* file = __find_file(path);
  if (file) file->name[0] = 0;
  return file ? 0 : -1;
}

int rename(const char* from, const char* to) noexcept {
  __file *replaced = __find_file(to), *file = __find_file(from);
  if (!file || !__name_file(*file, to)) return -1;
  if (replaced && replaced != file) replaced->name[0] = 0;
  return 0;
}

}

#if __UW_LIBRARY_FAMILY_IS_MICROSOFT
#define _snprintf snprintf
#if __cplusplus >= 201103L
#define printf_s printf
#define fprintf_s fprintf
typedef int errno_t;

int fopen_s(FILE** result, const char* path, const char* mode) { return (*result = fopen(path, mode)) ? 0 : errno; }
int sprintf_s(char* buffer, size_t capacity, const char* format, ...) {
  return __unwind_format(buffer, capacity, 0, format, __unwind_variadic_arguments());
}
template <size_t N> int sprintf_s(char (&buffer)[N], const char* format, ...) {
  return __unwind_format(buffer, N, 0, format, __unwind_variadic_arguments());
}
int scanf_s(const char* format, ...) {
  if (__unwind_find_text(format, "s") || __unwind_find_text(format, "c")) __unwind_unsupported("scanf_s with %s or %c");
  return vfscanf(stdin, format, __unwind_variadic_arguments());
}
#endif
#endif
