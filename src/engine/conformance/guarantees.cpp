// Applies the edits on its input to one container, failing each copy and each allocation of an edit in turn.
// It prints the contents after every failure and after the success. guarantees.test.ts adds main and judges the output.
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <list>
#include <map>
#include <new>
#include <set>
#include <string>
#include <vector>

int fuse = -1, liveItems = 0, liveBlocks = 0;

void mayFail() {
    if (fuse >= 0 && fuse-- == 0) throw std::bad_alloc();
}

void* operator new(size_t size) {
    mayFail();
    ++liveBlocks;
    return malloc(size);
}
void operator delete(void* block) throw() {
    if (block) --liveBlocks;
    free(block);
}

struct Item {
    int value;
    Item(int v = 0) : value(v) { ++liveItems; }
    Item(const Item& other) : value(other.value) {
        mayFail();
        ++liveItems;
    }
    Item& operator=(const Item& other) {
        mayFail();
        value = other.value;
        return *this;
    }
    ~Item() { --liveItems; }
    operator int() const { return value; }
};

struct Edit {
    char kind;
    int index, count, value;
};

template <class C> typename C::iterator at(C& items, int index) {
    typename C::iterator position = items.begin();
    std::advance(position, index);
    return position;
}

template <class C> void reserve(C&, int) {}
void reserve(std::vector<Item>& items, int count) { items.reserve(count); }
void reserve(std::string& text, int count) { text.reserve(count); }

template <class C> void editSequence(C& items, const Edit& edit) {
    typedef typename C::value_type T;
    const T value = T(edit.value), run[] = {T(edit.value), T(edit.value + 1), T(edit.value + 2), T(edit.value + 3)};
    switch (edit.kind) {
    case 'p': items.push_back(value); break;
    case 'i': items.insert(at(items, edit.index), value); break;
    case 'n': items.insert(at(items, edit.index), size_t(edit.count), value); break;
    case 'r': items.insert(at(items, edit.index), run, run + edit.count); break;
    case 'e': items.erase(at(items, edit.index), at(items, edit.index + edit.count)); break;
    case 'z': items.resize(items.size() + edit.count, value); break;
    case 'v': reserve(items, int(items.size()) * 3); break;
    case 'c': C(items).swap(items); break;
    case 'a': {
        const C other(run, run + edit.count);
        items = other;
    }
    }
}

template <class C> void add(C& keys, int key) { keys.insert(typename C::value_type(key)); }
void add(std::map<int, Item>& table, int key) { table.insert(std::make_pair(key, Item(key))); }

template <class C> void editKeys(C& keys, const Edit& edit) {
    C other;
    switch (edit.kind) {
    case 'i': add(keys, edit.value); break;
    case 'e': keys.erase(edit.value); break;
    case 'c': C(keys).swap(keys); break;
    case 'r':
    case 'a':
        for (int i = 0; i < edit.count; ++i) add(other, edit.value + i);
        if (edit.kind == 'a') keys = other;
        else keys.insert(other.begin(), other.end());
    }
}

int numberOf(int value) { return value; }
int numberOf(const std::pair<const int, Item>& entry) { return entry.second; }

template <class C> void report(const char* outcome, const C& items) {
    printf("%s %d %d", outcome, int(items.size()), liveItems);
    for (typename C::const_iterator it = items.begin(); it != items.end(); ++it) printf(" %d", numberOf(*it));
    printf("\n");
}

// Each attempt starts by replaying the earlier edits, so that capacities and spare blocks are as they left them.
template <class C> void run(void (*apply)(C&, const Edit&)) {
    Edit edits[32];
    for (int count = 0; scanf(" %c %d %d %d", &edits[count].kind, &edits[count].index, &edits[count].count, &edits[count].value) == 4; ++count) {
        if (edits[count].kind == '.') {
            count = -1;
            continue;
        }
        for (int failing = 0, failed = 1; failed; ++failing) {
            C items;
            for (int i = 0; i < count; ++i) apply(items, edits[i]);
            fuse = failing;
            try {
                apply(items, edits[count]);
                failed = 0;
            } catch (const std::bad_alloc&) {
            }
            fuse = -1;
            report(failed ? "failed" : "done", items);
        }
    }
    printf("left %d %d\n", liveItems, liveBlocks);
}
