// The standard streams by number, and sleeping.
#pragma once
#if __UW_PLATFORM_SYSTEM_IS_WINDOWS
#error <unistd.h> belongs to Unix, and Windows compilers do not have it
#endif
#include <__clock>
#include <__process>
#include <errno.h>
#include <sys/types.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

extern "C" {

ssize_t write(int descriptor, const void* bytes, size_t size) {
  if (descriptor != STDOUT_FILENO && descriptor != STDERR_FILENO) return errno = EBADF, -1;
  __unwind_write(descriptor, static_cast<const char*>(bytes), size);
  if (descriptor == STDOUT_FILENO) __unwind_flush();
  return size;
}

ssize_t read(int descriptor, void* bytes, size_t size) {
  if (descriptor != STDIN_FILENO) return errno = EBADF, -1;
  size_t done = 0;
  for (int byte; done < size && (byte = __unwind_read()) >= 0;) static_cast<char*>(bytes)[done++] = char(byte);
  return done;
}

unsigned sleep(unsigned seconds) {
  __elapsed_nanoseconds += seconds * 1000000000LL;
  return 0;
}

int usleep(unsigned microseconds) {
  __elapsed_nanoseconds += microseconds * 1000LL;
  return 0;
}

pid_t getpid() noexcept { return 4242; }

}
