// A member that was never set may be carried along by copies, as long as nothing uses it.
// findings: none
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
struct Record {
    std::string name;
    int score;
    double* extra;
    char code[4];
};
struct Manual {
    int used, spare;
    Manual(int value) : used(value) {}
    Manual(const Manual& other) : used(other.used), spare(other.spare) {}
    Manual& operator=(const Manual& other) {
        used = other.used;
        spare = other.spare;
        return *this;
    }
};

int main() {
    Record first;
    first.name = "b";
    std::vector<Record> all(2, first);
    all.push_back(first);
    all[1].name = "a";
    std::sort(all.begin(), all.end(), [](const Record& x, const Record& y) { return x.name < y.name; });
    Manual one(1), two(one);
    one = two;
    std::cout << all[0].name << one.used << '\n';
}
