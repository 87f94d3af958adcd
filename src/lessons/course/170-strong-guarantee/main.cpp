#include <iostream>
#include <vector>

using Prices = std::vector<int>;

void add_all(Prices& cart, const Prices& more) {
    Prices draft = cart;
    for (int price : more) {
        if (price < 0) throw "bad price";
        draft.push_back(price);
    }
    cart.swap(draft);
}

int main() {
    Prices cart{10};
    try {
        add_all(cart, {20, 30, -1, 40});
    } catch (...) {
        std::cout << "items: " << cart.size() << '\n';
    }
}
