// What a program can observe on the six compilers that cannot be run. The expected values come from the sources in
// docs/compilers.md, and are written out here so that they do not depend on the profiles.
import { describe, expect, test } from 'vitest';
import { type CompilerId, runProgram, type RunRequest, type RunResult } from '..';

type Expected = string | RegExp | Partial<RunResult>;

const HEADERS = ['cstdio', 'cstdlib', 'exception', 'iostream', 'new', 'stdexcept', 'string', 'typeinfo', 'vector'];
const PRELUDE = `${HEADERS.map((name) => `#include <${name}>\n`).join('')}using namespace std;
struct Noisy { const char* name; Noisy(const char* n) : name(n) {} ~Noisy() { printf("~%s\\n", name); } };
`;
const REJECTED = { outcome: 'compile-error' } as const;
const ABORTED = { outcome: 'abort' } as const;

/** A key of `expected` lists compilers. A text or a pattern is what a run that ends normally prints. */
function fact(title: string, source: string, expected: Record<string, Expected>, settings: Partial<RunRequest> = {}) {
  const cases = Object.entries(expected).flatMap(([ids, value]) =>
    ids.split(' ').map((id) => [id as CompilerId, value] as const),
  );
  test.each(cases)(`${title}: %s`, (compiler, value) => {
    const result = runProgram({ source: PRELUDE + source, compiler, ...settings });
    const cause = result.diagnostics.find(({ severity }) => severity === 'error')?.message ?? result.ending?.cause;
    const wanted =
      typeof value === 'string'
        ? { outcome: 'exit', stdout: value }
        : value instanceof RegExp
          ? { outcome: 'exit', stdout: expect.stringMatching(value) }
          : value;
    expect(result, cause).toMatchObject(wanted);
  });
}

const main = (body: string) => `int main() { ${body} return 0; }`;
const whatOf = (body: string) => main(`try { ${body}; } catch (exception& e) { printf("%s", e.what()); }`);
const ending = (fields: object) => ({ ending: expect.objectContaining(fields) });

describe('sizes', () => {
  fact(
    'built-in types and classes',
    `struct Mixed { char c; double d; }; struct Virtual { virtual void f() {} int i; };
     ${main('cout << sizeof(long) << " " << sizeof(void*) << " " << sizeof(long double) << " " << sizeof(wchar_t) << " " << sizeof(Mixed) << " " << sizeof(Virtual);')}`,
    { gcc4: '4 4 12 4 12 8', 'vs2013 vc6': '4 4 8 2 16 8', vs2022: '4 8 8 2 16 16', bcc: '4 4 10 2 16 8' },
  );
  const cookie = (members: string) =>
    `struct T { ${members} static void* operator new[](size_t n) { printf("%d", int(n)); return malloc(n); } }; T* kept; ${main('kept = new T[5];')}`;
  fact('cookie before ints', cookie('int i; ~T() {}'), { 'gcc4 vs2013 vc6 bcc': '24', vs2022: '28' });
  fact('cookie before doubles', cookie('double d; ~T() {}'), { 'gcc4 bcc': '44', 'vs2013 vs2022': '48' });
  fact('no cookie without a destructor', cookie('int i;'), { 'gcc4 vs2013 vs2022 vc6 bcc': '20' });
  fact('cookie for a sized delete', cookie('int i; static void operator delete[](void* p, size_t) { free(p); }'), {
    gcc4: '24',
    'vs2013 vs2022': '20',
  });
});

describe('printing and order', () => {
  fact('pointers', main('int i; cout << (void*)0 << " " << &i;'), {
    gcc4: /^0 0x[\da-f]+$/,
    'vs2013 vc6 bcc': /^0{8} [\dA-F]{8}$/,
    vs2022: /^0{16} [\dA-F]{16}$/,
  });
  fact('nullptr', main('cout << nullptr;'), { vs2022: 'nullptr' }, { std: 'c++17' });
  fact('a function', `void f() {} ${main('cout << f;')}`, {
    gcc4: '1',
    'vs2013 vc6 bcc': /^[\dA-F]{8}$/,
    vs2022: /^[\dA-F]{16}$/,
  });
  const say = 'int say(const char* s) { printf("%s", s); return 0; }';
  fact('arguments', `${say} void f(int, int) {} ${main('f(say("a"), say("b"));')}`, {
    'gcc4 vs2013 vs2022 vc6 bcc': 'ba',
  });
  const chain = `${say} ${main('cout << say("f") << say("g");')}`;
  fact('a chain of <<', chain, { 'gcc4 vs2013 vs2022 vc6 bcc': 'gf00' });
  fact('a chain of << in C++17', chain, { vs2022: 'f0g0' }, { std: 'c++17' });
  fact('by-value parameters', `void f(Noisy, Noisy) {} ${main('f("a", "b"), puts("after");')}`, {
    gcc4: 'after\n~a\n~b\n',
    'vs2013 vs2022 vc6 bcc': '~a\n~b\nafter\n',
  });
  fact('type names', `class Base {}; ${main('cout << typeid(Base).name() << "|" << typeid(out_of_range).name();')}`, {
    gcc4: '4Base|St12out_of_range',
    'vs2013 vs2022 vc6': 'class Base|class std::out_of_range',
    bcc: 'Base|std::out_of_range',
  });
  fact('pointer type names', `struct Base {}; ${main('cout << typeid(const Base*).name();')}`, {
    gcc4: 'PK4Base',
    'vs2013 vc6': 'struct Base const *',
    vs2022: 'struct Base const * __ptr64',
  });
  fact('the name of string', main('cout << typeid(string).name();'), {
    gcc4: 'Ss',
    bcc: 'std::basic_string<char,std::char_traits<char>,std::allocator<char> >',
  });
});

describe('what()', () => {
  const MICROSOFT = 'vs2013 vs2022 vc6';
  fact('exception', whatOf('throw exception()'), {
    gcc4: 'std::exception',
    [MICROSOFT]: 'Unknown exception',
    bcc: 'no named exception thrown',
  });
  fact('bad_alloc', whatOf('throw bad_alloc()'), {
    gcc4: 'std::bad_alloc',
    [MICROSOFT]: 'bad allocation',
    bcc: 'bad alloc exception thrown',
  });
  fact('bad_array_new_length', whatOf('throw bad_array_new_length()'), {
    'gcc4 vc6 bcc': REJECTED,
    'vs2013 vs2022': 'bad array new length',
  });
  fact('bad_exception', whatOf('throw bad_exception()'), {
    gcc4: 'std::bad_exception',
    [MICROSOFT]: 'bad exception',
    bcc: 'bad exception thrown',
  });
  const classes = 'struct B { virtual ~B() {} }; struct D : B {};';
  fact('a failed cast', classes + whatOf('B b; (void)dynamic_cast<D&>(b)'), {
    gcc4: 'std::bad_cast',
    [MICROSOFT]: 'Bad dynamic_cast!',
    bcc: ABORTED,
  });
  fact('bad_cast', whatOf('throw bad_cast()'), { gcc4: 'std::bad_cast', [MICROSOFT]: 'bad cast', bcc: ABORTED });
  fact('typeid of null', classes + whatOf('B* p = 0; typeid(*p).name()'), {
    gcc4: 'std::bad_typeid',
    'vs2013 vc6': 'Attempted a typeid of NULL pointer!',
    vs2022: 'Attempted a typeid of nullptr pointer!',
    bcc: ABORTED,
  });
  fact('bad_typeid', whatOf('throw bad_typeid()'), {
    gcc4: 'std::bad_typeid',
    [MICROSOFT]: 'bad typeid',
    bcc: ABORTED,
  });
  fact('vector::at', whatOf('vector<int> v(3); v.at(5)'), {
    gcc4: 'vector::_M_range_check',
    'vs2013 vc6': 'invalid vector<T> subscript',
    vs2022: 'invalid vector subscript',
    bcc: 'index out of range in function: vector:: at(size_t) \n index: 5 is greater than max_index: 3 ',
  });
  fact('string::at', whatOf('string s("abc"); s.at(5)'), {
    gcc4: 'basic_string::at',
    [MICROSOFT]: 'invalid string position',
    bcc: 'position beyond end of string in function: basic_string::at(size_t) \n index: 5 is greater than max_index: 3',
  });
  fact('string::substr', whatOf('string s("abc"); s.substr(5)'), {
    gcc4: 'basic_string::substr',
    [MICROSOFT]: 'invalid string position',
    bcc: 'position beyond end of string in function: basic_string::substr(size_t,size_t) const \n index: 5 is greater than max_index: 3',
  });
  fact('vector::reserve', whatOf('vector<int> v; v.reserve(size_t(-1))'), {
    gcc4: 'vector::reserve',
    vs2013: 'vector<T> too long',
    vs2022: 'vector too long',
    bcc: /^invalid string size parameter in function: vector::reserve\(size_t\) \n size: 4294967295 is greater than maximum size: \d+$/,
  });
  fact('a string too long', whatOf('string s; s.reserve(size_t(-1))'), {
    gcc4: 'basic_string::_S_create',
    [MICROSOFT]: 'string too long',
  });
  fact('stoi of no number', whatOf('stoi("x")'), {
    'vs2013 vs2022': 'invalid stoi argument',
    'gcc4 vc6 bcc': REJECTED,
  });
  fact('stoi of too much', whatOf('stoi("99999999999")'), { 'vs2013 vs2022': 'stoi argument out of range' });
  fact('an empty function', `#include <functional>\n${whatOf('function<void()> f; f()')}`, {
    'vs2013 vs2022': 'bad function call',
  });
  fact(
    'an empty optional',
    `#include <optional>\n${whatOf('optional<int> o; o.value()')}`,
    { vs2022: 'Bad optional access' },
    { std: 'c++17' },
  );
  fact('exception with a text', whatOf('throw exception("text")'), { [MICROSOFT]: 'text', 'gcc4 bcc': REJECTED });
  fact('bad_alloc with a text', whatOf('throw bad_alloc("text")'), { vc6: 'text', 'gcc4 vs2022': REJECTED });
});

