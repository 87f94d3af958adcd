#include <iostream>
struct V { V() { std::cout << 'v'; } V(int) { std::cout << 'i'; } V(const V&) { std::cout << 'c'; } V& operator=(const V&) { std::cout << '='; return *this; } };
struct L : virtual V { L() : V(1) {} L(const L& o) : V(o) { std::cout << 'L'; } };
struct R : virtual V { using V::V; };
struct D : L, R { D() {} D(const D& o) : L(o), R(o) {} };
struct E : L, R {};
struct F : R { using R::R; V member = 2; };
int main() { D a; D b(a); std::cout << ' '; E e; E g(e); std::cout << ' '; a = b; std::cout << ' '; F f(3); std::cout << '\n'; }
