import { describe, expect, test } from 'vitest';
import { lastDeclaration, lastStatement, parse } from '../testing/fixtures';
import oddities from '../testing/oddities.cpp?raw';

const CONTEXT = `
  struct T { template <int> int get(); int size; }; int a, b; T t;
  template <class> struct Box { typedef int type; static int value; };
  template <int> int f(int);`;

test('a file of oddities parses without a problem', () => {
  expect(parse(oddities).problems).toEqual([]);
});

describe('a statement', () => {
  test.each([
    ['T(x);', '(declare [(x type:T)])'],
    ['T(a).size;', '(member size (call T [a]))'],
    ['T(a), b + 1;', '((call T [a]) , (b + 1))'],
    ['T();', '(call T)'],
    ['T{};', '(construct type:T (braced))'],
    ['T * p;', '(declare [(p (pointer type:T))])'],
    ['a * b;', '(a * b)'],
    ['int T; T * a;', '(T * a)'],
    ['T x();', '(declare [(x (function type:T))])'],
    ['T x(T());', '(declare [(x (function type:T [((function type:T))]))])'],
    ['T x(int(a));', '(declare [(x (function type:T [(a int)]))])'],
    ['T x(int(a), b);', '(declare [(x type:T (parenthesized [(construct int (parenthesized [a])) b]))])'],
    ['T x((T()));', '(declare [(x type:T (parenthesized [(parenthesized (call T))]))])'],
    ['Box<int>::type * p;', '(declare [(p (pointer type:Box<int>::type))])'],
    ['Box<int>::value * a;', '(Box<int>::value * a)'],
    ['(T) - a;', '(cast c type:T (unary - a))'],
    ['(a) - b;', '((parenthesized a) - b)'],
    ['(T()) - a;', '((parenthesized (call T)) - a)'],
    ['sizeof(T) * a;', '((sizeof type:T) * a)'],
    ['sizeof(a)[b];', '(sizeof (subscript (parenthesized a) b))'],
    ['a < b > (1);', '((a < b) > (parenthesized 1))'],
    ['f<1>(a);', '(call f<1> [a])'],
    ['t.get<1>();', '(call (member get<1> t))'],
    ['t.size < 1 || a > (b);', '(((member size t) < 1) || (a > (parenthesized b)))'],
    ['Box<Box<T()>> x;', '(declare [(x type:Box<type:Box<(function type:T)>>)])'],
    ['f<int(1)>(a >> b);', '(call f<(construct int (parenthesized [1]))> [(a >> b)])'],
    ['a = b ? a : b = 1;', '(a = (conditional b a (b = 1)))'],
    ['a - b - 1 * 2 << 3;', '(((a - b) - (1 * 2)) << 3)'],
    [
      'T x(T([] {}));',
      '(declare [(x type:T (parenthesized [(call T [(lambda (function (auto) isConst) (block))])]))])',
    ],
    ['new T*[a][2];', '(new (array (array (pointer type:T) 2) a))'],
    ['new (a) (T)(b);', '(new [a] type:T (parenthesized [b]))'],
    ['if (T(x) = t) ;', '(if (declare [(x type:T (copy t))]) (empty))'],
    ['if (T(a)) ;', '(if (call T [a]) (empty))'],
    ['if (a) if (b) ; else a;', '(if a (if b (empty) a))'],
  ])('%s', (statement, tree) => expect(lastStatement(CONTEXT, statement)).toBe(tree));
});

describe('an undeclared name is read as its use suggests', () => {
  test.each([
    ['Foo x;', '(declare [(x type:Foo)])'],
    ['Foo* x = 0;', '(declare [(x (pointer type:Foo) (copy 0))])'],
    ['std::vector<int> v(a);', '(declare [(v type:std::vector<int> (parenthesized [a]))])'],
    ['map<string, Foo*>::iterator i;', '(declare [(i type:map<string, (pointer type:Foo)>::iterator)])'],
    ['(Foo)a;', '(cast c type:Foo a)'],
    ['foo * a;', '(foo * a)'],
    ['if (foo && bar) ;', '(if (foo && bar) (empty))'],
    ['foo < a;', '(foo < a)'],
    ['cout << a;', '(cout << a)'],
  ])('%s', (statement, tree) => expect(lastStatement(CONTEXT, statement)).toBe(tree));
});

