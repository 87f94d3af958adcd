#include <iostream>
namespace lib {
struct S { friend void hidden(S) { std::cout << 'h'; } };
void f(S) { std::cout << 'l'; }
enum E { e };
void g(E) { std::cout << 'e'; }
inline namespace v2 { void version() { std::cout << 2; } }
namespace v1 { void version() { std::cout << 1; } }
}
template <class T> struct Box {};
namespace lib { template <class T> void open(Box<T>) { std::cout << 'o'; } }
template <class T> void f(T) { std::cout << 't'; }
void g(int) { std::cout << 'i'; }
struct User { void g(long) { std::cout << 'm'; } void run() { g(lib::e); } };
int main() {
  lib::S s;
  f(s); (f)(s); ::f(s);
  hidden(s);
  g(lib::e);
  User().run();
  { void g(int); g(lib::e); }
  open(Box<lib::S*>());
  namespace l = lib;
  l::version();
}
