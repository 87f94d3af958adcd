#include <iostream>

struct OutOfStock {};
struct PaymentError {};
struct CardExpired : PaymentError {};

void pay() { throw CardExpired(); }

int main() {
    try {
        pay();
    } catch (const OutOfStock&) {
        std::cout << "order later\n";
    } catch (const PaymentError&) {
        std::cout << "payment failed\n";
    } catch (const CardExpired&) {
        std::cout << "ask for a new card\n";
    }
}
