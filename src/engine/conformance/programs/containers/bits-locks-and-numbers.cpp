// findings: none
#include <algorithm>
#include <atomic>
#include <bitset>
#include <complex>
#include <fstream>
#include <iostream>
#include <iterator>
#include <mutex>
#include <numeric>
#include <random>
#include <sstream>
#include <vector>
using namespace std;

struct Door {
    char name;
    void lock() { cout << "lock " << name << ' '; }
    bool try_lock() { return cout << "try " << name << ' ', true; }
    void unlock() { cout << "unlock " << name << ' '; }
};

int main() {
    bitset<70> wide("1011");
    wide <<= 62;
    wide.flip(0).set(69);
    cout << wide << ' ' << wide.count() << (wide >> 64).to_ulong() << (~wide & wide).none() << wide[63] << '\n';
    bitset<6> read;
    istringstream(" 1102") >> read;
    cout << read.to_string('.', '#') << '\n';

    Door a{'a'}, b{'b'}, c{'c'};
    { scoped_lock all(a, b, c); }
    { scoped_lock both(a, b); }
    once_flag once;
    for (int attempt = 0; attempt < 3; ++attempt) {
        try {
            call_once(once, [](int n) { cout << "attempt " << n << ' '; }, attempt);
        } catch (int) {
        }
    }
    try {
        unique_lock<mutex>().lock();
    } catch (const system_error& error) {
        cout << error.code() << ' ' << (error.code() == errc::operation_not_permitted) << '\n';
    }

    atomic<int> counter{2147483647};
    int expected = 0;
    counter++;
    cout << counter << counter.compare_exchange_strong(expected, 1) << expected << (counter |= 1) << '\n';

    complex<double> z(3, -4);
    cout << abs(z) << z * conj(z) << z / 2i << sqrt(z) << pow(z, 2) << polar(2.0) + 1.0 << '\n';

    for (int size : {7, 8}) {
        vector<int> deck(size);
        iota(deck.begin(), deck.end(), 0);
        shuffle(deck.begin(), deck.end(), mt19937(42));
        copy(deck.begin(), deck.end(), ostream_iterator<int>(cout, " "));
    }
    istringstream in("whole\ntext\n");
    string all{istreambuf_iterator<char>(in), {}};
    copy(all.rbegin(), all.rend(), ostreambuf_iterator<char>(cout));
    cout << '\n';
}
