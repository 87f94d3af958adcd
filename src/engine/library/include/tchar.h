// As in a build without UNICODE.
#pragma once
#if !__UW_PLATFORM_SYSTEM_IS_WINDOWS
#error <tchar.h> exists only on Windows. Write main and char in place of _tmain and _TCHAR, or choose a Windows compiler
#endif

typedef char TCHAR, _TCHAR;

#define _T(text) text
#define _TEXT(text) text
#define _tmain main
#define _tprintf printf
#define _putts puts
#define _tcslen strlen
#define _tcscpy strcpy
#define _tcscmp strcmp
