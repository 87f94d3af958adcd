// What the project wizard writes runs on the Windows compilers, and is refused on the others.
#include "stdafx.h"
#include <conio.h>
#include <iostream>
#include <windows.h>

int _tmain(int argc, _TCHAR* argv[]) {
  DWORD start = GetTickCount();
  Sleep(500);
  std::cout << _T("slept ") << (GetTickCount() - start >= 500) << std::endl;
  system("PAUSE");
  _getch();
  return 0;
}
