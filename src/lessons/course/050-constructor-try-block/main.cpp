#include <iostream>

struct Socket {
    Socket() { throw 503; }
};

struct Session {
    Socket socket;
    Session() try : socket() {
    } catch (int code) {
        std::cout << "Session saw " << code << '\n';
    }
};

int main() {
    try {
        Session session;
        std::cout << "session ready\n";
    } catch (int code) {
        std::cout << "main caught " << code << '\n';
    }
}
