// findings: none
#include <algorithm>
#include <iostream>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

struct Part {
    static inline int budget = 100;
    int id;
    Part(int n = 0) : id(n) { spend(); }
    Part(const Part& other) : id(other.id) { spend(); }
    ~Part() { std::cout << '-' << id; }
    void spend() {
        if (budget-- == 0) throw id;
        std::cout << '+' << id;
    }
};

template <class Action> void withBudget(int budget, Action action) {
    using Traits = std::allocator_traits<std::allocator<Part>>;
    std::allocator<Part> allocator;
    Part* room = Traits::allocate(allocator, 3);
    Part::budget = budget;
    try {
        action(room);
        std::destroy_n(room, 3);
    } catch (int) {
        std::cout << '!';
    }
    Traits::deallocate(allocator, room, 3);
    std::cout << '\n';
}

int main() {
    Part source[3] = {1, 2, 3};
    for (int budget : {2, 3}) {
        withBudget(budget, [&](Part* room) { std::uninitialized_copy(source, source + 3, room); });
        withBudget(budget, [&](Part* room) { std::uninitialized_move(source, source + 3, room); });
        withBudget(budget, [&](Part* room) { std::uninitialized_fill_n(room, 3, source[1]); });
        withBudget(budget, [&](Part* room) { std::uninitialized_value_construct(room, room + 3); });
    }
    std::aligned_storage_t<sizeof(std::string), alignof(std::string)> slot;
    auto text = new (&slot) std::string("kept");
    std::cout << std::exchange(*text, "") << '\n';
    std::destroy_at(text);
    char bytes[64];
    void* at = bytes + 1;
    std::size_t room = 63;
    std::cout << (reinterpret_cast<std::size_t>(std::align(16, 8, at, room)) % 16) << '\n';
}
