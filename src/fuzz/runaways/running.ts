// Programs that compile at once and then do not stop.
import { chain, COUNTED, ending, limit, lines, program, type Runaway, runs, STEPS } from './builders';

const overflow = (name: string, source: string): Runaway => ending('segfault')(name, 'stack', source);

const HUGE_TEXT = 'char* p = new char[1000000000](); memset(p, 1, 999999999);';

export const RUNNING: Runaway[] = [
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
  limit('a string that doubles', 'limit', program('std::string s = "xy"; for (;;) s += s;', '#include <string>')),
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
  limit(
    'endless writes all over 20 MB',
    STEPS,
    program('for (unsigned x = 1; ; x = x * 1664525 + 1) cells[x % 20000000] = 1;', 'char cells[20000000];'),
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
