#pragma once
#include <__machine>

typedef long jmp_buf[25];
typedef jmp_buf sigjmp_buf;

#define setjmp(buffer) __unwind_set_jump(buffer)
#define _setjmp(buffer) __unwind_set_jump(buffer)
#define sigsetjmp(buffer, savesMask) __unwind_set_jump(buffer)

extern "C" {
[[noreturn]] void longjmp(jmp_buf buffer, int value) noexcept { __unwind_long_jump(buffer, value); }
[[noreturn]] void _longjmp(jmp_buf buffer, int value) noexcept { __unwind_long_jump(buffer, value); }
[[noreturn]] void siglongjmp(sigjmp_buf buffer, int value) noexcept { __unwind_long_jump(buffer, value); }
}
