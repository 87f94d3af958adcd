// Programs that ask for more than there is. The tests check how each ends, and the benchmark how soon.
import type { Outcome } from '../engine';

export interface Runaway {
  name: string;
  source: string;
  outcome: Outcome;
  /** Part of the message that names the limit or the fault. */
  says: string;
}

const lines = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index + 1)).join('\n');
const listOf = (count: number, make: (index: number) => string): string => lines(count, make).replaceAll('\n', ', ');
const nest = (open: string, core: string, close: string, count = 50_000): string =>
  open.repeat(count) + core + close.repeat(count);

/** The body of `main`, after some declarations. */
const program = (body: string, declarations = ''): string => `${declarations}\nint main() { ${body} }`;

const ending =
  (outcome: Outcome) =>
  (name: string, says: string, source: string): Runaway => ({ name, source, outcome, says });
const limit = ending('limit');
const overflow = (name: string, source: string): Runaway => ending('segfault')(name, 'stack', source);
const error = ending('compile-error');
/** Large, but with an answer. */
const runs = (name: string, source: string): Runaway => ending('exit')(name, '', source);

export const STEPS = 'steps';
const COUNTED = 'int made; struct C { int n; C() : n(made++) {} C(const C& c) : n(c.n) {} ~C() { made--; } };';
const HUGE_TEXT = 'char* p = new char[1000000000](); memset(p, 1, 999999999);';
const PAIR = 'template <class, class> struct P {};';

const diamonds = (count: number, how: string, root: string): string =>
  `struct D0 { ${root} };\n` +
  lines(
    count,
    (n) => `struct L${n} : ${how} D${n - 1} {}; struct R${n} : ${how} D${n - 1} {}; struct D${n} : L${n}, R${n} {};`,
  );
const chain = (count: number, root: string): string =>
  `struct B0 { ${root} };\n${lines(count, (n) => `struct B${n} : B${n - 1} {};`)}`;
const doubling = (count: number, root: string): string =>
  `struct M0 { ${root} };\n${lines(count, (n) => `struct M${n} { M${n - 1} a, b; };`)}`;
const overloads = (count: number): string => lines(count, (n) => `struct S${n}; void f(S${n}*) {}`);
const doublingTypes = `${PAIR} typedef int T0;\n${lines(60, (n) => `typedef P<T${n - 1}, T${n - 1}> T${n};`)}`;

