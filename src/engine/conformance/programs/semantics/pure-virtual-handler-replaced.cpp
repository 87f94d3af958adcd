// std: c++98
extern "C" void _exit(int);
int step;
extern "C" void __cxa_pure_virtual() { _exit(step == 2 ? 0 : 3); }
struct A { virtual void f() = 0; void (A::*m)(); A() : m(&A::f) {} virtual ~A(); void call() { (this->*m)(); } };
void A::f() { ++step; }
struct B : virtual A { void f() { A::f(); } ~B() { call(); } };
A::~A() { call(); }
int main() { try { B b; b.call(); throw 0; } catch (...) {} return 1; }
