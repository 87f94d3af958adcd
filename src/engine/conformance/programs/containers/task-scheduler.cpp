#include <functional>
#include <iostream>
#include <list>
#include <memory>
#include <queue>
#include <string>
#include <tuple>
#include <unordered_map>
using namespace std;
using namespace std::placeholders;
struct Task : enable_shared_from_this<Task> {
  string name; int priority;
  Task(string n, int p) : name(move(n)), priority(p) {}
  int boosted(int by) const { return priority + by; }
};
int main() {
  auto later = [](const shared_ptr<Task>& a, const shared_ptr<Task>& b) { return tie(a->priority, a->name) < tie(b->priority, b->name); };
  priority_queue<shared_ptr<Task>, deque<shared_ptr<Task>>, decltype(later)> ready(later);
  for (auto [n, p] : {pair{"a", 2}, pair{"b", 5}}) ready.emplace(new Task(n, p));
  unordered_map<string, function<int(int)>> actions;
  list<weak_ptr<Task>> history;
  for (; !ready.empty(); ready.pop()) {
    actions.emplace(piecewise_construct, forward_as_tuple(ready.top()->name), forward_as_tuple(bind(&Task::boosted, ready.top(), _1)));
    history.push_front(ready.top()->weak_from_this());
  }
  actions.erase("a");
  history.remove_if(mem_fn(&weak_ptr<Task>::expired));
  cout << history.size() << actions.at("b")(1) << '\n';
  priority_queue<pair<int, int>, vector<pair<int, int>>, greater<>> nearest;
  nearest.push({2, 1});
  nearest.emplace(1, 9);
  tuple<int, string, double> row = {1, "x", 2};
  vector<tuple<int, int>> edges = {{1, 2}, {0, 3}};
  edges.push_back({4, 4});
  cout << nearest.top().second << get<1>(row) << get<0>(edges[2]) << '\n';
}