const RUNNING: Runaway[] = [
  limit('an empty loop', STEPS, program('for (;;);')),
  limit('a goto loop', STEPS, program('again: goto again;')),
  limit('endless throws', STEPS, program('for (;;) try { throw 1; } catch (int) {}')),
  limit(
    'endless throws of a library class',
    STEPS,
    program('for (;;) try { throw std::runtime_error("again"); } catch (std::exception&) {}', '#include <stdexcept>'),
  ),
  limit('endless leaks', STEPS, program('for (;;) new int(1);')),
  limit('endless new and delete', STEPS, program('for (;;) delete new int(1);')),
  limit('endless faults', STEPS, program('for (int i = 2147483647; ; ) made = i + 1;', 'int made;')),
  limit(
    'a vector that grows for ever',
    STEPS,
    program('std::vector<int> v; for (;;) v.push_back(1);', '#include <vector>'),
  ),
  limit(
    'a map that grows for ever',
    STEPS,
    program('std::map<int, int> m; for (int i = 0; ; i++) m[i] = i;', '#include <map>'),
  ),
  limit('a string that doubles', 'limit', program('std::string s = "x"; for (;;) s += s;', '#include <string>')),
  limit('endless reading', STEPS, program('int n = 0; while (n != 1) std::cin >> n;', '#include <iostream>')),
  limit(
    'endless output',
    '1 MB',
    program('for (;;) std::cout << "again and again " << 1 << std::endl;', '#include <iostream>'),
  ),
  limit('a field a billion wide', 'limit', program('printf("%1000000000d", 1);', '#include <cstdio>')),
  limit('a billion decimals', 'limit', program('printf("%.1000000000f", 0.1);', '#include <cstdio>')),
  limit(
    'endless huge memsets',
    'limit',
    program('char* p = new char[2000000000]; for (int i = 0; ; i++) memset(p, i, 2000000000);', '#include <cstring>'),
  ),
  runs(
    'a huge vector of one value',
    program('std::vector<char> v(2000000000, 1); return v.back() - 1;', '#include <vector>'),
  ),
  limit(
    'scattered writes',
    '256 MB',
    program('char* p = new char[2000000000]; for (long i = 0; ; i += 4096) p[i] = 1;'),
  ),
  limit('the length of a huge string', STEPS, program(`${HUGE_TEXT} return strlen(p);`, '#include <cstring>')),
  limit(
    'a search of a huge block',
    STEPS,
    program(`${HUGE_TEXT} return !memchr(p, 0, 1000000000);`, '#include <cstring>'),
  ),
  limit(
    'counting ever more exceptions',
    STEPS,
    program(
      'S s;',
      '#include <exception>\nstruct S { ~S() { std::uncaught_exceptions(); try { S s; throw 1; } catch (int) {} } };',
    ),
  ),
  limit(
    'a loop over one long statement',
    STEPS,
    program(`long a[2] = {}; for (;;) a[0] = a[1]${' + a[1]'.repeat(900)};`),
  ),
  limit(
    'a loop over 5,000 cases',
    STEPS,
    program(`for (;;) switch (made) { ${lines(5000, (n) => `case ${n}: break;`)} }`, 'int made;'),
  ),
  limit('a loop past 3,000 declarations', STEPS, program(`${lines(3000, (n) => `int v${n}[1];`)} again: goto again;`)),
  limit(
    'endless casts in a deep hierarchy',
    STEPS,
    program('B200 b; for (B0* p = &b; ; ) p = dynamic_cast<B100*>(p);', chain(200, 'virtual ~B0() {}')),
  ),
  limit(
    'endless 64-bit arithmetic',
    STEPS,
    program('for (unsigned long long x = 1; ; x ^= x >> 7) x = x * 6364136223846793005 + 1;'),
  ),
  limit(
    'endless formatting',
    STEPS,
    program('char text[999]; for (;;) sprintf(text, "%f %e", 1e300, 1e-300);', '#include <cstdio>'),
  ),
  limit('endless string streams', STEPS, program('for (;;) std::ostringstream() << 1.5;', '#include <sstream>')),
  limit(
    'ever more setjmp buffers',
    STEPS,
    program(
      'for (int i = 0; ; i = (i + 1) % 100000) setjmp(places[i]);',
      '#include <csetjmp>\njmp_buf places[100000];',
    ),
  ),
  limit(
    'endless throws through 10,000 library frames',
    STEPS,
    program(
      'std::function<void()> f = [] { throw 1; }; for (int i = 0; i < 3000; i++) f = std::bind(std::move(f)); for (;;) try { f(); } catch (int) {}',
      '#include <functional>',
    ),
  ),
  overflow('endless recursion', program('main();')),
  overflow(
    'recursion with destructors and handlers',
    program('f();', `${COUNTED} void f() { C c; try { f(); } catch (...) { throw; } }`),
  ),
  overflow('recursion inside handlers', program('f();', 'void f() { try { throw 1; } catch (int) { f(); } }')),
  overflow('recursion while unwinding', program('S s;', 'struct S { ~S() { try { S s; throw 1; } catch (int) {} } };')),
  overflow(
    'a new handler that allocates',
    program('std::set_new_handler(more); more();', '#include <new>\nvoid more() { new char[9000000000]; }'),
  ),
  overflow('a huge local array', program('int a[100000000] = {1}; return a[1];')),
  runs(
    'a throw through 50,000 frames',
    program('try { f(50000); } catch (int) {}', `${COUNTED} void f(int n) { C c; if (n) f(n - 1); else throw 1; }`),
  ),
];

