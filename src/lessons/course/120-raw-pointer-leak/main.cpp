#include <iostream>

struct Order {
    int total = 250;
    ~Order() { std::cout << "~Order\n"; }
};

void charge(int amount) {
    if (amount > 100) throw "card declined";
}

void checkout() {
    Order* order = new Order;
    charge(order->total);
    delete order;
}

int main() {
    try {
        checkout();
    } catch (const char* why) {
        std::cout << why << '\n';
    }
}
