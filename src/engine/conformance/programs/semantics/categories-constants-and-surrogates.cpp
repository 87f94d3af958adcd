#include <type_traits>
#include <cstdio>
#define CHECK(...) std::printf("%s: %d\n", #__VA_ARGS__, bool(__VA_ARGS__))
#define ASSERT_SAME(...) static_assert(std::is_same_v<__VA_ARGS__>)

namespace converted_branch {
struct A{ int v; operator int&(){return v;} };
void run() {
  A a{1};
  int b=2;
  (true?a:b)=7;
  CHECK(a.v==7);
}
}

namespace computed_zero {
int f(int*){return 1;}
int f(...){return 2;}
template<int N> int g(){return f(N);}
template<class... T> int h(){return f(sizeof...(T));}
void run() {
  CHECK(g<0>()==2);
  CHECK(h<>()==2);
  CHECK(f(L'\0')==2);
}
}

namespace lvalue_from_conversion {
struct C{ int v; operator int&(){return v;} };
int f(int&&){return 1;}
int f(const int&){return 2;}
void run() {
  C c{};
  CHECK(f(c)==2);
}
}

namespace variadic_surrogate {
struct A{ int operator()(int){return 1;} typedef int(*P)(...); static int s(...){return 2;} operator P(){return s;} };
void run() {
  A a;
  CHECK(a(1)==1);
  CHECK(a(1,2)==2);
}
}

namespace declared_types {
struct A{ int m; int& r; static int s; enum{e}; };
A f();
ASSERT_SAME(decltype((f().m)),int&&);
ASSERT_SAME(decltype((f().r)),int&);
ASSERT_SAME(decltype(f().*&A::m),int&&);
int i;
ASSERT_SAME(decltype(i,i),int&);
ASSERT_SAME(decltype(+i),int);
ASSERT_SAME(decltype(i++),int);
ASSERT_SAME(decltype("a"[0]),const char&);
template<int&R> struct Q{ ASSERT_SAME(decltype(R),int&); };
Q<i> q;
}

namespace uncaptured_objects {
struct P{int a,b;};
void run() {
  constexpr P p{1,2};
  constexpr int a[2]={3,4};
  auto l=[]{ constexpr int k=p.a; return k; };
  CHECK(l()==1);
  static int g=3;
  int& r=g;
  auto m=[]{ return r; };
  CHECK(m()==3);
}
}

namespace uncaptured_pointer {
void run() {
  constexpr const char* s="ab";
  auto l=[]{ return s[1]; };
  CHECK(l()=='b');
  const int n=2;
  struct L{ int f(){ int a[n]; return n; } };
  CHECK(L().f()==2);
}
}

namespace auto_result_of_parameter {
void run() {
  auto f=[](auto... a){ return [=](auto... b){ return (a+...+0)*(b+...+0); }; };
  CHECK(f(1,2)(3,4)==21);
  auto g=[](auto(*p)(int)){return p(1);};
  CHECK(g(+[](int x){return x;})==1);
}
}

namespace bound_names {
struct P{int a; const int b; int& c; mutable int d;};
void run() {
  int i=0;
  const auto [a,b,c,d]=P{1,2,i,4};
  ASSERT_SAME(decltype(a),const int);
  ASSERT_SAME(decltype(c),int&);
  ASSERT_SAME(decltype(d),int);
  int r[2]={1,2};
  const auto [x,y]=r;
  ASSERT_SAME(decltype(x),const int);
}
}

namespace member_name_captures_nothing {
struct C{ C(){} C(const C&){n++;} static int n; int c=1; };
int C::n;
void run() {
  C c;
  int k=0;
  auto l=[=](auto x){ return x.c; };
  CHECK(C::n==0);
}
}

namespace converted_in_place {
struct A{ A(int){} A(const A&)=delete; };
struct B{ A a; A r[2]; };
A f(){return 1;}
A g(){return {1};}
void h(A){}
struct C{ operator A(){return 1;} };
void run() {
  A a=1;
  B b{1,{2,f()}};
  h(g());
  auto p=new A(f());
  delete p;
  A c=C();
  A d(C{});
  auto e=static_cast<A>(1);
  try{ }catch(A&){}
}
}

namespace discarded_branches {
template<class T> auto f(T t){ if constexpr(sizeof(T)==1) return 'a'; else return t.nope; }
auto g(){ if constexpr(false) return 1.0; else return 1; }
extern int u;
int h(){ int x=1; if constexpr(true) return x; else{ auto l=[&]{return x;}; int y{x}; return u+y; } }
ASSERT_SAME(decltype(g()),int);
void run() {
  f('a');
  h();
  auto l=[](auto x){ if constexpr(sizeof x==1) return x.no; else return 1; };
  l(1);
}
}

namespace constexpr_empty_members {
int g(){return 1;}
struct S{ int a; constexpr S(bool b):a(b?1:g()){} };
constexpr S s(true);
struct E{};
struct T:E{ E e; constexpr T(){} };
struct Ar{ E e[2]; constexpr Ar(){} };
constexpr Ar ar;
}

int main() {
  converted_branch::run();
  computed_zero::run();
  lvalue_from_conversion::run();
  variadic_surrogate::run();
  uncaptured_objects::run();
  uncaptured_pointer::run();
  auto_result_of_parameter::run();
  bound_names::run();
  member_name_captures_nothing::run();
  converted_in_place::run();
  discarded_branches::run();
}
