// std: c++11
extern "C" int puts(const char*);
char b[80], *p = b;
struct T { char c; const T* self; T(char c) : c(c), self(this) { *p++ = c; } T(const T& o) : c(o.c), self(this) { *p++ = '+'; } ~T() { *p++ = self == this ? c - 32 : '?'; } };
int f(T t) { T l('l'); return 1; }
int g(T t) try { T l('m'); throw 0; } catch (int) { *p++ = '!'; throw; }
struct B { B(T) { *p++ = '1'; } }; struct D : B { using B::B; T m{ 'n' }; };
int main() {
  f({ 'a' }) && (*p++ = '&'); *p++ = ' ';
  try { g({ 'b' }); } catch (int) { *p++ = 'c'; } *p++ = ' ';
  { D d('d'); *p++ = '.'; } *p++ = ' ';
  int (*fp)(T) = [](T t) { *p++ = '*'; return 0; }; fp({ 'e' });
  puts(b);
}
