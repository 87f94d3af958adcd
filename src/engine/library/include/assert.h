#pragma unwind textual
#include <__process>

#undef assert
#ifdef NDEBUG
#define assert(...) ((void)0)
#else
#define assert(...) (static_cast<bool>(__VA_ARGS__) ? (void)0 : __assertion_failed(#__VA_ARGS__, __FILE__, __LINE__, __PRETTY_FUNCTION__))
#endif
