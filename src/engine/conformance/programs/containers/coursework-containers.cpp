// findings: none
#include <algorithm>
#include <array>
#include <deque>
#include <functional>
#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <string>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <vector>
using namespace std;

struct Tree {
    string label;
    vector<Tree> children;
    map<string, Tree> named;
    list<Tree> extras;
    unique_ptr<Tree> next;
    int size() const {
        return accumulate(children.cbegin(), children.cend(), 1, [](int sum, const Tree& child) { return sum + child.size(); });
    }
};

struct Point {
    int x, y;
    bool operator==(const Point& other) const { return tie(x, y) == tie(other.x, other.y); }
    bool operator<(const Point& other) const { return tie(x, y) < tie(other.x, other.y); }
};
namespace std {
template <> struct hash<Point> {
    size_t operator()(const Point& p) const noexcept { return hash<int>()(p.x) * 31 + p.y; }
};
}

enum class Colour { red, green };

class Scores : public vector<int> {
public:
    using vector::vector;
    int best() const { return *max_element(begin(), end()); }
};

class Cache {
    list<pair<int, string>> order;
    unordered_map<int, list<pair<int, string>>::iterator> places;

public:
    void touch(int key, string value) {
        if (auto found = places.find(key); found != places.end()) return order.splice(order.begin(), order, found->second);
        order.emplace_front(key, move(value));
        places[key] = order.begin();
        if (order.size() <= 2) return;
        places.erase(order.back().first);
        order.pop_back();
    }
    void show() const {
        for (auto& [key, value] : order) cout << key << value << ' ';
    }
};

void shortestPaths() {
    vector<vector<pair<int, int>>> edges = {{{1, 4}, {2, 1}}, {{3, 1}}, {{1, 2}, {3, 7}}, {}};
    vector<int> distance(edges.size(), 1 << 20);
    vector<bool> done(edges.size());
    priority_queue<pair<int, int>, vector<pair<int, int>>, greater<>> open;
    for (open.emplace(distance[0] = 0, 0); !open.empty();) {
        auto [cost, at] = open.top();
        open.pop();
        if (done[at]) continue;
        done[at] = true;
        for (auto [to, step] : edges[at])
            if (cost + step < distance[to]) open.push({distance[to] = cost + step, to});
    }
    cout << distance[3] << count(done.begin(), done.end(), true) << '\n';
}

bool longer(const string& a, const string& b) { return a.size() > b.size(); }

int main() {
    Tree root{"root"};
    root.children.resize(2);
    root.children[0].children.push_back(Tree{"leaf"});
    root.named["x"].label = "y";
    cout << root.size() << root.named.at("x").label << '\n';

    unordered_map<string, int> counts;
    istringstream text("the quick brown fox jumps over the lazy dog and the fox");
    for (string word; text >> word;) ++counts[word];
    for (const auto& [word, times] : counts) cout << word << times << ' ';
    vector<pair<string, int>> ranked(counts.begin(), counts.end());
    sort(ranked.begin(), ranked.end(), [](auto& a, auto& b) { return tie(b.second, a.first) < tie(a.second, b.first); });
    cout << ranked[1].first << '\n';

    unordered_set<Point> seen{{1, 2}, {3, 4}, {1, 2}};
    map<Point, vector<string>> places{{{0, 1}, {"a", "b"}}};
    places[{0, 0}].push_back("origin");
    unordered_map<Colour, const char*> names{{Colour::red, "red"}};
    cout << seen.size() << places.begin()->second[0] << names[Colour::red] << '\n';

    auto byLast = [](int a, int b) { return a % 10 < b % 10; };
    set<int, decltype(byLast)> digits({19, 21, 31}, byLast);
    set<string, bool (*)(const string&, const string&)> lengths(longer);
    lengths.insert({"a", "ccc", "bb", "dd"});
    priority_queue<int, vector<int>, function<bool(int, int)>> queue(byLast);
    queue.push(8), queue.push(11);
    map<string, int, less<>> ages = {{"ann", 3}, {"bob", 4}, {"cy", 5}};
    for (auto it = ages.begin(); it != ages.end();) it = it->second == 4 ? ages.erase(it) : next(it);
    auto [where, added] = ages.insert_or_assign("ann", 9);
    cout << *digits.begin() << *lengths.begin() << lengths.size() << queue.top() << ages.find("cy")->second << where->second << added << '\n';

    map<char, function<int(int, int)>> operations = {{'+', plus<int>()}, {'-', [](int a, int b) { return a - b; }}};
    stack<int> pile({1, 2});
    deque deduced{1.5, 2.5};
    vector copy(deduced.begin(), deduced.end());
    set unique{3, 1, 3};
    array<array<int, 2>, 2> matrix = {{{1, 2}, {3, 4}}};
    cout << operations['-'](pile.top(), 5) << copy.back() << unique.size() << matrix[1].front() << Scores{3, 9, 4}.best() << '\n';

    Cache cache;
    for (int key : {1, 2, 1, 3}) cache.touch(key, "v");
    cache.show();
    shortestPaths();
}
