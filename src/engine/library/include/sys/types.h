#pragma once
#include <__posix_types>

#if __UW_PLATFORM_SYSTEM_IS_LINUX
typedef __INT8_TYPE__ int8_t;
typedef __INT16_TYPE__ int16_t;
typedef __INT32_TYPE__ int32_t;
typedef __INT64_TYPE__ int64_t;
typedef unsigned char u_char, u_int8_t;
typedef unsigned short ushort, u_short, u_int16_t;
typedef unsigned uint, u_int, u_int32_t;
typedef unsigned long ulong, u_long;
typedef __UINT64_TYPE__ u_int64_t;
#endif
