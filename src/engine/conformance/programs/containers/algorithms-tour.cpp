// findings: none
#include <algorithm>
#include <cstdio>
#include <functional>
#include <list>
#include <numeric>
#include <vector>
using namespace std;

typedef vector<int> Ints;
template <class Range> void show(const char* name, const Range& items) {
    printf("%s:", name);
    for (int item : items) printf(" %d", item);
    puts("");
}
bool isOdd(int n) { return n % 2 != 0; }

int main() {
    const Ints data = {5, 3, 3, 8, 1, 9, 9, 9, 2, 8, 1, 7}, pattern = {8, 1};
    auto first = data.begin(), last = data.end();
    show("positions", Ints{int(find(first, last, 9) - first), int(find_if_not(first, last, isOdd) - first),
                           int(adjacent_find(first, last) - first), int(search(first, last, pattern.begin(), pattern.end()) - first),
                           int(find_end(first, last, pattern.begin(), pattern.end()) - first), int(search_n(first, last, 3, 9) - first),
                           int(find_first_of(first, last, pattern.begin(), pattern.end()) - first),
                           int(min_element(first, last) - first), int(max_element(first, last) - first),
                           int(minmax_element(first, last).second - first), int(is_sorted_until(first, last) - first)});
    show("answers", Ints{int(count(first, last, 9)), int(count_if(first, last, isOdd)), all_of(first, last, isOdd), any_of(first, last, isOdd),
                         equal(first, last, first, last - 1), is_permutation(first, last, data.rbegin()), min({4, 2, 6}), max(1, 2, greater<int>()),
                         clamp(12, 0, 10), minmax({4, 2, 6}).second, lexicographical_compare(first, last, pattern.begin(), pattern.end())});

    Ints v = data;
    v.erase(unique(v.begin(), v.end()), v.end());
    show("unique", v);
    v.erase(remove(v.begin(), v.end(), 8), v.end());
    replace_if(v.begin(), v.end(), bind(less<int>(), placeholders::_1, 3), 0);
    show("remove, replace", v);
    printf("rotated to %d\n", int(rotate(v.begin(), v.begin() + 3, v.end()) - v.begin()));
    show("rotate", v);
    v = data;
    stable_partition(v.begin(), v.end(), isOdd);
    show("stable_partition", v);
    nth_element(v.begin(), v.begin() + 6, v.end());
    printf("median %d\n", v[6]);
    sort(v.rbegin(), v.rend());
    show("descending", v);
    reverse(v.begin(), v.end());
    auto nines = equal_range(v.begin(), v.end(), 9);
    printf("%d %d %d\n", int(nines.first - v.begin()), int(nines.second - v.begin()), binary_search(v.begin(), v.end(), 4));

    list<int> other = {1, 3, 4, 9};
    Ints out;
    set_union(v.begin(), v.end(), other.begin(), other.end(), back_inserter(out));
    set_intersection(v.begin(), v.end(), other.begin(), other.end(), back_inserter(out));
    set_symmetric_difference(v.begin(), v.end(), other.begin(), other.end(), back_inserter(out));
    show("sets", out);
    v.insert(v.end(), other.begin(), other.end());
    inplace_merge(v.begin(), v.end() - 4, v.end());
    show("merged", v);
    out.assign(3, 0);
    partial_sort_copy(first, last, out.begin(), out.end(), greater<>());
    show("top", out);
    unique_copy(first, last, front_inserter(other));
    copy_if(first, last, inserter(other, other.end()), not_fn(isOdd));
    show("inserters", other);

    int small[] = {1, 2, 2};
    do show("permutation", small);
    while (next_permutation(begin(small), end(small)));
    prev_permutation(begin(small), end(small));
    show("previous", small);

    Ints sums(6);
    iota(sums.begin(), sums.end(), 1);
    partial_sum(sums.begin(), sums.end(), sums.begin());
    show("partial_sum", sums);
    adjacent_difference(sums.begin(), sums.end(), sums.begin());
    exclusive_scan(sums.begin(), sums.end(), sums.begin(), 1, multiplies<>());
    show("factorials", sums);
    printf("%d %d %d %d %d\n", accumulate(first, last, 0), inner_product(first, last, first, 0), reduce(first, last), gcd(-12, 18), lcm(4, 6));

    Ints large(300);
    generate(large.begin(), large.end(), [n = 1]() mutable { return n = n * 17 % 101; });
    sort(large.begin(), large.end());
    printf("%d %d\n", is_sorted(large.begin(), large.end()), large[150]);
    fill(large.begin(), large.end(), 258);
    printf("%d\n", accumulate(large.begin(), large.end(), 0));
}