const TEXT: Runaway[] = [
  limit('a source over 1 MB', '1 MB', program('', `//${'x'.repeat(2 ** 20)}`)),
  limit('50,000 parentheses', '256', program(`return ${nest('(', '0', ')')};`)),
  limit('50,000 braces', '256', program(nest('{', '', '}'))),
  limit('50,000 subscripts', '256', program(`int a[1]; ${nest('a[', '0', ']')};`)),
  limit('50,000 template brackets', '256', program(`${nest('A<', 'int', '>')} a;`, 'template <class> struct A {};')),
  limit('a sum of 50,000 terms', 'limit', program(`int a = 0; return a${' + a'.repeat(50_000)};`)),
  limit(
    'doubling macros',
    'tokens',
    program('M40', `#define M0 ;\n${lines(40, (n) => `#define M${n} M${n - 1} M${n - 1}`)}`),
  ),
  limit('doubling macro arguments', 'tokens', program(nest('TWICE(', ';', ')', 40), '#define TWICE(x) x x')),
  limit(
    'doubling by pasting',
    'limit',
    program(`int ${nest('TWICE(', 'x', ')', 40)};`, '#define GLUE(x) x##x\n#define TWICE(x) GLUE(x)'),
  ),
  limit(
    'doubling by quoting',
    'limit',
    program(`${nest('TEXT(', '"x"', ')', 40)};`, '#define QUOTE(x) #x\n#define TEXT(x) QUOTE(x)'),
  ),
  limit('macros 300 deep', '256', program('M300', `#define M0\n${lines(300, (n) => `#define M${n} M${n - 1}`)}`)),
  runs('a sum of 1,000 terms', program(`int a = 1, sum = a${' + a'.repeat(999)}; return sum - 1000;`)),
  runs('1,000 insertions in a row', program(`std::cout${' << 1'.repeat(1000)};`, '#include <iostream>')),
  runs(
    'a sum of 1,000 objects',
    program(
      `C c = C()${' + C()'.repeat(999)}; return made - 1;`,
      'int made; struct C { C() { made++; } ~C() { made--; } C operator+(C) { return C(); } };',
    ),
  ),
  runs('1,000 else ifs', program(`int a = 0; ${'if (a) a++; else '.repeat(1000)};`)),
  runs('1,000 else ifs that declare', program(`int a = 0; ${'if (int b = a) a += b; else '.repeat(1000)};`)),
  runs('1,000 alternatives', program(`int a = 0; return ${'a || a ? a : '.repeat(999)}a;`)),
  runs('120 nested try blocks', program(nest('try { C c; ', '', '} catch (int) {}', 120), COUNTED)),
  runs('20,000 locals', program(lines(20_000, (n) => `int v${n} = ${n};`))),
  runs(
    '10,000 locals with destructors',
    program(
      lines(10_000, (n) => `C v${n}; if (made < 0) return 1;`),
      COUNTED,
    ),
  ),
  runs('20,000 cases', program(`switch (made) { ${lines(20_000, (n) => `case ${n}: break;`)} }`, 'int made;')),
  runs(
    '20,000 warnings',
    program(
      '',
      lines(20_000, (n) => `int f${n}() {}`),
    ),
  ),
  runs('10,000 members', program('S a = {}, b = a;', `struct S { ${lines(10_000, (n) => `int m${n};`)} };`)),
  limit('20,000 overloads', 'overloads', program('', overloads(20_000))),
  limit(
    '20,000 calls among 1,000 overloads',
    'overload resolution',
    program('f((S1*)0);'.repeat(20_000), overloads(1000)),
  ),
  runs('a list of 200,000 numbers', program('return a[7] - 1;', `int a[] = {${'1,'.repeat(200_000)}};`)),
  limit(
    'default arguments that double',
    'expressions',
    program('f40();', `int f0();${lines(40, (n) => `int f${n}(int = f${n - 1}() + f${n - 1}());`)}`),
  ),
  limit(
    'member initialisers that double',
    'expressions',
    program(
      'S40 s{};',
      `struct S0 { int n; };${lines(40, (n) => `struct S${n} { int n = S${n - 1}{}.n + S${n - 1}{}.n; };`)}`,
    ),
  ),
  runs(
    '1,000 namespaces that use each other',
    program(
      '',
      `namespace N0 { int x; }${lines(1000, (n) => `namespace N${n} { using namespace N${n - 1}; int y${n} = x; }`)}`,
    ),
  ),
  error('20,000 errors', 'not declared', program(lines(20_000, (n) => `int v${n} = w${n};`))),
];

const TEMPLATES: Runaway[] = [
  limit(
    'a class that derives from its successor',
    '256',
    program('A<0> a;', 'template <int N> struct A : A<N + 1> {};'),
  ),
  limit('a function that calls its successor', '256', program('f<0>();', 'template <int N> void f() { f<N + 1>(); }')),
  limit(
    'functions that branch',
    'limit',
    program('f<int>();', `${PAIR} template <class T> void f() { f<P<T, int>>(); f<P<T, char>>(); }`),
  ),
  limit(
    'classes that branch',
    'template instances',
    program(
      'return A<40, int>::n;',
      `${PAIR} template <int N, class T> struct A { static const int n = A<N - 1, P<T, int>>::n + A<N - 1, P<T, char>>::n; }; template <class T> struct A<0, T> { static const int n = 0; };`,
    ),
  ),
  limit('a type that doubles', 'limit', program('A<int> a;', `${PAIR} template <class T> struct A : A<P<T, T>> {};`)),
  limit(
    'an argument type that doubles',
    'limit',
    program('f(1);', `${PAIR} template <class T> void f(T) { f(P<T, T>()); }`),
  ),
  limit(
    'a function type that doubles',
    'limit',
    program('A<int> a;', 'template <class T> struct A : A<T (*)(T, T)> {};'),
  ),
  limit('a pack that doubles', 'limit', program('A<int> a;', 'template <class... T> struct A : A<T..., T...> {};')),
  limit('arguments that double', 'limit', program('f(1);', 'template <class... T> void f(T... t) { f(t..., t...); }')),
  limit(
    'a result type that needs its successor',
    'limit',
    program('f(1);', 'template <class T> auto f(T t) { return f(&t); }'),
  ),
  limit(
    'an index sequence of a million',
    'limit',
    program('std::make_index_sequence<1000000> s;', '#include <utility>'),
  ),
  limit(
    'an arrow that never arrives',
    'limit',
    program('A<0>()->x;', 'template <int N> struct A { A<N + 1> operator->(); };'),
  ),
  error('an error that names a doubled type', 'convert', program('int i = T60();', doublingTypes)),
  runs(
    'a doubled type that is thrown and named',
    program(
      'T60 t; try { throw t; } catch (T60&) {} return !*typeid(t).name();',
      `#include <typeinfo>\n${doublingTypes}`,
    ),
  ),
  limit('an endless constexpr loop', 'limit', program('constexpr int n = f();', 'constexpr int f() { for (;;); }')),
  limit(
    'endless constexpr recursion',
    'limit',
    program('constexpr int n = f(0);', 'constexpr int f(int n) { return f(n + 1); }'),
  ),
  limit(
    'constexpr recursion that branches',
    'limit',
    program(
      'constexpr long n = f(60, 0);',
      'constexpr long f(int n, long path) { return n ? f(n - 1, 2 * path) + f(n - 1, 2 * path + 1) : 0; }',
    ),
  ),
  limit(
    'a huge constexpr array',
    'limit',
    program(
      'constexpr int n = f();',
      'constexpr int f() { int a[1000000000] = {}; for (int& i : a) i = 1; return a[5]; }',
    ),
  ),
  runs(
    'many costly constants',
    program(
      '',
      `constexpr int f(int n) { while (n) {} return n; }\n${lines(500, (n) => `int g${n}() { const int n = f(${n}); return n; }`)}`,
    ),
  ),
  runs(
    'a pack of 1,000',
    program(`return f(${listOf(1000, () => '0')});`, 'template <class... T> int f(T... t) { return (t + ...); }'),
  ),
];

const CLASSES: Runaway[] = [
  limit('a huge global array of objects', STEPS, program('', `${COUNTED} C a[100000000];`)),
  limit('a huge array of empty destructors', STEPS, program('delete[] new S[2000000000];', 'struct S { ~S() {} };')),
  limit('a huge array with a short list', STEPS, program('new C[100000000]{C(), C()};', COUNTED)),
  limit(
    'a huge array member',
    STEPS,
    program('static S a = {}; static S b = a;', `${COUNTED} struct S { C c[10000][10000]; };`),
  ),
  runs(
    'implicit members over a huge array',
    program('', `${COUNTED} struct S { C c[100000000]; }; void f(S& a) { S b = a; a = b; }`),
  ),
  runs(
    'a huge array of aggregates',
    program('return a[999999].n;', 'struct S { int n; char c[50]; }; S a[1000000] = {{1}};'),
  ),
  limit(
    'a huge array with member initialisers',
    STEPS,
    program('return a[5].n;', 'struct S { int n = 1; }; S a[100000000] = {};'),
  ),
  limit('members that double', 'limit', program('M40 m = {};', doubling(40, 'char c;'))),
  runs(
    'members that double 14 times',
    program('M14 a = {}, b = a; a = b; delete new M14();', doubling(14, 'int n; ~M0() {}')),
  ),
  runs(
    'a chain of 250 bases',
    program(
      'B250 b; try { throw b; } catch (B0& root) { return root.f(); }',
      chain(250, 'virtual int f() { return 0; }'),
    ),
  ),
  limit(
    'a chain of 10,000 bases',
    'limit',
    program('B10000 b; return b.f();', chain(10_000, 'virtual int f() { return 0; }')),
  ),
  runs(
    '1,000 direct bases',
    program(
      'S s; try { throw s; } catch (B1000&) {}',
      `${lines(1000, (n) => `struct B${n} { virtual ~B${n}() {} };`)}\nstruct S : ${listOf(1000, (n) => `B${n}`)} {};`,
    ),
  ),
  runs(
    '10 virtual diamonds',
    program(
      'D10 d; D0& root = d; try { throw d; } catch (D0&) {} return !dynamic_cast<L9*>(&root) + d.f();',
      diamonds(10, 'virtual', 'virtual int f() { return 0; }'),
    ),
  ),
  limit('30 virtual diamonds', 'paths', program('D30 d;', diamonds(30, 'virtual', 'int value;'))),
  runs(
    '9 plain diamonds',
    program('D9 d; try { throw &d; } catch (D0*) { return 1; } catch (L9*) {}', diamonds(9, '', 'virtual ~D0() {}')),
  ),
  limit(
    '30 plain diamonds',
    'limit',
    program('static D30 d; try { throw &d; } catch (D0*) {}', diamonds(30, '', 'virtual ~D0() {}')),
  ),
];

export const RUNAWAYS: Runaway[] = [...RUNNING, ...TEXT, ...TEMPLATES, ...CLASSES];
