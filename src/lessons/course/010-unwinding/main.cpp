#include <cstdio>

struct Part {
    const char* name;
    ~Part() { std::printf("closing %s\n", name); }
};

void parse() {
    Part buffer{"buffer"};
    throw 42;
}

void load() {
    Part file{"file"};
    parse();
    std::puts("loaded");
}

int main() {
    try {
        load();
    } catch (char) {
        std::puts("caught a char");
    } catch (int code) {
        std::printf("caught %d\n", code);
    }
}
