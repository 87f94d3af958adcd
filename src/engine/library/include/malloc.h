#pragma once
#include <stdlib.h>

#if !__UW_LANGUAGE_GNU_EXTENSIONS
#define _alloca(size) __builtin_alloca(size)
#define alloca _alloca
#endif
