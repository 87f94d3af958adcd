#include <iostream>

int booked = 0;

struct Seat {
    int number;
    Seat() : number(++booked) {
        if (number == 3) throw "sold out";
    }
    ~Seat() {
        std::cout << "release " << number << '\n';
    }
};

int main() {
    try {
        Seat* row = new Seat[4];
        delete[] row;
    } catch (const char* why) {
        std::cout << why << '\n';
    }
}
