// In C++98 containers copy, the old binders exist, and the names of later standards are free for a program to use.
// std: c++98
// findings: none
#include <algorithm>
#include <bitset>
#include <deque>
#include <functional>
#include <iostream>
#include <iterator>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <string>
#include <vector>
using namespace std;

struct Pet {
    string name;
    Pet(const string& n = "stray") : name(n) { cout << "+" << name << ' '; }
    Pet(const Pet& other) : name(other.name) { cout << "=" << name << ' '; }
    ~Pet() { cout << "-" << name << ' '; }
    void greet() const { cout << "hi " << name << ' '; }
    bool isCalled(string other) const { return name == other; }
};

auto_ptr<Pet> adopt(const char* name) { return auto_ptr<Pet>(new Pet(name)); }
int twice(int n) { return 2 * n; }

int main() {
    {
        vector<Pet> pets(2);
        pets.push_back(Pet("rex"));
        for_each(pets.begin(), pets.end(), mem_fun_ref(&Pet::greet));
        cout << count_if(pets.begin(), pets.end(), bind2nd(mem_fun_ref(&Pet::isCalled), "rex")) << '\n';
        map<int, Pet> byId;
        byId[1].greet();
        byId.insert(map<int, Pet>::value_type(2, pets[2]));
        list<Pet> line(1);
        cout << '\n';
    }
    auto_ptr<Pet> first = adopt("tom"), second;
    second = first;
    second = adopt("kit");
    cout << (first.get() == 0) << second->name << '\n';

    istringstream in("4 8 15 16 23 42");
    vector<int> numbers((istream_iterator<int>(in)), istream_iterator<int>());
    transform(numbers.begin(), numbers.end(), numbers.begin(), ptr_fun(twice));
    numbers.erase(remove_if(numbers.begin(), numbers.end(), not1(bind1st(less<int>(), 10))), numbers.end());
    copy(numbers.rbegin(), numbers.rend(), ostream_iterator<int>(cout, ","));
    set<int, greater<int> > ordered(numbers.begin(), numbers.end());
    multiset<string> words;
    words.insert("a");
    words.insert("a");
    priority_queue<int, vector<int>, greater<int> > least(numbers.begin(), numbers.end());
    stack<int, vector<int> > pile(numbers);
    queue<pair<string, int> > waiting;
    waiting.push(make_pair("ann", 3));
    vector<vector<int> > grid(2, vector<int>(3, 7));
    grid.push_back(numbers);
    cout << *ordered.begin() << words.count("a") << least.top() << pile.top() << waiting.front().first << grid[1][2] << '\n';
    cout << accumulate(numbers.begin(), numbers.end(), 0) << ' ' << numeric_limits<short>::min() << ' ' << (bitset<8>(5) << 2) << '\n';
}
