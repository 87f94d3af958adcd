#include <iostream>

struct Part {
    const char* name;
    ~Part() {
        std::cout << "closing " << name << '\n';
    }
};

void parse() {
    Part buffer{"buffer"};
    throw 42;
}

void load() {
    Part file{"file"};
    parse();
    std::cout << "loaded\n";
}

int main() {
    try {
        load();
    } catch (char) {
        std::cout << "caught a char\n";
    } catch (int code) {
        std::cout << "caught " << code << '\n';
    }
}
