// What the project wizard of Visual Studio puts in the precompiled header.
#pragma once
#if !__UW_PLATFORM_SYSTEM_IS_WINDOWS
#error stdafx.h and pch.h are made by Visual Studio for each project. Delete this line, or choose a Visual C++ compiler
#else
#include <stdio.h>
#include <tchar.h>
#if __UW_LIBRARY_HAS_MFC
#include <afxwin.h>
#endif
#endif
