// Signals come only from raise and abort.
#pragma once
#include <__process>

typedef int sig_atomic_t;
typedef void (*__signal_handler)(int);

#define SIG_DFL ((__signal_handler)0)
#define SIG_IGN ((__signal_handler)1)
#define SIG_ERR ((__signal_handler)-1)

#define SIGINT 2
#define SIGILL 4
#define SIGFPE 8
#define SIGSEGV 11
#define SIGTERM 15
#if __UW_PLATFORM_SYSTEM_IS_WINDOWS
#define SIGABRT 22
#else
#define SIGHUP 1
#define SIGQUIT 3
#define SIGTRAP 5
#define SIGABRT 6
#define SIGBUS 7
#define SIGKILL 9
#define SIGUSR1 10
#define SIGUSR2 12
#define SIGPIPE 13
#define SIGALRM 14
#endif

__signal_handler __signal_handlers[32];

// False when the signal is left to its default action.
bool __deliver_signal(int number) {
  __signal_handler handler = __signal_handlers[number];
  if (handler == SIG_DFL) return false;
  if (handler == SIG_IGN) return true;
#if __UW_PLATFORM_SYSTEM_IS_WINDOWS
  __signal_handlers[number] = SIG_DFL;
#endif
  handler(number);
  return true;
}

void __deliver_abort_signal() { __deliver_signal(SIGABRT); }

extern "C" {

__signal_handler signal(int number, __signal_handler handler) noexcept {
  if (number < 1 || number > 31) return SIG_ERR;
#ifdef SIGKILL
  if (number == SIGKILL) return SIG_ERR;
#endif
  if ((number == SIGSEGV || number == SIGFPE) && handler != SIG_DFL) __unwind_unsupported("a handler for SIGSEGV or SIGFPE");
  if (number == SIGABRT) __raise_abort_signal = __deliver_abort_signal;
  __signal_handler previous = __signal_handlers[number];
  __signal_handlers[number] = handler;
  return previous;
}

int raise(int number) {
  if (number < 1 || number > 31) return -1;
  if (__deliver_signal(number)) return 0;
#if __UW_PLATFORM_SYSTEM_IS_WINDOWS
  __unwind_exit(3);
#else
  if (number == SIGABRT) __unwind_abort();
  // The status that a shell reports.
  __unwind_exit(128 + number);
#endif
}

}
