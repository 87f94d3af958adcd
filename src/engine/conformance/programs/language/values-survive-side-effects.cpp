// A variable's old value is kept where the language says so, although the variable changes later in the expression.
#include <cstdio>
struct Bump {
    int& target;
    ~Bump() { target += 100; }
};
int before() {
    int value = 1;
    Bump bump{value};
    return value;
}
int pick(int a, int b, int c) { return a * 100 + b * 10 + c; }

int main() {
    int table[4] = {}, i = 1;
    table[i++] = i;
    int x = 3;
    x = x > 2 && x < 4;
    int y = 2;
    y = y ? y * 2 : y;
    y = pick(y, y, y);
    int a = 1, b = 2;
    (a < b ? a : b) = 7;
    char c = 127;
    c += 1;
    bool flag = false;
    flag |= 2;
    float third = 1;
    third /= 3;
    int* p = table;
    *++p += 5;
    i = (i++, i++, i);
    printf("%d %d %d %d %d %d %.9f %d %d %g\n", table[1], x, y, a, c, flag, third, i, before(), -0.0 * i);
}
