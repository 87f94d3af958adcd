// The library over a program's own iterators, deleters and allocators.
// findings: none
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <deque>
#include <functional>
#include <iostream>
#include <iterator>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <sstream>
#include <string>
#include <unordered_map>
#include <variant>
#include <vector>

struct Counter : std::iterator<std::forward_iterator_tag, int> {
    int at;
    Counter(int n) : at(n) {}
    int operator*() const { return at; }
    Counter& operator++() { return ++at, *this; }
    bool operator==(const Counter& other) const { return at == other.at; }
    bool operator!=(const Counter& other) const { return at != other.at; }
};

template <class T> struct Budget {
    using value_type = T;
    int* left;
    explicit Budget(int* budget) : left(budget) {}
    template <class U> Budget(const Budget<U>& other) : left(other.left) {}
    T* allocate(std::size_t count) {
        if (--*left < 0) throw std::bad_alloc();
        return static_cast<T*>(::operator new(count * sizeof(T)));
    }
    void deallocate(T* block, std::size_t) noexcept { ::operator delete(block); }
    template <class U> bool operator==(const Budget<U>& other) const { return left == other.left; }
    template <class U> bool operator!=(const Budget<U>& other) const { return left != other.left; }
};

class Widget {
    struct Impl;
    std::unique_ptr<Impl> impl;

public:
    Widget();
    Widget(Widget&&) noexcept;
    ~Widget();
};
struct Widget::Impl { ~Impl() { std::cout << "impl gone\n"; } };
Widget::Widget() : impl(std::make_unique<Impl>()) {}
Widget::Widget(Widget&&) noexcept = default;
Widget::~Widget() = default;

struct Node;
using Value = std::variant<int, std::string, std::vector<Node>>;
struct Node { Value value; };
int leaves(const Node& node) {
    auto children = std::get_if<std::vector<Node>>(&node.value);
    return children ? std::transform_reduce(children->begin(), children->end(), 0, std::plus<>(), leaves) : 1;
}

template <class C> void fillUp(C items) {
    try {
        for (;;) items.insert(items.end(), typename C::value_type());
    } catch (const std::bad_alloc&) {
        std::cout << items.size() << ' ';
    }
}

int main() {
    std::vector<int> numbers(Counter(1), Counter(6));
    std::istringstream more("7 8");
    numbers.insert(numbers.begin() + 1, std::istream_iterator<int>(more), {});
    std::cout << std::accumulate(Counter(0), Counter(5), 0) << *std::max_element(Counter(0), Counter(5)) << numbers[2] << '\n';

    int budget = 3;
    fillUp(std::vector<int, Budget<int>>(Budget<int>(&budget)));
    fillUp(std::list<int, Budget<int>>(Budget<int>(&(budget = 3))));
    fillUp(std::deque<int, Budget<int>>(Budget<int>(&(budget = 4))));
    fillUp(std::multimap<int, int, std::less<int>, Budget<std::pair<const int, int>>>(Budget<int>(&(budget = 3))));

    std::unique_ptr<char, decltype(&std::free)> copy(strdup("text"), &std::free);
    std::unique_ptr<FILE, int (*)(FILE*)> file(nullptr, std::fclose);
    std::unique_ptr<int, std::function<void(int*)>> hooked(new int(4), [](int* n) { std::cout << "hook\n", delete n; });
    std::shared_ptr<char> shared(strdup("more"), std::free);
    std::cout << copy.get() << !file << *hooked << shared.get() << '\n';

    std::vector<Widget> widgets(1);
    widgets.emplace_back();
    std::vector<std::string> words{"b", "a", "c"}, moved(std::make_move_iterator(words.begin()), std::make_move_iterator(words.end()));
    std::string line = "Hello World";
    std::transform(line.begin(), line.end(), line.begin(), ::toupper);
    line.erase(std::remove_if(line.begin(), line.end(), ::isspace), line.end());
    std::sort(line.begin(), line.end(), std::greater<char>());
    std::deque<std::string> sorted(moved.begin(), moved.end());
    std::stable_sort(sorted.begin(), sorted.end());
    std::vector<bool> flags{true, false, true};
    std::sort(flags.begin(), flags.end());
    std::optional<std::pair<int, std::string>> maybe = {{1, "one"}};
    std::cout << words[0].empty() << line << sorted.front() << flags[0] << maybe->second
              << leaves(Node{std::vector<Node>{{1}, {"x"}, {std::vector<Node>{{2}, {3}}}}}) << '\n';
}
