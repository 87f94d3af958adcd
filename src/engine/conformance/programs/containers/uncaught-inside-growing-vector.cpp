// GNU's vector cleans up in a handler that rethrows, so the copies are destroyed before terminate. libc++ has no handler.
#include <cstdio>
#include <vector>

struct Page {
    int number;
    Page(int n) : number(n) {}
    Page(const Page& other) : number(other.number) {
        if (number == 2) throw number;
        std::printf("copy %d\n", number);
    }
    ~Page() { std::printf("drop %d\n", number); }
};

int main() {
    std::vector<Page> pages;
    pages.reserve(2);
    for (int number = 1; number <= 3; ++number) pages.emplace_back(number);
}
