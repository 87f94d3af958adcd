#include <iostream>
#include <new>

struct Ticket {
    int seat;
    Ticket(int seat) : seat(seat) {}
    ~Ticket() {
        std::cout << "~Ticket " << seat << '\n';
    }
};

int main() {
    alignas(Ticket) unsigned char slot[sizeof(Ticket)];

    Ticket* first = new (slot) Ticket(1);
    first->~Ticket();

    Ticket* second = new (slot) Ticket(2);
    std::cout << "seat " << second->seat << '\n';
    return 0;
}
