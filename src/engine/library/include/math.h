#pragma once
#include <cmath>

// Only with libstdc++ does <cmath> leave the overloads out of the global namespace.
#if __UW_LIBRARY_FAMILY_IS_GNU
__UW_GLOBAL_MATH
#endif
