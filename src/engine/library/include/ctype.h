// Characters in the "C" locale. As in glibc, a true answer is a bit of its own and not 1.
#pragma once

extern "C" {

int isupper(int c) noexcept { return c >= 'A' && c <= 'Z' ? 0x100 : 0; }
int islower(int c) noexcept { return c >= 'a' && c <= 'z' ? 0x200 : 0; }
int isalpha(int c) noexcept { return (c | 32) >= 'a' && (c | 32) <= 'z' ? 0x400 : 0; }
#if __UW_LIBRARY_FAMILY_IS_GNU
int isdigit(int c) noexcept { return c >= '0' && c <= '9'; }
#else
int isdigit(int c) noexcept { return c >= '0' && c <= '9' ? 0x800 : 0; }
#endif
int isxdigit(int c) noexcept { return (c >= '0' && c <= '9') || ((c | 32) >= 'a' && (c | 32) <= 'f') ? 0x1000 : 0; }
int isspace(int c) noexcept { return c == ' ' || (c >= '\t' && c <= '\r') ? 0x2000 : 0; }
int isprint(int c) noexcept { return c >= ' ' && c <= '~' ? 0x4000 : 0; }
int isgraph(int c) noexcept { return c > ' ' && c <= '~' ? 0x8000 : 0; }
int isblank(int c) noexcept { return c == ' ' || c == '\t'; }
int iscntrl(int c) noexcept { return (c >= 0 && c < ' ') || c == 127 ? 2 : 0; }
int isalnum(int c) noexcept { return (c >= '0' && c <= '9') || ((c | 32) >= 'a' && (c | 32) <= 'z') ? 8 : 0; }
int ispunct(int c) noexcept { return isgraph(c) && !isalnum(c) ? 4 : 0; }
int isascii(int c) noexcept { return c >= 0 && c <= 127; }
int toascii(int c) noexcept { return c & 127; }
int tolower(int c) noexcept { return c >= 'A' && c <= 'Z' ? c + 32 : c; }
int toupper(int c) noexcept { return c >= 'a' && c <= 'z' ? c - 32 : c; }

}
