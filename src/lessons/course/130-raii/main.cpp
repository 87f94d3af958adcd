#include <iostream>
#include <memory>

struct Lock {
    Lock() { std::cout << "lock\n"; }
    ~Lock() { std::cout << "unlock\n"; }
};
struct Order {
    ~Order() { std::cout << "~Order\n"; }
};

void checkout() {
    Lock lock;
    auto order = std::make_unique<Order>();
    throw "card declined";
}

int main() {
    try {
        checkout();
    } catch (const char* why) {
        std::cout << why << '\n';
    }
}
