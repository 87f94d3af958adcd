// std: c++14
struct A { int i = 1; A* self = this; int j = self->i + get(); constexpr int get() const { return i * 10; } };
struct B { A a; A b = { a.j }; const A* p = &b; int k = A{ 3 }.j + b.j; };
template <class T> struct C { T t{}; union { int u = sizeof(T); char c; }; C() = default; C(char c) : c(c) {} };
constexpr int f() { B b{ { 2 } }; return b.k + (b.p->self == &b.b); }
static_assert(f() == 276, "");
B g;
int main() { B arr[2] = { { { 0 } } }; C<B> c, d('x'); return g.k != 154 || arr[0].k != 33 || arr[1].b.self != &arr[1].b || c.u != sizeof(B) || d.c != 'x' || d.t.p != &d.t.b; }
