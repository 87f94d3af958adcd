// findings: none
#include <cstdio>
#include <map>
#include <memory>
#include <vector>
using namespace std;

struct Shape : enable_shared_from_this<Shape> {
    int id;
    explicit Shape(int n) : id(n) { printf("+%d ", id); }
    virtual ~Shape() { printf("-%d ", id); }
};
struct Circle : Shape { using Shape::Shape; };

template <class T> struct Logging {
    typedef T value_type;
    Logging() = default;
    template <class U> Logging(const Logging<U>&) {}
    T* allocate(size_t count) {
        printf("allocate %d ", int(count));
        return allocator<T>().allocate(count);
    }
    void deallocate(T* block, size_t count) {
        printf("deallocate %d ", int(count));
        allocator<T>().deallocate(block, count);
    }
};
template <class T, class U> bool operator==(const Logging<T>&, const Logging<U>&) { return true; }
template <class T, class U> bool operator!=(const Logging<T>&, const Logging<U>&) { return false; }

int main() {
    unique_ptr<Shape> only = make_unique<Circle>(1);
    only = make_unique<Shape>(2);
    shared_ptr<Shape> shared = move(only);
    weak_ptr<Shape> watcher = shared->shared_from_this();
    shared_ptr<int> part(shared, &shared->id);
    shared = make_shared<Circle>(3);
    printf("%d %ld %d %d\n", only == nullptr, watcher.use_count(), bool(dynamic_pointer_cast<Circle>(shared)),
           bool(dynamic_pointer_cast<Circle>(watcher.lock())));
    part.reset();
    shared_ptr<void> erased(new Circle(4));
    erased = const_pointer_cast<Shape>(shared_ptr<const Shape>(shared));
    shared_ptr<int[]> numbers(new int[3]{1, 2, 3});
    shared_ptr<void> finally(nullptr, [](void*) { puts("finally"); });
    auto closer = [](int* n) { printf("close %d ", *n); };
    { unique_ptr<int, decltype(closer)> handle(&numbers[2], closer); }
    printf("%d %d %d\n", watcher.expired(), int(sizeof(unique_ptr<int, decltype(closer)>)), int(sizeof shared));

    vector<unique_ptr<Shape>> owners;
    for (int id = 5; id < 8; ++id) owners.push_back(make_unique<Shape>(id));
    owners.erase(owners.begin());
    map<int, unique_ptr<Shape>> named;
    named[1] = move(owners.back());
    named.try_emplace(2, new Shape(8));
    auto node = named.extract(1);
    node.key() = 3;
    named.insert(move(node));
    printf("%d\n", named.rbegin()->second->id);

    {
        vector<int, Logging<int>> logged = {1, 2};
        logged.push_back(3);
        map<int, int, less<int>, Logging<pair<const int, int>>> table = {{1, 2}};
        allocate_shared<Shape>(Logging<Shape>(), 9);
    }
    puts("");
}
