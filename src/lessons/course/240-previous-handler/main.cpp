#include <cstdlib>
#include <exception>
#include <iostream>

std::terminate_handler kept;

void write_log() { std::abort(); }
void send_report() { kept(); }

int main() {
    std::set_terminate(write_log);
    kept = std::set_terminate(send_report);
    if (kept == write_log)
        std::cout << "kept write_log\n";
    if (kept == send_report)
        std::cout << "kept send_report\n";
    throw 28;
}
