#include <iostream>

struct Chassis {
    ~Chassis() { std::cout << "~Chassis\n"; }
};
struct Wheels {
    ~Wheels() { std::cout << "~Wheels\n"; }
};
struct Engine {
    Engine() { throw "no pistons"; }
    ~Engine() { std::cout << "~Engine\n"; }
};
struct Car : Chassis {
    Wheels wheels;
    Engine engine;
    ~Car() { std::cout << "~Car\n"; }
};

int main() {
    try {
        Car car;
    } catch (const char* why) {
        std::cout << why << '\n';
    }
}
