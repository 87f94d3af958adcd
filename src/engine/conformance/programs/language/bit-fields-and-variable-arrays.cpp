// Bit-fields, variable-length arrays, variadic calls and large alignments.
#include <cstdarg>
#include <cstdint>
#include <cstdio>
struct Flags {
    int small : 3;
    unsigned wide : 20;
    bool on : 1;
    long long big : 50;
};
struct Counted {
    static int made;
    int id = made++;
    ~Counted() { printf("~%d ", id); }
};
int Counted::made;

double sum(int count, ...) {
    va_list values;
    va_start(values, count);
    double total = 0;
    while (count--) total += va_arg(values, int) * va_arg(values, double);
    va_end(values);
    return total;
}

int main() {
    Flags flags{-1, 5, true, -(1LL << 48)};
    printf("%d ", flags.small = 5);
    flags.wide -= 6;
    flags.big++;
    printf("%d %u %d %lld\n", flags.small, flags.wide, flags.on, (long long)flags.big);
    for (int length = 1; length < 4; length++) {
        int numbers[length];
        Counted objects[length];
        for (int i = 0; i < length; i++) numbers[i] = objects[i].id;
        printf("%d ", numbers[length - 1]);
    }
    alignas(256) char aligned[3];
    printf("%d %g\n", int(reinterpret_cast<std::uintptr_t>(aligned) % 256), sum(2, 2, 1.5, 3, 0.5));
}