describe('in a template', () => {
  test.each([
    ['U::x * a;', '(U::x * a)'],
    ['Box<U>::type * a;', '(Box<type:U>::type * a)'],
    ['typename U::x * a;', '(declare [(a (pointer type:U::x))])'],
    ['U::x < a > (b);', '((U::x < a) > (parenthesized b))'],
    ['U::template x<a>(b);', '(call U::x<a> [b])'],
    ['new (U::place) T;', '(new [U::place] type:T)'],
    ['int x(U::y);', '(declare [(x int (parenthesized [U::y]))])'],
    ['(Us::value && ...);', '(fold && Us::value)'],
    ['(sizeof...(Us) + 1);', '(parenthesized ((sizeof-pack Us) + 1))'],
    ['void g(Us...);', '(declare [(g (function void [(type:Us isPack)]))])'],
    ['void g(U...);', '(declare [(g (function void [(type:U)] isVariadic))])'],
  ])('%s', (statement, tree) => {
    expect(lastStatement(`${CONTEXT} template <class U, class... Us>`, statement)).toBe(tree);
  });
});

describe('a declarator', () => {
  test.each([
    ['int *x[2];', '(array (pointer int) 2)'],
    ['int (*x)[2];', '(pointer (array int 2))'],
    ['int x[1][2];', '(array (array int 2) 1)'],
    ['char const* const x;', '(qualified (pointer (qualified char isConst)) isConst)'],
    ['void (*x(int))(char);', '(function (pointer (function void [(char)])) [(int)])'],
    ['int (T::*x)() const;', '(member-pointer T (function int isConst))'],
    ['auto x() -> int (*)[2];', '(function (pointer (array int 2)) hasTrailingResult)'],
    ['long unsigned long int x;', 'unsigned long long'],
    ['void x(int (T));', '(function void [((function int [(type:T)]))])'],
    ['void x(int (y));', '(function void [(y int)])'],
  ])('%s', (source, type) => expect(lastDeclaration(`struct T; ${source}`)).toBe(`(declare [(x ${type})])`));
});

describe('scopes', () => {
  test.each([
    ['a later member', 'struct S { void f() { X * a; } typedef int X; };', true],
    ['a later member that hides a type', 'struct X; struct S { void f() { X * a; } int X; };', false],
    ['a base', 'struct B { struct X; }; struct S : B { void f() { X * a; } };', true],
    [
      'a dependent base',
      'int X; template <class> struct B { struct X; }; template <class T> struct S : B<T> { void f() { X * a; } };',
      false,
    ],
    ['the class of a definition outside it', 'struct S { struct X; void f(); }; void S::f() { X * a; }', true],
    ['a directive', 'namespace n { struct X; } using namespace n; void f() { X * a; }', true],
    ['a parameter, over a directive', 'namespace n { struct X; } void f(int X) { using namespace n; X * a; }', false],
    ['a using-declaration', 'namespace n { struct X; } void f() { using n::X; X * a; }', true],
    ['a function that hides a class', 'int X(); struct X; void f() { X * a; }', false],
    ['an anonymous union', 'struct X; void f() { union { int X; }; X * a; }', false],
    ['an enumerator', 'struct X; void f() { enum { X }; X * a; }', false],
    ['a block that has ended', 'struct X; void f() { { int X; } X * a; }', true],
  ])('%s', (_, source, isDeclaration) => {
    expect(lastDeclaration(`int a; ${source}`)).toContain(isDeclaration ? '(a (pointer type:X))' : '(X * a)');
  });
});
