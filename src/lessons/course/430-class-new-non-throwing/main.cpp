#include <iostream>
#include <stddef.h>

void* free_slot = 0;  // the pool is empty

struct Ticket {
    int seat;
    Ticket() {
        std::cout << "constructing\n";
        seat = 1;
    }
    static void* operator new(size_t) throw() {
        return free_slot;
    }
};

int main() {
    Ticket* ticket = new Ticket;
    if (!ticket) std::cout << "no ticket\n";
}
