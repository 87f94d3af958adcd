#pragma once
#include <__services>
#include <stdint.h>

#if __SIZEOF_LONG__ == 8
#define __UW_LENGTH_64 "l"
#else
#define __UW_LENGTH_64 "ll"
#endif
#if __SIZEOF_POINTER__ == 8
#define __UW_LENGTH_PTR __UW_LENGTH_64
#else
#define __UW_LENGTH_PTR ""
#endif

#define PRId8 "d"
#define PRId16 "d"
#define PRId32 "d"
#define PRId64 __UW_LENGTH_64 "d"
#define PRIdMAX PRId64
#define PRIdPTR __UW_LENGTH_PTR "d"
#define PRIi8 "i"
#define PRIi16 "i"
#define PRIi32 "i"
#define PRIi64 __UW_LENGTH_64 "i"
#define PRIiMAX PRIi64
#define PRIiPTR __UW_LENGTH_PTR "i"
#define PRIu8 "u"
#define PRIu16 "u"
#define PRIu32 "u"
#define PRIu64 __UW_LENGTH_64 "u"
#define PRIuMAX PRIu64
#define PRIuPTR __UW_LENGTH_PTR "u"
#define PRIx8 "x"
#define PRIx16 "x"
#define PRIx32 "x"
#define PRIx64 __UW_LENGTH_64 "x"
#define PRIxMAX PRIx64
#define PRIxPTR __UW_LENGTH_PTR "x"
#define PRIX8 "X"
#define PRIX16 "X"
#define PRIX32 "X"
#define PRIX64 __UW_LENGTH_64 "X"
#define PRIXMAX PRIX64
#define PRIXPTR __UW_LENGTH_PTR "X"
#define PRIo8 "o"
#define PRIo16 "o"
#define PRIo32 "o"
#define PRIo64 __UW_LENGTH_64 "o"
#define PRIoMAX PRIo64
#define PRIoPTR __UW_LENGTH_PTR "o"
#define SCNd8 "hhd"
#define SCNd16 "hd"
#define SCNd32 "d"
#define SCNd64 PRId64
#define SCNdMAX PRIdMAX
#define SCNi8 "hhi"
#define SCNi16 "hi"
#define SCNi32 "i"
#define SCNi64 PRIi64
#define SCNiMAX PRIiMAX
#define SCNu8 "hhu"
#define SCNu16 "hu"
#define SCNu32 "u"
#define SCNu64 PRIu64
#define SCNuMAX PRIuMAX
#define SCNx8 "hhx"
#define SCNx16 "hx"
#define SCNx32 "x"
#define SCNx64 PRIx64
#define SCNxMAX PRIxMAX

struct imaxdiv_t { intmax_t quot, rem; };

extern "C" {

imaxdiv_t imaxdiv(intmax_t a, intmax_t b) noexcept { return {a / b, a % b}; }
intmax_t imaxabs(intmax_t value) noexcept { return value < 0 ? -value : value; }
intmax_t strtoimax(const char* text, char** end, int base) noexcept { return __unwind_scan_integer(text, end, base, 8, true, &__error_number); }
uintmax_t strtoumax(const char* text, char** end, int base) noexcept { return __unwind_scan_integer(text, end, base, 8, false, &__error_number); }

}
