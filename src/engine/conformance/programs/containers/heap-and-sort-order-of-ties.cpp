// Where the standard leaves the order of equal elements open, it is the vendor's.
// findings: none
#include <algorithm>
#include <cstdio>
#include <queue>
#include <vector>

unsigned state = 7;
int draw(int limit) { return (state = state * 1103515245u + 12345u) / 65536 % limit; }

struct Task {
    int priority, id;
    bool operator<(const Task& other) const { return priority < other.priority; }
};
typedef std::vector<Task> Tasks;

Tasks tasks(int count) {
    Tasks all;
    for (int id = 0; id < count; ++id) all.push_back({draw(5), id});
    return all;
}

void show(const char* step, const Tasks& all) {
    std::printf("%s:", step);
    for (Task task : all) std::printf(" %d.%d", task.priority, task.id);
    std::puts("");
}

int main() {
    for (int count : {2, 3, 4, 5, 12, 21}) {
        Tasks all = tasks(count), served;
        std::priority_queue<Task> queue;
        for (Task task : all) queue.push(task);
        for (; !queue.empty(); queue.pop()) served.push_back(queue.top());
        show("queue", served);

        Tasks work = all;
        std::make_heap(work.begin(), work.end());
        show("make_heap", work);
        std::sort_heap(work.begin(), work.end());
        show("sort_heap", work);
        work = all;
        std::sort(work.begin(), work.end());
        show("sort", work);
        work = all;
        std::partial_sort(work.begin(), work.begin() + count / 2, work.end());
        show("partial_sort", work);
        work = all;
        std::partition(work.begin(), work.end(), [](Task task) { return task.priority % 2 == 0; });
        show("partition", work);
    }
    Tasks many = tasks(150);
    std::stable_sort(many.begin(), many.end());
    show("stable_sort", many);
}
