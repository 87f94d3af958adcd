#pragma once
#include <afx.h>

#if __UW_LIBRARY_HAS_MFC
class CWinApp : public CObject {};

int AfxMessageBox(LPCTSTR text, UINT style = MB_OK, UINT = 0) { return MessageBoxA(nullptr, text, "main", style); }
#endif
