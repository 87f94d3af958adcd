// The exception classes and macros of MFC.
#pragma once
#if !__UW_LIBRARY_HAS_MFC
#error <afx.h> is part of MFC. Choose the compiler "Visual C++ 2013 with MFC"
#else
#include <__mfc_exceptions>
#include <stdio.h>
#include <tchar.h>
#include <windows.h>

// Calls Delete() on the caught exception when the whole TRY statement ends.
struct AFX_EXCEPTION_LINK {
  CException* m_pException = nullptr;

  ~AFX_EXCEPTION_LINK() {
    if (m_pException) m_pException->Delete();
  }
};

#define TRY { AFX_EXCEPTION_LINK _afxExceptionLink; try {
#define CATCH(Class, name) } catch (Class* name) { _afxExceptionLink.m_pException = name;
#define AND_CATCH(Class, name) CATCH(Class, name)
#define END_CATCH } }
#define CATCH_ALL(name) CATCH(CException, name)
#define AND_CATCH_ALL(name) CATCH(CException, name)
#define END_CATCH_ALL END_CATCH
#define END_TRY CATCH_ALL(_afxIgnored) END_CATCH
#define THROW(error) throw error
#define THROW_LAST() (_afxExceptionLink.m_pException = 0, throw)

// A source file may define THIS_FILE itself, so this does not name it.
#define DEBUG_NEW new (__FILE__, __LINE__)

#define ASSERT(condition) ((condition) ? (void)0 : __mfc_assertion_failed(__FILE__))
#define VERIFY(condition) ASSERT(condition)
#define ENSURE(condition) ASSERT(condition)
#define TRACE(...) ((void)0)
#define UNUSED_ALWAYS(name) ((void)(name))
#define AFX_CDECL
#endif