describe('terminate and abort', () => {
  fact('an uncaught exception', main('Noisy n("n"); throw runtime_error("why");'), {
    gcc4: {
      stdout: '',
      stderr: "terminate called after throwing an instance of 'std::runtime_error'\n  what():  why\n",
      ...ending({ status: 134, shellLine: 'Aborted (core dumped)' }),
    },
    vs2013: {
      stdout: '',
      stderr: '',
      dialog: expect.stringContaining('R6010\n- abort() has been called'),
      ...ending({ status: 3 }),
    },
    vs2022: {
      stdout: '',
      stderr: '',
      dialog: expect.stringMatching(/^Debug Error!\n\nProgram: .*\n\nabort\(\) has been called\n\n\(Press Retry/),
      ...ending({ status: 3 }),
    },
    vc6: { stdout: '', stderr: expect.stringContaining('abnormal program termination'), ...ending({ status: 3 }) },
    bcc: { stdout: '~n\n', stderr: '\nAbnormal program termination\n', ...ending({ status: 3 }) },
  });
  fact("abort's box", main('abort();'), {
    vs2022: ending({
      dialog: expect.objectContaining({
        title: 'Microsoft Visual C++ Runtime Library',
        buttons: ['Abort', 'Retry', 'Ignore'],
      }),
    }),
  });
  fact('terminate without an exception', main('terminate();'), {
    gcc4: { stderr: 'terminate called without an active exception\n' },
  });
  const identify = (setter: string) => `void h() { abort(); }
    ${main(`void (*old)() = ${setter}(h); printf(!old ? "null" : old == abort ? "abort" : old == terminate ? "terminate" : old == unexpected ? "unexpected" : "other");`)}`;
  fact('the first terminate handler', identify('set_terminate'), {
    gcc4: 'other',
    'vs2013 vs2022': 'abort',
    vc6: 'null',
    bcc: 'terminate',
  });
  fact('the first unexpected handler', identify('set_unexpected'), { 'gcc4 vs2013': 'terminate', bcc: 'unexpected' });
  fact(
    'a null terminate handler',
    `void h() { puts("h"); exit(0); } ${main('set_terminate(h); set_terminate(0); terminate();')}`,
    { bcc: 'h\n' },
  );
  for (const [title, end] of [
    ['returns', ''],
    ['throws', 'throw 2;'],
  ]) {
    fact(`a terminate handler that ${title}`, `void h() { puts("h"); ${end} } ${main('set_terminate(h); throw 1;')}`, {
      'gcc4 vs2013 vs2022 vc6 bcc': { ...ABORTED, stdout: 'h\n' },
    });
  }
  fact(
    'uncaught_exception',
    `struct S { ~S() { printf("%d", int(uncaught_exception())); } }; ${main('try { S s; throw 1; } catch (int) {}')}`,
    { 'gcc4 vs2013 vs2022 bcc': '1', vc6: '0' },
  );
  fact('std::set_terminate', `void h() { abort(); } ${main('std::set_terminate(h);')}`, {
    'gcc4 vs2013 bcc': '',
    vc6: REJECTED,
  });
});

describe('hardware faults', () => {
  const WINDOWS = 'vs2013 vs2022 vc6 bcc';
  const faults = [
    ['a null write', 'int* p = 0; *p = 1;', 'segfault', 139, -1073741819],
    ['dividing by zero', 'int zero = 0; printf("%d", 1 / zero);', 'fpe', 136, -1073741676],
    ['a stack overflow', 'deep(0);', 'segfault', 139, -1073741571],
  ] as const;
  const deep = 'int deep(int n) { char pad[4000]; pad[0] = 1; return deep(n + 1) + pad[0]; }';
  for (const [title, code, outcome, onLinux, onWindows] of faults) {
    fact(title, deep + main(code), {
      gcc4: ending({ outcome, status: onLinux }),
      [WINDOWS]: ending({ outcome, status: onWindows }),
    });
    fact(`${title} inside try`, deep + main(`try { ${code} } catch (...) { printf("caught"); }`), {
      vc6: 'caught',
      'gcc4 vs2013 vs2022': { outcome },
    });
  }
  fact(
    '2 MB of stack',
    `int deep(int n) { char pad[20000]; pad[0] = 0; return n ? deep(n - 1) + pad[0] : 0; } ${main('deep(100);')}`,
    { gcc4: '', [WINDOWS]: { outcome: 'segfault' } },
  );
});

describe('specifications and the language level', () => {
  const violation = (handler: string, specification = 'throw(int)') => `void h() { puts("h"); ${handler} }
    void f() ${specification} { Noisy n("n"); throw 'c'; }
    ${main('set_unexpected(h); try { f(); } catch (int) { puts("int"); } catch (char) { puts("char"); } catch (double) { puts("double"); }')}`;
  fact('a handler that throws what is allowed', violation('throw 1;'), {
    'gcc4 bcc': '~n\nh\nint\n',
    'vs2013 vs2022 vc6': '~n\nchar\n',
  });
  fact('a handler that throws something else', violation('throw 1.0;'), { gcc4: ABORTED, bcc: '~n\nh\ndouble\n' });
  fact('bad_exception in the list', violation('throw 1.0;', 'throw(bad_exception)'), { bcc: '~n\nh\ndouble\n' });
  fact('a handler that returns', violation(''), { 'gcc4 bcc': { ...ABORTED, stdout: '~n\nh\n' } });
  const through = (specification: string) =>
    `void f() ${specification} { throw 'c'; } ${main('try { f(); } catch (char) { puts("char"); }')}`;
  const warned = {
    stdout: 'char\n',
    diagnostics: expect.arrayContaining([expect.objectContaining({ severity: 'warning' })]),
  };
  fact('an ignored specification is warned of', through('throw(int)'), { 'vs2013 vs2022 vc6': warned });
  fact('throw(int) in C++17', through('throw(int)'), { vs2022: warned }, { std: 'c++17' });
  fact('set_unexpected in C++17', main('std::set_unexpected(0);'), { vs2022: REJECTED }, { std: 'c++17' });
  fact('throw()', through('throw()'), { 'vs2013 vs2022 vc6': warned, 'gcc4 bcc': ABORTED });
  fact('throw() in C++17', through('throw()'), { vs2022: ABORTED }, { std: 'c++17' });
  fact('noexcept', `void g() { Noisy n("n"); throw 1; } void f() noexcept { g(); } ${main('f();')}`, {
    vs2013: REJECTED,
    vs2022: { ...ABORTED, stdout: '' },
  });
  fact(
    'a destructor that throws',
    `struct S { ~S() { throw 1; } }; ${main('try { S s; } catch (int) { printf("caught"); }')}`,
    { 'gcc4 vs2013 vc6 bcc': 'caught', vs2022: ABORTED },
  );
  for (const code of [
    'constexpr int x = 1;',
    'struct A { A(int); }; struct B : A { using A::A; }; B* b = new B(1);',
    'struct A { void f() &; };',
    '[[noreturn]] void f();',
    'int operator"" _k(unsigned long long);',
    'inline namespace v1 {}',
    'auto f = [](auto x) { return x; };',
    'auto f() { return 1; }',
    'int x = 0b1;',
  ]) {
    fact(code, code.replace('A(int);', 'A(int) {}') + main(''), { vs2013: REJECTED, vs2022: '' });
  }
  const tracked = 'struct T { T() {} T(const T&) { printf("copy"); } T(T&&) { printf("move"); } };';
  fact(
    'implicit move members',
    `#include <utility>\n${tracked} struct H { T t; }; ${main('H a; H b(std::move(a));')}`,
    { vs2013: 'copy', vs2022: 'move' },
  );
  fact(
    'the C++11 that it has',
    `#include <memory>
    enum class E { a }; template <class... T> using Count = int; struct S { int i = 1; S() : S(0) {} S(int) {} S(const S&) = delete; };
    ${main('vector<int> v{1, 2}; for (auto i : v) [&] { cout << i << R"(,)"; }(); cout << make_unique<S>()->i; exception_ptr p = nullptr;')}`,
    { vs2013: '1,2,1' },
  );
  const named = `${tracked} T make() { T t; return t; } ${main('T t = make();')}`;
  fact('a named return value', named, { vs2022: 'move' });
  fact('a named return value in C++20', named, { vs2022: '' }, { std: 'c++20' });
});

describe('allocation', () => {
  const small = { heap: 1e6 };
  const attempt = (code: string, before = '') =>
    main(`${before} try { printf(${code} ? "address" : "null"); }
    catch (bad_alloc& e) { printf("%s", typeid(e) == typeid(bad_alloc) ? "bad_alloc" : "subclass"); } catch (int) { printf("int"); }`);
  fact('plain new', attempt('new char[2000000]'), { 'gcc4 vs2013 vs2022 bcc': 'bad_alloc', vc6: 'null' }, small);
  fact('a container without memory', main('vector<int> v(2000000);'), { vc6: { outcome: 'segfault' } }, small);
  fact('the first new handler', main('printf("%d", set_new_handler(0) != 0);'), {
    'gcc4 vs2013 vs2022': '0',
    bcc: '1',
  });
  fact('no new handler', attempt('new char[2000000]', 'set_new_handler(0);'), { bcc: 'bad_alloc' }, small);
  fact('set_new_handler', `void h() {} ${main('set_new_handler(h);')}`, {
    vc6: { ...ABORTED, stderr: expect.stringContaining('new_p == 0') },
  });
  const twice = '#include <new.h>\nint calls; int h(size_t n) { printf("%d ", int(n)); return ++calls < 2; }';
  fact(
    '_set_new_handler',
    twice + attempt('new char[2000000]', '_set_new_handler(h);'),
    { 'vs2013 vs2022': '2000000 2000000 bad_alloc', vc6: '2000000 2000000 null' },
    small,
  );
  fact(
    '_callnewh',
    twice +
      main(
        'printf("%d ", _callnewh(1)); _set_new_handler(h); printf("%d ", _callnewh(7)); printf("%d", _callnewh(8));',
      ),
    { 'vs2013 vs2022': '0 7 1 8 0' },
  );
  fact(
    '_set_new_mode',
    twice + attempt('malloc(2000000)', '_set_new_handler(h); malloc(3000000); _set_new_mode(1);'),
    { 'vs2013 vs2022': '2000000 2000000 null' },
    small,
  );
  fact(
    'a class operator new that returns null',
    `struct S { int i; S() { puts("S"); i = 1; } static void* operator new(size_t) { return 0; } }; ${attempt('new S')}`,
    { gcc4: { outcome: 'segfault', stdout: 'S\n' }, 'vs2013 vs2022 vc6 bcc': 'null' },
  );
  const deleting = (
    members: string,
  ) => `struct S { ${members} static void operator delete(void*) { printf("one "); } static void operator delete[](void*) { printf("many "); } };
    ${main('S* p = 0; delete p; delete[] p;')}`;
  fact('deleting null with a destructor', deleting('~S() {}'), { 'gcc4 vs2013 vs2022 vc6': '', bcc: 'many ' });
  fact('deleting null without one', deleting(''), { gcc4: 'one ', 'vs2013 vs2022 vc6': 'one many ' });
  fact('new int[-1]', attempt('new int[-1]'), { vs2013: REJECTED, 'gcc4 bcc': 'bad_alloc' });
  fact('nothrow new int[-1]', attempt('new (nothrow) int[-1]'), { 'gcc4 bcc': 'null' });
  fact('a size that overflows', attempt('new int[n]', 'size_t n = size_t(-1) / 4 + 2;'), {
    vs2022: 'subclass',
    vs2013: 'bad_alloc',
    'gcc4 vc6 bcc': 'address',
  });
  fact(
    'the new handler and a size that overflows',
    `void h() { printf("h "); set_new_handler(0); } ${attempt('new int[n]', 'set_new_handler(h); size_t n = size_t(-1) / 2;')}`,
    { vs2022: 'h subclass' },
  );
  fact(
    'nothrow new and a handler that throws int',
    `void h() { printf("h "); throw 1; } ${attempt('new (nothrow) char[2000000]', 'set_new_handler(h);')}`,
    { gcc4: ABORTED, 'vs2013 vs2022': 'h null', bcc: 'null' },
    small,
  );
  fact(
    'nothrow new and a handler that throws bad_alloc',
    `#include <new.h>\nint h(size_t) { throw bad_alloc(); } ${attempt('new (nothrow) char[2000000]', '_set_new_handler(h);')}`,
    { vc6: 'bad_alloc' },
    small,
  );
  fact(
    'nothrow new and a replaced operator',
    `void* operator new(size_t n) throw(bad_alloc) { printf("mine "); return malloc(n); } ${attempt('new (nothrow) int')}`,
    { 'gcc4 vc6 bcc': 'address', 'vs2013 vs2022': 'mine address' },
  );
});

describe('MFC', () => {
  const mfc = (title: string, source: string, expected: Expected) =>
    fact(title, `#include <afxwin.h>\n#include <memory>\n${source}`, { 'vs2013-mfc': expected }, { heap: 1e6 });
  const FAIL = 'new char[2000000];';
  const caught = (code: string) =>
    main(
      `try { ${code} } catch (bad_alloc&) { printf("bad_alloc"); } catch (CMemoryException* e) { printf("MFC"); e->Delete(); }`,
    );
  mfc('new', caught(FAIL), 'MFC');
  mfc('vector', caught('vector<char> v(2000000);'), 'MFC');
  mfc('string', caught("string s(2000000, 'x');"), 'MFC');
  mfc('make_shared', `struct Big { char bytes[2000000]; }; ${caught('make_shared<Big>();')}`, 'MFC');
  mfc(
    'std::set_new_handler has no effect',
    `void h() { printf("h"); abort(); } ${caught(`set_new_handler(h); ${FAIL}`)}`,
    'MFC',
  );
  mfc(
    'a handler that gives up',
    `int h(size_t) { return 0; } ${main('printf("%d ", AfxSetNewHandler(h) == AfxNewHandler); printf("%d %d", AfxGetNewHandler() == h, !new char[2000000]);')}`,
    '1 1 1',
  );
  mfc('a container given null', caught('AfxSetNewHandler(0); vector<char> v(2000000);'), 'bad_alloc');
  mfc(
    'one global object',
    `void* thrown() { try { ${FAIL} } catch (CException* e) { e->Delete(); return e; } return 0; } ${main('printf("%d", thrown() == thrown());')}`,
    { stdout: '1', findings: [] },
  );
  mfc(
    'the hierarchy',
    main(
      `try { try { ${FAIL} } catch (CSimpleException*) { printf("simple "); throw; } } catch (CObject*) { printf("object"); }`,
    ),
    'simple object',
  );
  mfc('Delete is not const', main(`try { ${FAIL} } catch (const CException* e) { e->Delete(); }`), REJECTED);
  mfc('delete of the exception', main(`try { ${FAIL} } catch (CMemoryException* e) { delete e; }`), {
    dialog: expect.stringContaining('Assertion Failed'),
  });
  mfc(
    'GetErrorMessage',
    main(`try { ${FAIL} } catch (CException* e) { char text[50]; e->GetErrorMessage(text, 50); printf("%s", text); }`),
    'Out of memory.',
  );
  mfc(
    'the macros',
    main(`TRY { TRY { ${FAIL} } CATCH(CNotSupportedException, e) { printf("no"); } AND_CATCH(CMemoryException, e) { printf("inner "); THROW_LAST(); } END_CATCH }
    CATCH_ALL(e) { printf("outer "); } END_CATCH_ALL TRY { ${FAIL} } END_TRY printf("end");`),
    'inner outer end',
  );
  mfc(
    'CATCH_ALL misses an int',
    main('try { TRY { throw 1; } CATCH_ALL(e) { printf("all"); } END_CATCH_ALL } catch (int) { printf("int"); }'),
    'int',
  );
  mfc('nothrow new', main('printf("%d", !new (nothrow) char[2000000]);'), '1');
  mfc('nothrow new under DEBUG_NEW', `#define new DEBUG_NEW\n${main('new (nothrow) int;')}`, REJECTED);
  mfc('nothrow new of a CObject', `struct S : CObject {}; ${main('new (nothrow) S;')}`, REJECTED);
  mfc('the box', main(FAIL), { outcome: 'exit', dialog: 'Out of memory.' });
  fact('its headers', `#include <afx.h>\n${main('')}`, { gcc4: REJECTED });
});

describe('containers', () => {
  const capacities = (type: string, element: string, count: number) =>
    main(
      `${type} c; size_t last = c.capacity(); cout << last; for (int i = 0; i < ${count}; i++) { c += ${element}; if (c.capacity() != last) cout << " " << (last = c.capacity()); }`,
    );
  const pushes = (count: number) =>
    `void operator+=(vector<int>& v, int i) { v.push_back(i); } ${capacities('vector<int>', 'i', count)}`;
  fact('growth of a vector', pushes(10), {
    'gcc4 vc6': '0 1 2 4 8 16',
    'vs2013 vs2022': '0 1 2 3 4 6 9 13',
    bcc: '0 256',
  });
  fact('growth of a long vector', pushes(300), { bcc: '0 256 512' });
  fact('growth of a string', capacities('string', "'x'", 50), {
    gcc4: '0 1 2 4 8 16 32 64',
    'vs2013 vs2022': '15 31 47 70',
    vc6: '0 31 63',
  });
  fact(
    'relocation',
    `struct T { T() {} T(const T&) { printf("copy"); } T(T&&) { printf("move"); } }; ${main('vector<T> v(1); v.reserve(9);')}`,
    { vs2013: 'move', vs2022: 'copy' },
  );
  fact('a copied string', main('const string a(40, 120), b(a); printf("%d", a.data() == b.data());'), {
    'gcc4 vc6 bcc': '1',
    'vs2013 vs2022': '0',
  });
  fact(
    "a Debug container's blocks",
    `void* operator new(size_t n) { printf("%d ", int(n)); return malloc(n); } void operator delete(void* p) noexcept { free(p); }
    ${main('vector<char> v; v.reserve(4096);')}`,
    { vs2022: '16 4143 ' },
  );
});
