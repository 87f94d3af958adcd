// stable_sort and inplace_merge still work when their buffer cannot be had.
// findings: none
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <utility>

void* operator new(std::size_t) { throw std::bad_alloc(); }

int main() {
    std::pair<int, int> rows[40];
    for (int i = 0; i < 40; ++i) rows[i] = {i * 7 % 5, i};
    auto byKey = [](const auto& a, const auto& b) { return a.first < b.first; };
    std::stable_sort(rows, rows + 25, byKey);
    std::stable_sort(rows + 25, rows + 40, byKey);
    std::inplace_merge(rows, rows + 25, rows + 40, byKey);
    for (auto row : rows) std::printf("%d.%d ", row.first, row.second);
    std::puts("");
}
