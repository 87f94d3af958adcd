// findings: none
#include <algorithm>
#include <any>
#include <exception>
#include <functional>
#include <iostream>
#include <iterator>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <queue>
#include <set>
#include <stdexcept>
#include <string>
#include <tuple>
#include <typeindex>
#include <unordered_map>
#include <unordered_set>
#include <variant>
#include <vector>
using namespace std;

struct OutOfStock : runtime_error { using runtime_error::runtime_error; };

class Inventory {
    map<string, int> stock{{"nail", 5}, {"screw", 2}};
    vector<function<void()>> undo;
    mutable mutex guard;

public:
    void take(initializer_list<pair<const char*, int>> order) {
        lock_guard lock(guard);
        undo.clear();
        try {
            for (auto [name, count] : order) {
                int& left = stock.at(name);
                if (left < count) throw OutOfStock(name);
                left -= count;
                undo.emplace_back([&left, n = count] { left += n; });
            }
        } catch (...) {
            for_each(undo.rbegin(), undo.rend(), mem_fn(&function<void()>::operator()));
            throw;
        }
    }
    friend ostream& operator<<(ostream& out, const Inventory& inventory) {
        unique_lock<mutex> lock(inventory.guard);
        transform(inventory.stock.begin(), inventory.stock.end(), ostream_iterator<string>(out, " "),
                  [](const auto& entry) { return entry.first + "=" + to_string(entry.second); });
        return out;
    }
};

template <class F> auto attempt(F&& f) -> variant<invoke_result_t<F>, exception_ptr> {
    try {
        return forward<F>(f)();
    } catch (...) {
        return current_exception();
    }
}

struct Observer {
    virtual ~Observer() = default;
    virtual void notify(const any& event) = 0;
};
struct Printer : Observer {
    void notify(const any& event) override { cout << any_cast<const string&>(event) << ' '; }
};

int main() {
    Inventory inventory;
    auto outcome = attempt([&] { return inventory.take({{"nail", 2}, {"screw", 3}}), 0; });
    try {
        visit([](auto& value) { if constexpr (is_same_v<decay_t<decltype(value)>, exception_ptr>) rethrow_exception(value); }, outcome);
    } catch (const OutOfStock& error) {
        cout << error.what() << ": " << inventory << '\n';
    }

    auto printer = make_shared<Printer>();
    list<weak_ptr<Observer>> observers{printer, make_shared<Printer>()};
    observers.remove_if(mem_fn(&weak_ptr<Observer>::expired));
    queue<exception_ptr> errors;
    for (any event : {any("saved"s), any(1)}) {
        try {
            observers.front().lock()->notify(event);
        } catch (const bad_cast&) {
            errors.push(current_exception());
        }
    }
    map<weak_ptr<Observer>, int, owner_less<weak_ptr<Observer>>> counts{{printer, 1}};
    unordered_set<shared_ptr<Printer>> owners{printer};
    map<type_index, string> names{{typeid(int), "int"}};
    unordered_map<string, function<unique_ptr<Observer>()>> factory{{"printer", make_unique<Printer>}};
    factory["printer"]()->notify(names[typeid(int)]);
    multimap<int, char> grades{{1, 'a'}, {1, 'b'}};
    for (auto [from, to] = grades.equal_range(1); from != to; ++from) cout << from->second;
    set<pair<int, int>> a{{1, 2}}, b{{0, 1}, {1, 2}};
    a.merge(b);
    vector<optional<tuple<int, string>>> rows(2);
    rows[1].emplace(1, "x");
    int raw[3] = {3, 1, 2};
    swap(raw[0], raw[2]);
    auto [low, high] = minmax_element(begin(raw), end(raw));
    cout << errors.size() << counts.size() << owners.count(printer) << a.size() << b.size() << get<string>(*rows[1]) << *low << *high << '\n';
}
