#include <iostream>
#include <vector>

using Prices = std::vector<int>;

void add_all(Prices& cart, const Prices& more) {
    for (int price : more) {
        if (price < 0) throw "bad price";
        cart.push_back(price);
    }
}

int main() {
    Prices cart{10};
    try {
        add_all(cart, {20, 30, -1, 40});
    } catch (const char*) {
        std::cout << "items: " << cart.size() << '\n';
    }
}
