// C++11 has no make_unique, so a program may write its own beside `using namespace std`.
// std: c++11
// findings: none
#include <algorithm>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <tuple>
#include <type_traits>
#include <unordered_map>
#include <vector>
using namespace std;

template <class T, class... Args> unique_ptr<T> make_unique(Args&&... args) { return unique_ptr<T>(new T(forward<Args>(args)...)); }
template <bool B, class T = void> using enable_if_t = typename enable_if<B, T>::type;
template <class T> enable_if_t<is_integral<T>::value, T> gcd(T a, T b) { return b ? gcd(b, a % b) : a; }

int main() {
    vector<unique_ptr<string>> names;
    for (const char* name : {"cy", "ann", "bob"}) names.push_back(make_unique<string>(name));
    sort(begin(names), end(names), [](const unique_ptr<string>& a, const unique_ptr<string>& b) { return *a < *b; });
    unordered_map<string, tuple<int, char>> table{{"k", make_tuple(1, 'c')}};
    int number;
    tie(number, ignore) = table.at("k");
    function<int(int)> reduce = bind(gcd<int>, 12, placeholders::_1);
    auto shared = make_shared<map<int, int>>();
    shared->emplace(1, 2);
    int size = 3, data = 4;
    cout << *names[0] << number << reduce(18) << (*shared)[1] << size << data << '\n';
}
