extern "C" void abort();
void safe() noexcept {}
void risky() {}
template <bool B> int which(void (*)() noexcept(B)) { return B; }
template <class T> struct Is { static const int v = 0; };
template <class R, class C> struct Is<R (C::*)() const & noexcept> { static const int v = 1; };
struct S { int m() const & noexcept { return 0; } ~S() noexcept(sizeof(int) == 1) {} };
struct H { S s[2]; };
int main()
{
  if (which(safe) != 1 || which(risky) != 0) abort();
  if (which(true ? safe : risky) != 0 || which(+[]() noexcept {}) != 1) abort();
  if (!Is<decltype(&S::m)>::v || noexcept(H())) abort();
  int n = 0;
  try { throw safe; } catch (void (*)()) { ++n; }
  try { throw risky; }
  catch (void (*)() noexcept) { abort(); }
  catch (...) { ++n; }
  return n - 2;
}
