// std: c++98
extern "C" void abort();
int one(int) { return 1; }
int two(double) { return 2; }
struct F {
  typedef int I(int); typedef int (&D)(double);
  operator I *() const { return one; }
  operator D() const { return two; }
  int operator()(const char *) const { return 3; }
};
int open_count;
struct T { int seen() { return open_count; } };
struct Lock { T *t; Lock(T *p) : t(p) { ++open_count; } Lock(const Lock &o) : t(o.t) { ++open_count; } ~Lock() { --open_count; } T *operator->() { return t; } };
struct P { T t; Lock operator->() { return Lock(&t); } int operator->*(int i) { return i + 1; } P &operator,(int) { return *this; } int operator&() { return 5; } };
int main()
{
  F f; P p;
  if (f('a') != 1 || f(1.f) != 2 || f("") != 3) abort();
  if (p->seen() != 1) abort();
  if (open_count || (p, 1)->*2 != 3) abort();
  return &p - 5;
}
