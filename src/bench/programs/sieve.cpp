// Counts divisors by sieving.
#include <iostream>
using namespace std;

int divisors[2000];

int main() {
    int rounds;
    cin >> rounds;
    while (rounds > 0) {
        for (int step = 1; step < 2000; step++)
            for (int multiple = step; multiple < 2000; multiple += step) divisors[multiple]++;
        rounds--;
    }
    cout << divisors[1680] << endl;
    return 0;
}
