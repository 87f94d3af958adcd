#pragma once
#if !__UW_LIBRARY_FAMILY_IS_MICROSOFT
#error <eh.h> belongs to Visual C++. Include <exception> for set_terminate and set_unexpected
#endif
#include <exception>
