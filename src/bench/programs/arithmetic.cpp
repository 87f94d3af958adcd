// Steps a linear congruential generator.
#include <iostream>
using namespace std;

int main() {
    int rounds;
    cin >> rounds;
    int state = 1;
    while (rounds > 0) {
        for (int draw = 0; draw < 15000; draw++) state = (state * 75 + draw) % 65537;
        rounds--;
    }
    cout << state << endl;
    return 0;
}
