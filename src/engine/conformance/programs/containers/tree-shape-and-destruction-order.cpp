// The order in which a set destroys its elements shows the shape of its tree.
// findings: none
#include <cstdio>
#include <map>
#include <set>

unsigned state = 99;
int draw(int limit) { return (state = state * 1103515245u + 12345u) / 65536 % limit; }

bool loud = false;
struct Key {
    int value;
    Key(int v) : value(v) {}
    Key(const Key& other) : value(other.value) {
        if (loud) std::printf("+%d ", value);
    }
    ~Key() {
        if (loud) std::printf("-%d ", value);
    }
    bool operator<(const Key& other) const { return value < other.value; }
};

int main() {
    for (int round = 0; round < 6; ++round) {
        std::set<Key> keys;
        for (int i = 0; i < 120; ++i) {
            if (draw(5) < 2) keys.erase(draw(40));
            else keys.insert(draw(40));
        }
        loud = true;
        { std::set<Key> copy = keys; }
        std::puts("");
        keys.clear();
        loud = false;
        std::puts("");
    }

    std::multimap<int, int> visits;
    for (int i = 0; i < 40; ++i) {
        int key = draw(6);
        if (draw(2)) visits.insert({key, i});
        else visits.emplace_hint(std::next(visits.begin(), draw(int(visits.size()) + 1)), key, i);
    }
    std::printf("erased %d:", int(visits.erase(2)));
    for (auto it = visits.rbegin(); it != visits.rend(); ++it) std::printf(" %d/%d", it->first, it->second);
    std::printf("\ncount %d, bounds %d %d\n", int(visits.count(3)), visits.lower_bound(2)->second, visits.upper_bound(3)->second);
}
