#include <iostream>
#include <utility>
struct A { char c; int arr[2]; A(char c) : c(c) {} ~A() { std::cout << c; } A& self() { return *this; } };
struct D : A { using A::A; ~D() { std::cout << '+'; } };
int main() {
  { const A& a = static_cast<const A&>(A('a')); A&& b = std::move(A('b')); A& c = A('c').self(); const A& d = D('d');
    int&& e = A('e').arr[1]; const int& f = A('f').c; const A& g = (A('x'), A('g'));
    const A& i = true ? A('i') : A('j'); std::cout << '|'; }
  std::cout << '\n';
}
