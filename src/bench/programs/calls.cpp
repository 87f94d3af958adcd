// Counts the routes across a grid by recursion.
#include <iostream>
using namespace std;

int routes(int across, int down) {
    if (across == 0) return 1;
    if (down == 0) return 1;
    return routes(across - 1, down) + routes(across, down - 1);
}

int main() {
    int rounds;
    cin >> rounds;
    int found = 0;
    while (rounds > 0) {
        found += routes(7, 7);
        rounds--;
    }
    cout << found << endl;
    return 0;
}
