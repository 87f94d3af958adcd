// Sources that are very long or very deep.
import { COUNTED, error, limit, lines, program, type Runaway, runs } from './builders';

const nest = (open: string, core: string, close: string, count = 50_000): string =>
  open.repeat(count) + core + close.repeat(count);

const overloads = (count: number): string => lines(count, (n) => `struct S${n}; void f(S${n}*) {}`);

export const TEXT: Runaway[] = [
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
