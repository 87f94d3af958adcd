#include <cstdio>
template <class T> struct List;
template <class T> void peek(List<T>&);
template <class T> struct List {
  struct Node;
  template <class U> struct Inner { static U value; void show(); };
  typedef T value_type;
  static int count;
  static const int limit = 3;
  List();
  ~List();
  template <class U> List(U, U);
  template <class U> U as(value_type) const;
  Node* head();
  operator bool() const;
  List& operator=(const List&);
  template <class U> friend void touch(List<U>&);
  friend void peek<>(List<T>&);
private:
  int secret = 4;
};
template <class T> struct List<T>::Node { T v; Node(); int get(); };
template <class V> List<V>::Node::Node() : v(7) {}
template <class V> int List<V>::Node::get() { return v; }
template <class T> int List<T>::count = sizeof(T);
template <class T> const int List<T>::limit;
template <> int List<char>::count = 99;
template <class T> List<T>::List() { std::puts("ctor"); }
template <class T> List<T>::~List() { std::puts("dtor"); }
template <class T> template <class U> List<T>::List(U, U) { std::puts("two"); }
template <class T> template <class U> U List<T>::as(typename List<T>::value_type v) const { return U(v); }
template <class T> typename List<T>::Node* List<T>::head() { static Node n; return &n; }
template <class T> List<T>::operator bool() const { return true; }
template <class T> List<T>& List<T>::operator=(const List<T>&) { return *this; }
template <class T> template <class U> U List<T>::Inner<U>::value = U(5);
template <class T> template <class U> void List<T>::Inner<U>::show() { std::printf("%d\n", (int)value); }
template <> List<long>::List() { std::puts("long"); }
template <> template <> char List<int>::as<char>(int) const { return 'x'; }
template <class U> void touch(List<U>& l) { std::printf("%d\n", l.secret); }
int main() {
  List<int> a, b(1, 2);
  List<long> c;
  a = b;
  std::printf("%d %d %d %c %d\n", a.head()->get(), List<int>::count, List<char>::count, a.as<char>(1), a.as<int>(3));
  List<int>::Inner<long>().show();
  if (a) touch(a);
  const int* p = &List<int>::limit;
  return *p;
}
