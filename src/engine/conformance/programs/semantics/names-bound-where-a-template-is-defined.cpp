#include <cstdio>
#define CHECK(...) std::printf("%s: %d\n", #__VA_ARGS__, bool(__VA_ARGS__))

namespace qualified_call {
namespace N{ int f(long){return 1;} }
template<class T> int g(T t){ return N::f(t); }
namespace N{ int f(int){return 2;} }
void run() {
  CHECK(g(1)==1);
}
}

namespace later_directive {
int f(long){return 1;}
namespace N{ int f(int){return 2;} }
template<class T> int g(T t){ return f(t); }
using namespace N;
void run() {
  CHECK(g(1)==1);
}
}

namespace call_that_does_not_depend {
struct X{};
int h(X,long){return 1;}
template<class T> int k(T){ return h(X(),1); }
int h(X,int){return 2;}
void run() {
  CHECK(k(1)==1);
}
}

namespace base_through_typedef {
template<class T> struct B{ typedef int I; int f(){return 1;} };
typedef char I;
int f(){return 2;}
template<class T> struct D:B<T>{ I i; struct N:B<T>{ int g(){return f();} }; typedef B<T> Base; struct M:Base{ int g(){return f();} }; };
void run() {
  CHECK(sizeof(D<int>().i)==1);
  CHECK(D<int>::N().g()==2);
  CHECK(D<int>::M().g()==2);
}
}

namespace base_of_local_class {
template<class T> struct B{ int f(){return 1;} };
int f(){return 2;}
template<class T> int g(){ struct L:B<T>{ int h(){return f();} }; return L().h(); }
void run() {
  CHECK(g<int>()==2);
}
}

namespace dependent_and_plain_calls {
int f(double){return 1;}
template<class T> struct A{ int g(){ return f(1)+f(T())*10; } };
int f(int){return 2;}
enum E{e};
int h(int){return 1;}
template<class T> int k(T t){ return h(t)*10+h(e); }
int h(E){return 2;}
void run() {
  CHECK(A<int>().g()==11);
  CHECK(k(e)==21);
}
}

namespace keywords_after_typedefs {
template<class T> struct A{ template<class U> static int f(U){return 1;} template<class U> struct B{ typedef U t; }; };
template<class T> int g(){ typedef A<T> X; typename X::template B<int>::t v=X::template f<char>(1); using Y=typename X::template B<T>; typename Y::t w=0; return v+w; }
void run() {
  CHECK(g<int>()==1);
}
}

namespace current_instance_needs_no_keyword {
struct A{ template<class T> int f(){return 1;} };
template<class T> struct B{ template<class U> int g(){return 2;} int h(B& o,B<T>* p){ return o.g<int>()+p->g<int>()+this->g<int>(); } struct N{ int k(B<T> b){ return b.g<int>(); } }; };
template<class T> int u(T,A a){ A b; return a.f<T>()+b.f<T>(); }
void run() {
  B<int> b;
  b.h(b,&b);
  B<int>::N().k(b);
  u(1,A());
}
}

int main() {
  qualified_call::run();
  later_directive::run();
  call_that_does_not_depend::run();
  base_through_typedef::run();
  base_of_local_class::run();
  dependent_and_plain_calls::run();
  keywords_after_typedefs::run();
  current_instance_needs_no_keyword::run();
}
