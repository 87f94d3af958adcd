// Which constructors, assignments, destructors and allocations each operation makes, and in which order.
// findings: none
#include <any>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <new>
#include <set>
#include <tuple>
#include <unordered_map>
#include <variant>
#include <vector>
using namespace std;

bool loud = false;
int fuse = -1;
template <class... Args> void say(const char* format, Args... args) {
    if (loud) printf(format, args...);
}
void mayFail() {
    if (fuse >= 0 && fuse-- == 0) throw 1;
}

void* operator new(size_t size) { return say("[%d] ", int(size)), malloc(size); }
void operator delete(void* block) noexcept { say("%s", "[free] "), free(block); }

template <bool MovesSafely> struct Noisy {
    int id;
    Noisy(int n = 0) : id(n) { mayFail(), say("new%d ", id); }
    Noisy(const Noisy& other) : id(other.id) { mayFail(), say("copy%d ", id); }
    Noisy(Noisy&& other) noexcept(MovesSafely) : id(other.id) { other.id = -id, say("move%d ", id); }
    Noisy& operator=(const Noisy& other) { return say("%d=copy%d ", id, other.id), id = other.id, *this; }
    Noisy& operator=(Noisy&& other) noexcept(MovesSafely) { return say("%d=move%d ", id, other.id), id = other.id, *this; }
    ~Noisy() { say("~%d ", id); }
    bool operator<(const Noisy& other) const { return id < other.id; }
    void operator()() const {}
};
typedef Noisy<true> Safe;

#define TRACE(setup, ...)                       \
    {                                           \
        setup;                                  \
        printf("%s: ", #__VA_ARGS__);           \
        loud = true;                            \
        try { __VA_ARGS__; } catch (int) {}     \
        loud = false, fuse = -1, puts("");      \
    }

template <class T> void vectors() {
    const vector<T> more{21, 22, 23, 24, 25};
    const T x(9);
    auto withRoom = [](int room) {
        vector<T> v;
        v.reserve(room);
        for (int id = 1; id <= 4; ++id) v.emplace_back(id);
        return v;
    };
    for (int room : {4, 9}) {
        TRACE(auto v = withRoom(room), v.push_back(x))
        TRACE(auto v = withRoom(room), v.insert(v.begin() + 2, x))
        TRACE(auto v = withRoom(room), v.emplace(v.begin() + 1, 7))
        TRACE(auto v = withRoom(room), v.insert(v.begin() + 3, 2, x))
        TRACE(auto v = withRoom(room), v.insert(v.begin() + 2, more.begin(), more.end()))
        TRACE(auto v = withRoom(room), v.resize(6))
        TRACE(auto v = withRoom(room), v.resize(6, x))
        TRACE(auto v = withRoom(room), v = more)
        TRACE(auto v = withRoom(room), v.assign(5, x))
        TRACE(auto v = withRoom(room), v.shrink_to_fit())
        TRACE(auto v = withRoom(room), v.erase(v.begin(), v.begin() + 2))
        TRACE(auto v = withRoom(room), fuse = 4; v.insert(v.begin() + 2, x))
        TRACE(auto v = withRoom(room), fuse = 2; v.resize(8))
        TRACE(auto v = withRoom(room), fuse = 3; v = more)
    }
}

template <class Map> void maps() {
    TRACE(Map m; m[1], m[2])
    TRACE(Map m; m[1], m.emplace(1, 5))
    TRACE(Map m; m[1], m.insert({1, Safe(5)}))
    TRACE(Map m; m[1], m.try_emplace(1, 5))
    TRACE(Map m; m[1].id = 1; m[2].id = 2; Map other; other[3].id = 3, m = other)
}

int main() {
    vectors<Safe>();
    vectors<Noisy<false>>();
    maps<map<int, Safe>>();
    maps<unordered_map<int, Safe>>();

    const list<Safe> three{1, 2, 3};
    TRACE(list<Safe> l, fuse = 2; l.insert(l.end(), three.begin(), three.end()))
    TRACE(auto l = three, l.remove_if([](const Safe& item) { return item.id != 2; }))
    TRACE(set<Safe> s(three.begin(), three.end()), auto copy = s; s.emplace(2))
    TRACE(, make_shared<Safe>(1); shared_ptr<Safe>(new Safe(2)))
    TRACE(Safe x(1), function<void()> f = x; auto g = f; auto h = move(f))
    TRACE(Safe x(1), any a = x; any b = move(a); a = b; a = x)
    TRACE(, tuple<Safe, Safe> t(1, 2); auto u = t; u = t)
    TRACE(Safe x(1), variant<char, Safe> v; v = x; variant<char, Safe> w; v.swap(w))
}
