#include <iostream>
#include <new>

const int MB = 1000 * 1000;
char* undo = new char[500 * MB];
char* cache = new char[300 * MB];

void drop_undo() {
    std::cout << "dropping the undo history\n";
    delete[] undo;
    std::set_new_handler(nullptr);
}

void drop_cache() {
    std::cout << "dropping the cache\n";
    delete[] cache;
    std::set_new_handler(drop_undo);
}

int main() {
    std::set_new_handler(drop_cache);
    char* video = new char[700 * MB];
    std::cout << "got the video\n";
    delete[] video;
}
