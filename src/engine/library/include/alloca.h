#pragma once
#if !__UW_LANGUAGE_GNU_EXTENSIONS
#error <alloca.h> belongs to Unix. This compiler has _alloca in <malloc.h>
#endif
#include <stddef.h>

#define alloca(size) __builtin_alloca(size)
