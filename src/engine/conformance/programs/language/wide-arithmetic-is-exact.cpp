// Every operator on 64-bit and 32-bit values around the places where a double stops being exact.
#include <cstdio>
typedef unsigned long long u64;
typedef long long i64;

u64 state = 1469598103934665603ULL;
void mix(u64 value) { state = (state ^ value) * 1099511628211ULL + (state >> 29); }

int main() {
    const u64 samples[] = {0, 1, 2, 31, 0x7fffffff, 0x80000000, 0xffffffff, 0x100000000, 0x1fffffffffffff, 0x20000000000000,
                           0x20000000000001, 0x7fffffffffffffff, 0x8000000000000001, 0xffe0000000000001, 0xfffffffe00000005,
                           0xfffffffffffffffe, 0xffffffffffffffff, 94906267, 0x123456789abcd};
    for (u64 a : samples) {
        for (u64 b : samples) {
            mix(a + b), mix(a - b), mix(a * b), mix(a & b), mix(a | b), mix(a ^ b), mix(a << (b & 63)), mix(a >> (b & 63));
            mix(a < b), mix(a == b), mix(a >= b);
            i64 x = a, y = b;
            mix(x < y), mix(x & y), mix(x | y), mix(x ^ y), mix(x >> (b & 63)), mix(x / 4 + y / 4), mix(x / 4 - y / 4);
            if (b) mix(a / b), mix(a % b), mix(x / y), mix(x % y);
            unsigned p = a, q = b;
            mix(p + q), mix(p - q), mix(p * q), mix(p << (q & 31)), mix(p >> (q & 31)), mix(int(p) >> (q & 31)), mix(p ^ q);
            if (q) mix(p / q), mix(p % q);
        }
        mix(~a), mix(-a), mix(short(a)), mix((unsigned char)a), mix(int(a)), mix(u64(double(a) / 2)), mix(i64(float(i64(a)) / 2));
        printf("%llx %lld %.0f %llx\n", a, i64(a), double(a), state);
    }
}
