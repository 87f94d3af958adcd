// findings: none
#include <any>
#include <array>
#include <bitset>
#include <deque>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <unordered_map>
#include <variant>
#include <vector>
using namespace std;

#define SHOW(...) try { __VA_ARGS__; } catch (const exception& error) { cout << error.what() << '\n'; }

int main() {
    const size_t huge = size_t(-1);
    vector<int> three(3);
    SHOW(three.at(5)) SHOW(three.reserve(huge)) SHOW(three.resize(huge)) SHOW(three.resize(huge, 1)) SHOW(three.assign(huge, 1))
    SHOW(vector<int> all(huge)) SHOW(three.insert(three.end(), huge, 1))
    SHOW(vector<bool>(2).at(4)) SHOW(vector<bool>(2).resize(huge))
    SHOW(allocator<int>().allocate(huge)) SHOW(allocator<int>().allocate(huge / 6))
    SHOW(deque<int>(2).at(3)) SHOW(array<int, 2>().at(3)) SHOW(map<int, int>().at(1)) SHOW(unordered_map<int, int>().at(1))
    SHOW(bitset<4>().test(5)) SHOW(bitset<4>().flip(4)) SHOW(bitset<4>("12")) SHOW(bitset<4>(string("1"), 3)) SHOW(bitset<99>().set().to_ulong())
    SHOW(function<void()>()()) SHOW(optional<int>().value()) SHOW(any_cast<int>(any())) SHOW(get<1>(variant<int, char>()))
    SHOW(shared_ptr<int>(weak_ptr<int>()))
}
