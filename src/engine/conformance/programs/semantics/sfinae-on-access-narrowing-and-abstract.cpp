// std: c++11
template <class T> T&& dv();
#define PROBE(name, ...) template <class T, class = decltype(__VA_ARGS__)> constexpr bool name(int) { return true; } template <class> constexpr bool name(...) { return false; }
PROBE(narrow, T{ dv<long>() }) PROBE(fits, T{ 200 }) PROBE(mk, new T) PROBE(del, delete dv<T*>()) PROBE(inc, ++dv<T&>()) PROBE(sz, sizeof(T))
PROBE(mem, &T::m) PROBE(down, static_cast<T*>(dv<struct Base*>())) PROBE(arith, dv<T>() + 1) PROBE(cond, true ? dv<T>() : 0) PROBE(dtor, dv<T&>().~T())
struct Base { int m; }; struct V : virtual Base {}; class Pv : Base {}; struct Ok : Base { static void m(); static void m(int); }; struct Ab { virtual void f() = 0; };
class Nd { ~Nd(); }; struct Inc; enum class Sc {}; struct Bf { int m : 2; }; struct Rf { int& m; };
static_assert(!narrow<int>(0) && narrow<long long>(0) && !narrow<double>(0) && fits<unsigned char>(0) && !fits<signed char>(0) && fits<float>(0), "1");
static_assert(!mk<Ab>(0) && mk<Nd>(0) && !mk<const int>(0) && !mk<int&>(0) && !mk<Rf>(0) && !del<Nd>(0) && !dtor<Nd>(0) && dtor<Sc>(0), "2");
static_assert(!inc<Sc>(0) && !inc<const int>(0) && !inc<int[2]>(0) && !sz<Inc>(0) && !sz<int[]>(0) && !arith<Inc*>(0) && !arith<Sc>(0), "3");
static_assert(mem<V>(0) && !mem<Pv>(0) && !mem<Ok>(0) && !mem<Bf>(0) && !mem<Rf>(0) && !mem<int>(0), "4");
static_assert(down<Ok>(0) && !down<V>(0) && !down<Pv>(0) && down<void>(0) && cond<char*>(0) && !cond<Base>(0), "5");
int main() {}
