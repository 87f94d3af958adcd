#pragma once
#if !__UW_PLATFORM_SYSTEM_IS_WINDOWS
#error <new.h> is older than the standard, and only Windows compilers still have it. Include <new>
#endif
#include <new>

#if __UW_EXCEPTIONS_HANDLER_FUNCTIONS_IN_STD
using std::new_handler;
using std::set_new_handler;
#endif
