// Which allocator each container has after a copy or a move, and that each frees what it gave.
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <forward_list>
#include <list>
#include <queue>
#include <set>
#include <string>
#include <tuple>
#include <unordered_set>
#include <vector>

int blocks[9];

template <class T, class Follows> struct Tagged {
  typedef T value_type;
  typedef Follows propagate_on_container_copy_assignment, propagate_on_container_move_assignment;
  int tag;
  Tagged(int tag = 0) : tag(tag) {}
  template <class U> Tagged(const Tagged<U, Follows>& other) : tag(other.tag) {}
  Tagged select_on_container_copy_construction() const { return tag + 4; }
  T* allocate(std::size_t count) { return blocks[tag]++, (T*)std::malloc(count * sizeof(T)); }
  void deallocate(T* block, std::size_t) { blocks[tag]--, std::free(block); }
  bool operator==(const Tagged& other) const { return tag == other.tag; }
  bool operator!=(const Tagged& other) const { return tag != other.tag; }
};

template <class C> void exercise() {
  typedef typename C::allocator_type A;
  const char* text = "longer than any short string";
  {
    const C source(text, text + 28, A(1));
    C copy(source), placed(source, A(3)), target(text, text + 2, A(2));
    std::printf("%d%d", copy.get_allocator().tag, placed.get_allocator().tag);
    target = source;
    std::printf("%d", target.get_allocator().tag);
    target = std::move(placed);
    C moved(std::move(copy), A(2));
    std::printf("%d%d %d%d ", target.get_allocator().tag, moved.get_allocator().tag, target == source, moved == source);
  }
  for (int count : blocks) std::printf("%d", count);
  std::puts("");
}

typedef Tagged<char, std::false_type> Stays;
typedef Tagged<char, std::true_type> Travels;

int main() {
  exercise<std::vector<char, Stays>>();
  exercise<std::deque<char, Travels>>();
  exercise<std::list<char, Travels>>();
  exercise<std::forward_list<char, Stays>>();
  exercise<std::set<char, std::less<char>, Stays>>();
  exercise<std::basic_string<char, std::char_traits<char>, Stays>>();
  exercise<std::basic_string<char, std::char_traits<char>, Travels>>();

  std::unordered_set<char, std::hash<char>, std::equal_to<char>, Stays> first(5, Stays(1)), second(Stays(2));
  first = {'a', 'b'};
  second = std::move(first);
  std::printf("%d %zu\n", second.get_allocator().tag, second.size());

  typedef std::vector<char, Stays> Vector;
  std::tuple<Vector, int> both(std::allocator_arg, Stays(3), 2, 7), again(std::allocator_arg, Stays(4), both);
  std::queue<char, std::list<char, Stays>> line(Stays(5)), other(line, Stays(6));
  other.push('x');
  std::printf("%d %d %d\n", std::get<0>(both).get_allocator().tag, std::get<0>(again).get_allocator().tag, blocks[6]);
}
