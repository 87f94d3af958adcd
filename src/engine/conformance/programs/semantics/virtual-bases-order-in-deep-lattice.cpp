// std: c++98
extern "C" int printf(const char*, ...);
template <char C> struct N { N() { printf("%c", C); } N(const N&) { printf("%c'", C); } ~N() { printf("%c", C + 32); } char c; };
struct P : N<'A'>, virtual N<'B'> { N<'P'> m; };
struct Q : virtual N<'C'>, virtual P { N<'Q'> m; };
struct R : virtual N<'A'>, virtual N<'B'> { N<'R'> m; };
struct Boom { Boom() {} Boom(const Boom&) { throw 0; } };
struct S : R, virtual Q, N<'D'> { Q member; Boom b; };
int main() {
  S s; printf("\n%d %d %d %d\n", (int)sizeof s, int((char*)(Q*)&s - (char*)&s), int((char*)(P*)&s - (char*)&s), int((char*)(N<'B'>*)&s - (char*)&s));
  try { S t(s); } catch (int) { printf("\n"); }
}
