export const VIOLATION = `#include <iostream>

void parse() throw(int) {
    throw 'c';
}

int main() {
    try {
        parse();
    } catch (char) {
        std::cout << "caught a char" << std::endl;
    }
}
`;

export const printing = (text: string) => `#include <cstdio>

int main() {
    std::puts("${text}");
}
`;

export const TWO_ALLOCATIONS = `struct Pair {
    int* first;
    int* second;
    Pair() : first(new int(1)), second(new int(2)) {}
    ~Pair() { delete first; delete second; }
};

int main() {
    try {
        Pair pair;
    } catch (...) {
    }
}
`;
