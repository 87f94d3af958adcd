#include <type_traits>
#include <cstdio>
#define CHECK(...) std::printf("%s: %d\n", #__VA_ARGS__, bool(__VA_ARGS__))
#define ASSERT(...) static_assert(__VA_ARGS__)
#define ASSERT_SAME(...) static_assert(std::is_same_v<__VA_ARGS__>)

namespace own_defaults {
template<class A,class B=int> struct P{};
template<template<class,class=char> class C> struct U{ typedef C<long> t; };
ASSERT_SAME(U<P>::t,P<long,char>);
}

namespace guide_beats_copy {
template<class T> struct S{ S(T){} S(T,T){} };
S(const char*)->S<long>;
template<class T> struct W{ W(T){} };
template<class T> W(W<T>)->W<W<T>>;
void run() {
  W a(1);
  W b(a);
  ASSERT_SAME(decltype(b),W<W<int>>);
  auto p=new S(1,2);
  ASSERT_SAME(decltype(p),S<int>*);
  delete p;
}
}

namespace no_forwarding_in_guides {
template<class T> struct S{ S(T&&){} S(const T&){} };
void run() {
  int i=0;
  S s(i);
  ASSERT_SAME(decltype(s),S<int>);
  const int c=0;
  S t(c);
  ASSERT_SAME(decltype(t),S<int>);
}
}

namespace members_in_guides {
template<class T> struct S{ static const int n=2; struct I{}; S(T,int(&)[n]){} S(T,I){} };
void run() {
  int a[2];
  S s(1,a);
  ASSERT_SAME(decltype(s),S<int>);
}
}

namespace invalid_types {
template<class T> char f(T(*)[1]);
template<class T> long f(...);
struct Ab{virtual void g()=0;};
ASSERT(sizeof(f<void>(0))==8);
ASSERT(sizeof(f<int&>(0))==8);
template<class T> char g(int T::*);
template<class T> long g(...);
ASSERT(sizeof(g<int>(0))==8);
template<class T> char h(T*);
template<class T> long h(...);
ASSERT(sizeof(h<int()const>(0))==8);
}

namespace access_in_decltype {
template<class T> auto f(T t)->decltype(t.x,char());
long f(...);
class P{int x;};
struct Q{int x;};
ASSERT(sizeof(f(P()))==8);
template<class T,class=decltype(T::x)> char g(int);
template<class> long g(...);
ASSERT(sizeof(g<P>(0))==8);
ASSERT(sizeof(g<Q>(0))==1);
}

namespace narrowed_arguments {
template<int N> char f(int);
template<char N> long g(int);
template<int N> char g(...);
ASSERT(sizeof(g<1000>(0))==1);
template<unsigned N> long h(int);
template<int N> char h(...);
ASSERT(sizeof(h<-1>(0))==1);
template<bool B> long k(int);
template<int> char k(...);
ASSERT(sizeof(k<2>(0))==1);
}

namespace conversion_before_substitution {
template<class T> int f(T,char){return 1;}
struct C{ template<class T> C(T){ T::nope(); } };
template<class T> struct Z{ typedef typename T::x y; };
template<class T> typename Z<T>::y g(void*,T);
template<class T> int g(int,T){return 0;}
void run() {
  CHECK(g(1,2)==0);
}
}

namespace destructor_with_arguments {
template<class T> struct A{ template<class U> A(U); template<class U> operator U(); ~A(); A& operator=(const A&); };
template<class T> template<class U> A<T>::A(U){}
template<class T> template<class U> A<T>::operator U(){return 1;}
template<class T> A<T>::~A<T>(){}
template<class T> auto A<T>::operator=(const A&)->A& =default;
void run() {
  A<int> a(1);
  int i=a;
  a=a;
  CHECK(i==1);
}
}

namespace kinds_of_argument {
template<class T> int f(){ return 1; }
template<int> int f(){ return 2; }
template<template<class> class> int f(){ return 3; }
template<class> struct X{};
void run() {
  CHECK(f<int()>()==1);
  CHECK(f<int{}>()==2);
  CHECK(f<X>()==3);
  CHECK(f<(1>2)>()==2);
  CHECK(f<X<int>>()==1);
}
}

namespace declared_specialisations {
template<class T> struct A{ static int x; };
template<> int A<int>::x;
template<class T> int A<T>::x=1;
template<> int A<int>::x=2;
template<class T> struct B{ void f(); template<class U> int g(U); };
template<> void B<int>::f();
template<> void B<int>::f(){}
template<> template<> int B<int>::g(char){return 1;}
template<> struct B<char>{ int h(); };
int B<char>::h(){return 2;}
void run() {
  CHECK(A<int>::x==2);
  CHECK(B<int>().g('a')+B<char>().h()==3);
}
}

namespace deleted_destructor {
template<class T,class=decltype(T())> char v(int);
template<class> long v(...);
struct D{~D()=delete;};
ASSERT(sizeof v<D>(0)==8);
}

int main() {
  guide_beats_copy::run();
  no_forwarding_in_guides::run();
  members_in_guides::run();
  conversion_before_substitution::run();
  destructor_with_arguments::run();
  kinds_of_argument::run();
  declared_specialisations::run();
}
