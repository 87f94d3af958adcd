// The same seeded edits on each sequence container.
// findings: none
#include <cstdio>
#include <deque>
#include <forward_list>
#include <list>
#include <vector>

unsigned state;
int draw(int limit) { return (state = state * 1103515245u + 12345u) / 65536 % limit; }

struct Wide {
    int value;
    char room[252];
    Wide(int v = 0) : value(v), room() {}
    operator int() const { return value; }
};

template <class Sequence> void show(const Sequence& items) {
    for (int item : items) std::printf("%d ", item);
    std::puts("");
}

template <class Sequence> void edit() {
    state = 5;
    Sequence items;
    for (int step = 1; step <= 120; ++step) {
        int size = int(items.size()), index = draw(size + 1), run[] = {step % 3, step, 0, -step};
        auto at = std::next(items.begin(), index);
        switch (draw(9)) {
        case 0: items.push_back(step); break;
        case 1: items.insert(items.begin(), step); break;
        case 2: items.insert(at, step); break;
        case 3: items.insert(at, size_t(draw(4)), step); break;
        case 4: items.insert(at, run, run + draw(5)); break;
        case 5: items.erase(at, std::next(at, draw(size - index + 1) / 2)); break;
        case 6: if (index < size) items.erase(at); break;
        case 7: items.resize(size + draw(3)); break;
        case 8: items = Sequence(items.rbegin(), items.rend()); break;
        }
        if (step % 60 == 0) show(items);
    }
}

template <class List> void rearrange() {
    state = 9;
    List a, b;
    for (int i = 0; i < 13; ++i) a.push_front(draw(20)), b.push_front(draw(20));
    a.sort();
    b.sort();
    a.merge(b);
    show(a);
    a.unique();
    a.remove_if([](int item) { return item % 5 == 0; });
    a.reverse();
    a.remove(a.front());
    a.swap(b);
    show(b);
    std::printf("%d %d %d\n", a.empty(), a < b, a == b);
}

int main() {
    edit<std::vector<int>>();
    edit<std::vector<bool>>();
    edit<std::deque<Wide>>();
    edit<std::list<int>>();
    rearrange<std::list<int>>();
    rearrange<std::forward_list<int>>();
}
