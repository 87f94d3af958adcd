// The streams as they were named before namespaces.
#pragma once
#if !__UW_PLATFORM_SYSTEM_IS_WINDOWS || __cplusplus >= 201103L
#error <iostream.h> is older than the standard, and this compiler does not have it. Include <iostream> and write std::cout
#endif
#include <iostream>

#if __UW_LIBRARY_FAMILY_IS_ROGUE_WAVE
using namespace std;
#else
using std::ios, std::istream, std::ostream, std::iostream, std::streambuf, std::cin, std::cout, std::cerr, std::clog;
using std::endl, std::ends, std::flush, std::ws, std::dec, std::hex, std::oct;
#endif
