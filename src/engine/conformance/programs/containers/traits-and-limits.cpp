// findings: none
#include <array>
#include <cstdint>
#include <functional>
#include <iostream>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>
using namespace std;

enum class Small : unsigned char { one };
struct Base { virtual ~Base(); virtual void run() = 0; int field; };
struct Risky { Risky(Risky&&); Risky& operator=(Risky&&); };

static_assert(is_same_v<decay_t<const char (&)[3]>, const char*> && is_same_v<decay_t<int(char)>, int (*)(char)>);
static_assert(is_same_v<common_type_t<int, long, float>, float> && is_same_v<underlying_type_t<Small>, unsigned char>);
static_assert(is_same_v<make_unsigned_t<const long>, const unsigned long> && is_same_v<make_signed_t<char>, signed char>);
static_assert(is_same_v<remove_pointer_t<int* const>, int> && is_same_v<add_lvalue_reference_t<void>, void>);
static_assert(rank_v<int[2][3]> == 2 && extent_v<int[2][3], 1> == 3 && is_same_v<remove_all_extents_t<int[2][3]>, int>);
static_assert(is_member_function_pointer_v<decltype(&Base::run)> && is_member_object_pointer_v<int Base::*>);
static_assert(is_scalar_v<Small> && !is_scalar_v<Base> && is_abstract_v<Base> && is_unsigned_v<bool> && is_signed_v<double>);
static_assert(is_invocable_r_v<long, int (*)(int), char> && !is_invocable_v<int> && is_invocable_v<decltype(&Base::run), shared_ptr<Base>>);
static_assert(is_same_v<invoke_result_t<int Base::*, const Base&>, const int&> && is_same_v<result_of_t<plus<>(int, double)>, double>);
static_assert(conjunction_v<true_type, negation<false_type>> && !disjunction_v<> && is_nothrow_swappable_v<string> && !is_nothrow_swappable_v<Risky>);
static_assert(is_nothrow_move_constructible_v<vector<Risky>> && is_nothrow_move_constructible_v<map<int, string>>);
static_assert(is_nothrow_move_constructible_v<pair<string, int>> && !is_nothrow_move_constructible_v<tuple<Risky, int>>);
static_assert(!is_copy_constructible_v<unique_ptr<int>> && !is_convertible_v<int*, shared_ptr<int>> && !is_copy_assignable_v<pair<const int, int>>);
static_assert(!is_default_constructible_v<hash<Base>> && !is_constructible_v<function<int()>, void (*)(int)>);
static_assert(is_same_v<make_index_sequence<3>, index_sequence<0, 1, 2>> && is_same_v<tuple_element_t<1, const pair<int, char>>, const char>);
static_assert(numeric_limits<int8_t>::min() == -128 && numeric_limits<long long>::max() == INT64_MAX && numeric_limits<unsigned>::digits10 == 9);

constexpr array<int, 4> squares() {
    array<int, 4> all{};
    for (size_t i = 0; i < all.size(); ++i) all[i] = int(i * i);
    return all;
}
static_assert(squares().back() == 9 && get<2>(squares()) == 4 && get<1>(make_tuple(1, 'x')) == 'x' && max(pair(1, 2), pair(1, 3)).second == 3);
constexpr optional<int> none;
static_assert(none.value_or(4) == 4);
constexpr variant<int, char> letter = 'a';
static_assert(letter.index() == 1 && get<char>(letter) == 'a' && is_trivially_copyable_v<variant<int, char>>);

template <class T> void limits() {
    typedef numeric_limits<T> L;
    cout << +L::lowest() << ' ' << +L::min() << ' ' << +L::max() << ' ' << +L::epsilon() << ' ' << +L::denorm_min() << ' ' << +L::infinity() << ' '
         << L::digits << ' ' << L::digits10 << ' ' << L::is_signed << L::is_modulo << '\n';
}

int main() {
    limits<bool>();
    limits<char>();
    limits<unsigned short>();
    limits<int>();
    limits<unsigned long>();
    limits<float>();
    limits<double>();
    cout << sizeof(vector<int>) << ' ' << sizeof(unique_ptr<int>) << ' ' << sizeof(optional<int>) << ' ' << sizeof(function<void()>) << ' '
         << sizeof(tuple<char, int>) << ' ' << sizeof(variant<char, double>) << '\n';
}
