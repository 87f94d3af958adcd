// A few everyday parts of the Windows API.
#pragma once
#if !__UW_PLATFORM_SYSTEM_IS_WINDOWS
#error <windows.h> exists only on Windows. Choose a Windows compiler, or delete this line if nothing needs it
#endif
#include <__clock>
#include <__windows_types>
#include <stdlib.h>
#include <string.h>

#define CP_UTF8 65001
#define ZeroMemory(to, size) memset(to, 0, size)
#define MessageBox MessageBoxA
#define OutputDebugString OutputDebugStringA

DWORD __last_error;

DWORD GetLastError() { return __last_error; }
void SetLastError(DWORD code) { __last_error = code; }
DWORD GetTickCount() { return DWORD(__read_clock() / 1000000); }
void Sleep(DWORD milliseconds) { __elapsed_nanoseconds += milliseconds * 1000000LL; }
[[noreturn]] void ExitProcess(UINT status) { __unwind_exit(int(status)); }

int MessageBoxA(HWND, LPCSTR text, LPCSTR title, UINT) {
  __unwind_dialog(title ? title : "Error", text);
  return IDOK;
}

// There is no debugger to show the text, and the console has one encoding.
void OutputDebugStringA(LPCSTR) {}
BOOL IsDebuggerPresent() { return FALSE; }
BOOL SetConsoleCP(UINT) { return TRUE; }
BOOL SetConsoleOutputCP(UINT) { return TRUE; }
