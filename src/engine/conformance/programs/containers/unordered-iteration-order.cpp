// The order of an unordered container follows from the vendor's hash, bucket counts and place of insertion.
// findings: none
#include <cstdio>
#include <string>
#include <unordered_map>
#include <unordered_set>

unsigned state = 12345;
int draw(int limit) { return (state = state * 1103515245u + 12345u) / 65536 % limit; }

template <class Map> void show(const char* step, const Map& map) {
    std::printf("%s [%d]:", step, int(map.bucket_count()));
    for (const auto& entry : map) std::printf(" %d/%d", entry.first, entry.second);
    std::puts("");
}

template <class Map> void exercise() {
    Map map;
    for (int i = 0; i < 70; ++i) {
        if (draw(5) == 0) map.erase(draw(60));
        else map.emplace(draw(60), i);
        if (i % 14 == 13) show("grown", map);
    }
    Map copy = map;
    show("copied", copy);
    copy.rehash(200);
    show("rehashed", copy);
    copy.rehash(0);
    show("shrunk", copy);
    Map listed = {{3, 1}, {16, 2}, {3, 3}, {29, 4}, {8, 5}};
    show("listed", listed);
    listed = {{5, 1}, {7, 2}};
    show("reassigned", listed);
    Map ranged(map.begin(), map.end());
    show("from a range", ranged);
    Map reserved;
    reserved.reserve(16);
    reserved.insert(map.begin(), map.end());
    show("reserved", reserved);
    Map assigned;
    assigned = map;
    show("assigned", assigned);
    std::printf("equal %d %d\n", assigned == map, listed == map);
}

int main() {
    exercise<std::unordered_map<int, int>>();
    exercise<std::unordered_multimap<int, int>>();

    std::unordered_set<std::string> words = {"pear", "fig", "", "watermelon", "a", "blackcurrant and apple", "plum", "lime"};
    for (const std::string& word : words) std::printf("'%s' ", word.c_str());
    std::puts("");
    for (int length : {1, 3, 4, 8, 9, 16, 17, 32, 33, 64, 65, 129, 190}) {
        std::string text(length, 'x');
        for (int i = 0; i < length; ++i) text[i] = char('0' + draw(75));
        std::printf("%d: %zx\n", length, std::hash<std::string>()(text));
    }
    std::printf("%zx %zx %zx %zx\n", std::hash<double>()(1.5), std::hash<float>()(1.5f), std::hash<int>()(-1), std::hash<char>()('a'));
}
