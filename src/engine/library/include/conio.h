// The keyboard is the input of the program. Once that has run out, the key is Enter.
#pragma once
#if !__UW_PLATFORM_SYSTEM_IS_WINDOWS
#error <conio.h> exists only on Windows. getch() at the end of main only keeps a window open, so both lines can go
#endif
#include <__c_file>

extern "C" {

int _getch() {
  __unwind_flush();
  int key = __stdin.get();
  return key == EOF || key == '\n' ? '\r' : key;
}
int getch() { return _getch(); }
int _kbhit() { return 1; }
int kbhit() { return 1; }

#if __UW_LIBRARY_FAMILY_IS_ROGUE_WAVE
void clrscr() {}
#endif

}
