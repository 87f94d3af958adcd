// Trivial elements are made, copied and dropped in bulk.
// findings: none
#include <algorithm>
#include <cstdio>
#include <deque>
#include <memory>
#include <vector>

struct Cell { int row, column; };

int main() {
    std::vector<int> zeros(30000000);
    std::vector<int> copy = zeros;
    copy.push_back(1);
    copy.insert(copy.begin(), 2);
    std::vector<double> reals(2000000, 0.0);
    std::vector<Cell> cells(2000000);
    std::vector<char> letters(20000000, 'x');
    std::vector<int> sevens(500000, 7);
    std::fill(sevens.begin(), sevens.end(), 9);
    std::vector<bool> flags(100000000, true);
    std::vector<void*> pointers(2000000);
    std::deque<int> queue(1000000);
    auto block = std::make_unique<long[]>(2000000);
    std::printf("%d %d %g %d %c %d %d %d %d %ld\n", copy.front(), copy.back(), reals.back(), cells.back().column, letters.back(), sevens.back(),
                int(flags.back()), pointers.back() == nullptr, queue.back(), block[1999999]);
}
