// Huge objects and hierarchies.
import { chain, COUNTED, limit, lines, listOf, program, type Runaway, runs, STEPS } from './builders';

const diamonds = (count: number, how: string, root: string): string =>
  `struct D0 { ${root} };\n` +
  lines(
    count,
    (n) => `struct L${n} : ${how} D${n - 1} {}; struct R${n} : ${how} D${n - 1} {}; struct D${n} : L${n}, R${n} {};`,
  );

const doubling = (count: number, root: string): string =>
  `struct M0 { ${root} };\n${lines(count, (n) => `struct M${n} { M${n - 1} a, b; };`)}`;

export const CLASSES: Runaway[] = [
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
