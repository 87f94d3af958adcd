// std: c++20
// findings: none
#include <array>
#include <compare>
#include <functional>
#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <unordered_set>
#include <utility>
#include <vector>
using namespace std;

struct Version {
    vector<int> parts;
    pair<string, int> tag;
    optional<int> build;
    auto operator<=>(const Version&) const = default;
};

int main() {
    vector<int> numbers{1, 2, 3, 4, 2};
    map<int, string> names{{1, "a"}, {2, "b"}};
    cout << erase(numbers, 2) << erase_if(names, [](auto& entry) { return entry.first == 1; }) << names.contains(2) << ssize(numbers) << '\n';
    cout << to_array({1, 2}).size() << midpoint(1, 4) << cmp_less(-1, 1u) << bind_front(minus<>(), 9)(2) << unordered_set{1}.contains(1) << '\n';
    set<Version> versions{{{1, 2}, {"rc", 1}, 3}, {{1}, {"b", 2}, {}}, {{1, 2}, {"rc", 1}, {}}};
    for (const Version& version : versions) cout << version.parts.size() << version.build.has_value() << ' ';
    cout << (tuple(1, 2.5) <=> tuple(1, 3.0) < 0) << (array{1, 2} <=> array{1, 2} == 0) << (list{2} <=> list{1, 5} > 0) << '\n';
    auto shared = make_shared<int[]>(3);
    cout << shared[2] << (numbers.begin() == numbers.cbegin()) << '\n';
}
