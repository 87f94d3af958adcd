// findings: none
#include <any>
#include <array>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <variant>
#include <vector>
using namespace std;

template <class... Fs> struct Overloaded : Fs... { using Fs::operator()...; };
template <class... Fs> Overloaded(Fs...) -> Overloaded<Fs...>;

struct Account {
    int balance;
    int add(int amount) { return balance += amount; }
};

optional<int> half(int n) {
    if (n % 2 != 0) return nullopt;
    return n / 2;
}

void tuples() {
    tuple<int, string, double> row(1, "two", 3.5);
    auto [id, name, weight] = row;
    int a = 0, b = 1;
    tie(a, b) = make_tuple(b, a + 7);
    tie(a, ignore) = make_pair(9, 'x');
    auto joined = tuple_cat(row, make_pair(4, 'c'), tie(b));
    get<5>(joined) = 11;
    printf("%d %s %g %d %d %d %g\n", id, name.c_str(), weight, a, b, int(tuple_size_v<decltype(joined)>), get<double>(row));
    printf("%d %d %d\n", row < make_tuple(1, string("u"), 0.0), row == row, apply(plus<>(), pair(2, 3)));
    pair<string, vector<int>> built(piecewise_construct, forward_as_tuple(2, 'z'), forward_as_tuple(3, 1));
    array digits{4, 5, 6};
    auto [x, y, z] = digits;
    printf("%s %d %d %d\n", built.first.c_str(), int(built.second.size()), x + y + z, digits < array{4, 6, 0});
}

void optionals() {
    optional<string> text;
    printf("%d %s %d %d %d\n", text.has_value(), text.value_or("none").c_str(), *half(8), half(3) == nullopt, half(3) < 0);
    text = "set";
    optional<string> other = move(text);
    text.emplace(3, 'e');
    swap(text, other);
    optional<long> wide = half(6);
    optional<int> emptied = 5;
    emptied = {};
    printf("%s %s %ld %d\n", text->c_str(), other->c_str(), *wide, bool(emptied));
    static_assert(!is_copy_constructible_v<optional<unique_ptr<int>>> && is_move_assignable_v<optional<unique_ptr<int>>>);
    static_assert(optional<int>(3).value() == 3);
}

void variants() {
    variant<monostate, bool, long, double, string> value;
    auto describe = Overloaded{[](monostate) { puts("nothing"); }, [](const string& s) { puts(s.c_str()); }, [](auto n) { printf("%g\n", double(n)); }};
    visit(describe, value);
    value = "text";
    visit(describe, value);
    value = 4;
    printf("%d %d %d\n", int(value.index()), holds_alternative<long>(value), get_if<double>(&value) == nullptr);
    variant<int, double> left = 2, right = 0.5;
    printf("%g %d\n", visit([](auto p, auto q) { return double(p * q); }, left, right), left < right);
    static_assert(!is_copy_constructible_v<variant<int, unique_ptr<int>>>);

    any item = vector<int>{1, 2};
    any copy = item;
    any_cast<vector<int>&>(item).push_back(3);
    printf("%d %d %d\n", int(any_cast<vector<int>>(copy).size()), any_cast<int>(&item) == nullptr, item.type() == copy.type());
}

void callables() {
    using namespace placeholders;
    Account account{10};
    function<int(int)> deposit = bind(&Account::add, &account, _1);
    deposit(5);
    auto swapped = bind(minus<int>(), _2, bind(negate<int>(), _1));
    bind(&Account::add, ref(account), 1)();
    function<int(Account&)> read = &Account::balance;
    function<int(int)> factorial = [&](int n) { return n < 2 ? 1 : n * factorial(n - 1); };
    printf("%d %d %d %d\n", swapped(1, 2), read(account), factorial(5), invoke(&Account::balance, make_unique<Account>(account)));
    printf("%d\n", mem_fn(&Account::add)(account, 4));
    deposit = nullptr;
    vector<reference_wrapper<int>> references{account.balance};
    references[0].get()++;
    function deduced = half;
    printf("%d %d %d\n", deposit == nullptr, account.balance, *deduced(2));
}

int main() {
    tuples();
    optionals();
    variants();
    callables();
}
