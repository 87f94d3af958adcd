#include <type_traits>
#include <cstdio>
#define CHECK(...) std::printf("%s: %d\n", #__VA_ARGS__, bool(__VA_ARGS__))
#define ASSERT_SAME(...) static_assert(std::is_same_v<__VA_ARGS__>)

namespace own_member_hides {
struct A{ int f(){return 1;} };
struct B:A{ using A::f; int f(){return 2;} };
void run() {
  int (B::*p)()=&B::f;
  CHECK((B().*p)()==2);
}
}

namespace defaults_of_a_block {
int f(int,int=2);
int f(int=1,int);
int f(int a,int b){return a+b;}
void run() {
  CHECK(f()==3);
  { int f(int,int=7); CHECK(f(1)==8); }
  CHECK(f(1)==3);
}
}

namespace earlier_parameter {
int f(int a,int b=sizeof(a)){return b;}
struct S{ int m; int g(int x=sizeof(m)){return x;} };
void run() {
  CHECK(f(1)==4);
  CHECK(S().g()==4);
}
}

namespace inherited_default {
struct A{ A(){} A(int){} };
struct B:A{ using A::A; B(char){} };
void run() {
  B b;
}
}

namespace friend_signatures {
class A{ typedef int I; static I x; I f(I); struct B; friend I g(I); };
A::I A::x=0;
A::I A::f(A::I i){return i;}
struct A::B{ I j; };
A::I g(A::I){return 0;}
}

namespace base_clause {
class A{ class P{}; friend class D; protected: struct Q{}; };
class D:A::P{};
struct E:A{ struct F:Q{}; };
}

namespace friend_template_result {
class A{ typedef int I; template<class T> friend I g(T); template<class T> I m(T); };
template<class T> A::I g(T){return 0;}
template<class T> A::I A::m(T){return 0;}
void run() {
  CHECK(g(1)==0);
}
}

namespace members_of_every_instance {
template<class T> struct A{ struct B; void f(); };
class C{ int x=1; template<class T> friend struct A<T>::B; template<class T> friend void A<T>::f(); };
template<class T> struct A<T>::B{ int g(C c){return c.x;} };
template<class T> void A<T>::f(){ C().x; }
void run() {
  A<int>().f();
  CHECK(A<int>::B().g(C())==1);
}
}

namespace nearest_namespace {
struct L{};
namespace N{ class A{ friend struct L; static int x; }; int A::x; struct L{ int h(){return A::x;} }; }
}

namespace private_arguments {
class A{ struct P{}; static int s; void m(){} public: template<class> struct T; };
template<class> struct X{};
template<> struct X<A::P>{};
template<void(A::*)()> struct Y{};
template struct Y<&A::m>;
}

namespace typedef_of_void {
typedef struct{ int f(){return 1;} } A,*PA;
typedef int I,I;
struct S{};
typedef S S;
typedef int& R;
typedef const R CR;
ASSERT_SAME(CR,int&);
typedef int Ar[2];
ASSERT_SAME(const Ar,const int[2]);
int typedef long unsigned UL;
ASSERT_SAME(UL,unsigned long);
typedef void Vd;
int f(Vd);
ASSERT_SAME(decltype(f),int());
const PA p=0;
ASSERT_SAME(decltype(p),A*const);
}

namespace dominant_conversion {
struct A{ operator int(){return 1;} };
struct B:A{ operator char(){return 2;} };
struct C:A{ operator int()const{return 3;} };
struct L:virtual A{};
struct R:virtual A{ operator int(){return 4;} };
struct M:L,R{};
struct X{};
struct Y:X{};
struct Z{ operator Y&(){static Y y; return y;} };
struct W{ operator Y(){return Y();} };
void run() {
  int i=B();
  char c=B();
  int j=C();
  int k=M();
  CHECK(i==1&&c==2&&j==3&&k==4);
  X& r=Z();
  X x=Z();
  X y=W();
  const X& s=W();
  X&& t=W();
  X u(W{});
}
}

int main() {
  own_member_hides::run();
  defaults_of_a_block::run();
  earlier_parameter::run();
  inherited_default::run();
  friend_template_result::run();
  members_of_every_instance::run();
  dominant_conversion::run();
}
