// Templates and constants that do not stop.
import { error, limit, lines, listOf, PAIR, program, type Runaway, runs } from './builders';

const doublingTypes = `${PAIR} typedef int T0;\n${lines(60, (n) => `typedef P<T${n - 1}, T${n - 1}> T${n};`)}`;

export const TEMPLATES: Runaway[] = [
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
