#pragma once
#include <__machine>

typedef char* va_list;

#define va_start(list, last) ((void)((list) = __unwind_variadic_arguments()))
#define va_arg(list, Type) __builtin_va_arg(list, Type)
#define va_copy(to, from) ((void)((to) = (from)))
#define va_end(list) ((void)0)
